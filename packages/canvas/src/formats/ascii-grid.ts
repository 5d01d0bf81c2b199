import { FormatError, Grid } from '@grid/core';
import { placeRaster, type Raster, toHeights } from '../raster/raster.js';

const KEY = /^(ncols|nrows|[xy]ll(corner|center)|cellsize|dx|dy|nodata_value)$/i;

function parseNumber(word: string | undefined): number {
  if (!Number.isNaN(Number(word)) || /^-?nan$/i.test(word ?? '')) return Number(word);
  throw new FormatError(`the ASCII grid has "${word}" where a number should be`);
}

export function decodeRaster(bytes: Uint8Array): Raster {
  const words = new TextDecoder().decode(bytes).trim().split(/\s+/);
  const header: Partial<Record<string, number>> = {};
  let at = 0;
  for (; KEY.test(words[at]); at += 2) header[words[at].toLowerCase()] = parseNumber(words[at + 1]);

  const { ncols: width = 0, nrows: height = 0, cellsize = 1, dx = cellsize, dy = cellsize } = header;
  if (words.length - at !== width * height) {
    throw new FormatError(`the ASCII grid declares ${width}×${height} cells, but holds ${words.length - at}`);
  }
  const grid = Grid.wrap({
    width,
    height,
    data: toHeights(words.slice(at).map(parseNumber), header.nodata_value),
  });
  const minX = header.xllcenter === undefined ? (header.xllcorner ?? 0) : header.xllcenter - dx / 2;
  const minY = header.yllcenter === undefined ? (header.yllcorner ?? 0) : header.yllcenter - dy / 2;
  const bounds = { minX, minY, maxX: minX + width * dx, maxY: minY + height * dy };
  // The format has no unit. Cells this small, at coordinates that fit the globe, are degrees.
  const inDegrees = dy < 0.05 && Math.abs(minX) <= 360 && Math.abs(minY) <= 90;
  return { grid, format: 'asc', ...placeRaster(grid, bounds, inDegrees) };
}
