import { FormatError, Grid } from '@grid/core';
import { finiteRange } from '../color/range.js';
import type { Stored } from '../read/stored.js';

export type Picture = Grid<Uint8Array | Uint16Array>;

/** Samples as grey or RGB, with or without alpha, in the full range of uint8 or uint16. */
export function toPicture(stored: Stored): Picture {
  const { grid, maxValue, palette, transparent, inverted } = stored;
  if (grid.channels > 4)
    throw new FormatError(
      `a cell has ${grid.channels} values, but a picture has at most 4; readRaster reads one band`,
    );
  if (palette) return lookUp(grid, palette);
  if (maxValue === undefined) return stretch(grid, stored.noData);
  const full = maxValue > 255 ? 65_535 : 255;
  if (maxValue === full && !transparent && !inverted) return grid as Picture;

  const { width, height, channels, data } = grid;
  const colors = channels < 3 ? 1 : 3;
  const levels = new Uint16Array(maxValue + 1).map((_, sample) => Math.round((sample * full) / maxValue));
  const picture = Grid.create({
    width,
    height,
    channels: transparent ? colors + 1 : channels,
    dtype: full === 255 ? 'uint8' : 'uint16',
  });
  const target = picture.data;
  for (let from = 0, to = 0; from < data.length; from += channels) {
    let isKey = transparent !== undefined;
    for (let color = 0; color < colors; color++) {
      const sample = data[from + color];
      isKey &&= sample === transparent?.[color];
      target[to++] = inverted ? full - levels[sample] : levels[sample];
    }
    if (picture.channels > colors)
      target[to++] = isKey ? 0 : channels > colors ? levels[data[from + colors]] : full;
  }
  return picture;
}

function lookUp({ width, height, data }: Grid, palette: Uint8Array): Picture {
  const channels = palette.some((level, i) => i % 4 === 3 && level < 255) ? 4 : 3;
  const picture = Grid.create({ width, height, channels, dtype: 'uint8' });
  const target = picture.data;
  for (let i = 0, to = 0; i < data.length; i++) {
    for (let channel = 0; channel < channels; channel++) target[to++] = palette[4 * data[i] + channel];
  }
  return picture;
}

/** A palette of opaque black, which is how viewers show an index that a file's own palette lacks. */
export function blackPalette(entries: number): Uint8Array {
  return new Uint8Array(4 * entries).map((_, i) => (i % 4 === 3 ? 255 : 0));
}

/** Measurements, from the least as black to the greatest as white. No-data gets an alpha of 0. */
function stretch({ width, height, channels, data }: Grid, noData = NaN): Picture {
  const { min, max } = finiteRange(data, noData);
  const isMissing = (value: number): boolean => Number.isNaN(value) || value === noData;
  const hasAlpha = channels % 2 === 0;
  const picture = Grid.create({
    width,
    height,
    channels: !hasAlpha && data.some(isMissing) ? channels + 1 : channels,
    dtype: 'uint16',
  });
  const target = picture.data;
  for (let from = 0, to = 0; from < data.length; from += channels, to += picture.channels) {
    let isClear = false;
    for (let channel = 0; channel < channels; channel++) {
      const value = data[from + channel];
      const share = max > min ? (value - min) / (max - min) : 0.5;
      if (isMissing(value)) isClear = true;
      else target[to + channel] = Math.round(65_535 * Math.max(0, Math.min(1, share)));
    }
    if (isClear) target[to + picture.channels - 1] = 0;
    else if (picture.channels > channels) target[to + channels] = 65_535;
  }
  return picture;
}
