import { FormatError, type GeoTransform } from '@grid/core';
import { RADIANS } from '../../crs/print-wkt.js';
import { printSystem } from '../../crs/system-text.js';
import type { RasterToWrite } from '../../write/arguments.js';

/** The ENVI header of one band of little-endian uint16. */
export async function printEnvi({ grid, transform, system, noData }: RasterToWrite): Promise<string> {
  const wkt = await printSystem(system);
  const fields = {
    samples: grid.width,
    lines: grid.height,
    bands: 1,
    'header offset': 0,
    'file type': 'ENVI Standard',
    'data type': 12,
    interleave: 'bsq',
    'byte order': 0,
    ...(transform && {
      'map info': `{${mapInfo(transform, wkt && /"([^",{}=]*)"/.exec(wkt)?.[1]).join(', ')}}`,
    }),
    ...(wkt && { 'coordinate system string': `{${wkt.replace(/\s*[\r\n{}]\s*/g, ' ')}}` }),
    ...(noData !== undefined && { 'data ignore value': noData }),
  };
  return ['ENVI', ...Object.entries(fields).map(([key, value]) => `${key} = ${value}`), ''].join('\n');
}

function mapInfo([left, a, b, top, d, e]: GeoTransform, name = 'Arbitrary'): (string | number)[] {
  const [dx, dy] = [Math.hypot(a, b), Math.hypot(d, e)];
  const angle = Math.atan2(b, a);
  // Half a turn would be read as rows from south to north.
  if (
    Math.hypot(d - Math.sin(angle) * dy, e + Math.cos(angle) * dy) > 1e-12 * dy ||
    Math.abs(angle) === Math.PI
  )
    throw new FormatError(
      'the header of an .r16 cannot hold this geoTransform, which is sheared or mirrored; a .tif can, and { place: false } drops it',
    );
  return [name, 1, 1, left, top, dx, dy, ...(angle ? [`rotation=${angle / RADIANS}`] : [])];
}
