import { describePlace, FormatError } from '@grid/core';
import { printNumber } from '../../text/numbers.js';
import { printRows } from '../../text/print-rows.js';
import type { RasterToWrite } from '../../write/arguments.js';

export function encode({ grid, transform, bounds: given, noData }: RasterToWrite): Uint8Array<ArrayBuffer> {
  const { width, height, data } = grid;
  const bounds = given ?? (transform && describePlace(grid, transform).bounds);
  if (transform && !bounds)
    throw new FormatError(
      'an ASCII grid cannot hold a rotated or mirrored geoTransform; a .tif can, and { place: false } drops it',
    );
  const { minX, minY, maxX, maxY } = bounds ?? { minX: 0, minY: 0, maxX: width, maxY: height };
  const [dx, dy] = transform ? [transform[1], -transform[5]] : [1, 1];
  let marker = noData;
  if (Number.isNaN(marker) || (marker === undefined && data.some(Number.isNaN))) {
    // Much software cannot read "nan", so a number that no cell has stands for it.
    for (marker = -9999; data.includes(marker) && Number.isFinite(marker);) marker = 10 * marker - 9;
  }
  // Cells count as square where only the rounding of the bounds sets their sides apart.
  const isSquare =
    Math.abs(dx - dy) * height <= 8 * Number.EPSILON * Math.max(...[minX, minY, maxX, maxY].map(Math.abs));
  const fields = {
    ncols: width,
    nrows: height,
    xllcorner: minX,
    yllcorner: minY,
    ...(isSquare ? { cellsize: dx } : { dx, dy }),
    ...(marker !== undefined && { NODATA_value: marker }),
  };
  const header = Object.entries(fields).map(([key, value]) => `${key} ${value}\n`);
  return printRows(grid, header.join(''), (row) =>
    row.map((value) => printNumber(Number.isNaN(value) ? (marker ?? NaN) : value)).join(' '),
  );
}
