// Heights in the whole numbers that pictures hold.
import { DomainError, FormatError, Grid, METERS_PER } from '@grid/core';
import type { Picture } from '../picture/to-picture.js';
import type { RasterToWrite } from './arguments.js';

export type Encoding = 'terrain-rgb' | 'terrarium';

/** The height of the colour black, and the colours in a metre. */
const ENCODINGS: Record<Encoding, readonly [number, number]> = {
  'terrain-rgb': [-10_000, 10],
  terrarium: [-32_768, 256],
};

const LEVELS = 2 ** 16;

const cellAt = ({ width, channels }: Grid, at: number): string =>
  `(${Math.floor(at / channels) % width}, ${Math.floor(at / channels / width)})`;

/** A uint8 or uint16 grid as it is, and any other as uint16, with a marker for NaN that no cell has. */
export function toWholeNumbers(raster: RasterToWrite, label: string): RasterToWrite & { grid: Picture } {
  const { grid, noData } = raster;
  if (['uint8', 'uint8clamped', 'uint16'].includes(grid.dtype)) return { ...raster, grid: grid as Picture };
  const { width, height, channels, data } = grid;
  const isUsed = new Uint8Array(LEVELS);
  const isHole = (value: number): boolean => Number.isNaN(value) || value === noData;
  let hasHoles = false;
  for (let at = 0; at < data.length; at++) {
    const value = data[at];
    if (isHole(value)) hasHoles = true;
    else if ((value & 0xffff) === value) isUsed[value] = 1;
    else
      throw new FormatError(
        `${label} holds whole numbers from 0 to 65535, but cell ${cellAt(grid, at)} is ${value}; a .tif keeps any number, the encoding option packs metres into a PNG, and normalize rescales`,
      );
  }
  const wanted = noData !== undefined && (noData & 0xffff) === noData ? noData : undefined;
  const marker = wanted ?? (hasHoles ? (isUsed[0] ? isUsed.lastIndexOf(0) : 0) : undefined);
  if (marker === -1)
    throw new FormatError(`${label} has no number left to mark no-data; the noData option gives one up`);
  const whole = new Uint16Array(data.length).map((_, at) => (isHole(data[at]) ? (marker ?? 0) : data[at]));
  return { ...raster, noData: marker, grid: Grid.wrap({ width, height, channels, data: whole }) };
}

/** Metres as the colours of a map tile, each rounded to the nearest. No-data is transparent. */
export function toColors(raster: RasterToWrite, encoding: Encoding): RasterToWrite & { grid: Picture } {
  const { grid, transform, bounds, system, noData, scale = 1, offset = 0, heightUnit = 'meter' } = raster;
  const { width, height, data } = grid;
  const [lowest, perMeter] = ENCODINGS[encoding];
  const isHole = (value: number): boolean => Number.isNaN(value) || value === noData;
  const channels = data.some(isHole) ? 4 : 3;
  const picture = Grid.create({ width, height, channels, dtype: 'uint8' });
  const colors = picture.data;
  for (let at = 0, to = 0; at < data.length; at++, to += channels) {
    // A viewer that ignores alpha shows a hole as sea level.
    const meters = isHole(data[at]) ? 0 : (scale * data[at] + offset) * METERS_PER[heightUnit];
    const packed = Math.round((meters - lowest) * perMeter);
    if (!(packed >= 0 && packed < 2 ** 24))
      throw new DomainError(
        `${encoding} holds ${lowest} to ${Math.floor(lowest + (2 ** 24 - 1) / perMeter)} m, but cell ${cellAt(grid, at)} is ${meters} m`,
      );
    colors[to] = packed >> 16;
    colors[to + 1] = packed >> 8;
    colors[to + 2] = packed;
    if (channels === 4) colors[to + 3] = isHole(data[at]) ? 0 : 255;
  }
  return {
    grid: picture,
    transform,
    bounds,
    system: heightUnit === 'meter' ? system : { ...system, verticalCrs: undefined },
  };
}
