import { FormatError } from '@grid/core';
import type { SampleType } from '../../binary/samples.js';
import { printLocal, printProjected, RADIANS } from '../../crs/print-wkt.js';
import { utm } from '../../crs/projections.js';
import { type CoordinateSystem, DEGREES, lengthOfName, systemOfText } from '../../crs/system.js';
import { placeByTransform, type Placement } from '../../raster/placement.js';
import { Fields, type Label } from './label.js';

const TYPES: Partial<Record<number, SampleType>> = {
  1: 'u1',
  2: 'i2',
  3: 'i4',
  4: 'f4',
  5: 'f8',
  12: 'u2',
  13: 'u4',
  14: 'i8',
  15: 'u8',
};

export async function parseEnvi(text: string, band: number): Promise<Label> {
  const pairs = [...text.matchAll(/^([^=\r\n]{1,80})=[ \t]*(?:\{([^}]*)\}?|(.*))/gm)];
  const fields = new Fields(
    pairs.map(([, key, braced, bare]) => [
      key
        .trim()
        .toLowerCase()
        .replace(/[\s_]+/g, ' '),
      (braced ?? bare).trim(),
    ]),
  );
  const type = TYPES[fields.count('data type')];
  if (!type) throw new FormatError(`data type ${fields.get('data type')} is not supported`);
  const ofBand = (key: string): number | undefined => {
    const value = Number(fields.get(key)?.split(',')[band] || NaN);
    return Number.isFinite(value) ? value : undefined;
  };
  const [scale = 1, offset = 0] = [ofBand('data gain values'), ofBand('data offset values')];
  const map = fields
    .get('map info')
    ?.split(',')
    .map((word) => word.trim());
  const wkt = fields.get('coordinate system string');
  return {
    width: fields.count('samples'),
    height: fields.count('lines'),
    bands: fields.count('bands', 1),
    type,
    littleEndian: fields.count('byte order', 0) === 0,
    layout: (fields.get('interleave') ?? 'bsq').toLowerCase(),
    skip: fields.count('header offset', 0),
    noData: fields.number('data ignore value'),
    details: scale === 1 && offset === 0 ? undefined : { scale, offset },
    placement: map && place(map),
    system: wkt ? await systemOfText(wkt) : map && (await systemOf(map)),
  };
}

const named = (map: string[], key: string): string | undefined =>
  map
    .find((word) => word.toLowerCase().startsWith(key))
    ?.split('=')[1]
    ?.trim();

/** A cell counted from 1, its corner's coordinates, and the cell size. The rotation is applied as GDAL does. */
function place(map: string[]): Placement {
  const [column, row, east, north, dx, dy] = map.slice(1, 7).map(Number);
  const degrees = Number(named(map, 'rotation') ?? 0);
  const [cos, sin] = [Math.cos(degrees * RADIANS), Math.sin(degrees * RADIANS)];
  // Half a turn stands for rows that run from south to north.
  const [a, b, d, e] = Math.abs(degrees) === 180 ? [dx, 0, 0, dy] : [cos * dx, sin * dx, sin * dy, -cos * dy];
  const placement = placeByTransform([east - (column - 1) * dx, a, b, north + (row - 1) * dy, d, e]);
  if (placement) return placement;
  throw new FormatError("the header's map info is cut off or damaged");
}

async function systemOf(map: string[]): Promise<CoordinateSystem | undefined> {
  const { baseByName } = await import('../../crs/arc-info.js');
  const unit = lengthOfName(named(map, 'units'));
  if (/^geographic/i.test(map[0])) {
    const base = baseByName(map[7] ?? 'WGS-84');
    return base ? systemOfText(base) : { ground: DEGREES };
  }
  const base = /^utm/i.test(map[0]) && Number(map[7]) >= 1 && baseByName(map[9] ?? 'NAD27');
  if (base)
    return systemOfText(
      printProjected('unnamed', base, utm(Number(map[7]), /^s/i.test(map[8]), unit), unit ?? 1),
    );
  return unit === undefined || /^arbitrary/i.test(map[0])
    ? undefined
    : systemOfText(printLocal(unit, map[0]));
}
