import { FormatError, type Size } from '@grid/core';
import { describeValue, parseNumber } from '@grid/core/kernel';
import { placeByBounds, type Placement } from '../../raster/placement.js';

export interface Header extends Size {
  readonly placement?: Placement;
  readonly noData?: number;
  /** Where the cells start in the text. */
  readonly end: number;
}

const ALIASES: Partial<Record<string, string>> = {
  xllcentre: 'xllcenter',
  yllcentre: 'yllcenter',
  nodata: 'nodata_value',
  xdim: 'dx',
  ydim: 'dy',
};
const KEYS = /^(ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value)$/;

/** Software in many countries writes this format with a decimal comma. */
export function parseWord(word: string): number | undefined {
  return word === 'null' || word === 'NA' ? NaN : parseNumber(word.replace(',', '.'));
}

export function readHeader(text: string): Header {
  const fields: Partial<Record<string, number>> = {};
  const pair = /\s*([a-z_]+)[ \t\xa0:=]+(\S+)/iy;
  let end = Math.max(0, text.search(/^[ \t]*(ncols|nrows|[xy]llc|cellsize|d[xy]\b|nodata)/im));
  for (pair.lastIndex = end; ; end = pair.lastIndex) {
    const match = pair.exec(text);
    if (!match || parseWord(match[1]) !== undefined) break;
    const name = match[1].toLowerCase();
    const key = Object.hasOwn(ALIASES, name) ? String(ALIASES[name]) : name;
    if (!KEYS.test(key)) continue;
    const value = parseWord(match[2]);
    if (value === undefined || !(Number.isFinite(value) || key === 'nodata_value'))
      throw new FormatError(`${key} is ${describeValue(match[2])}, which is not a number`);
    fields[key] = value;
  }
  const { ncols: width, nrows: height, cellsize, dx = cellsize, dy = dx, nodata_value: noData } = fields;
  if (width === undefined || height === undefined)
    throw new FormatError(`the header lacks ${width === undefined ? 'ncols' : 'nrows'}`);
  if (dx === undefined || dy === undefined) return { width, height, noData, end };
  if (!(dx > 0 && dy > 0)) throw new FormatError(`the cell size of ${dx}×${dy} is not positive`);

  const cellSize = { x: dx, y: dy };
  const minX = fields.xllcorner ?? (fields.xllcenter ?? NaN) - dx / 2;
  const minY = fields.yllcorner ?? (fields.yllcenter ?? NaN) - dy / 2;
  const bounds = { minX, minY, maxX: minX + width * dx, maxY: minY + height * dy };
  const placement = Number.isNaN(minX + minY) ? { cellSize } : placeByBounds(bounds, dx, dy);
  return { width, height, noData, end, placement };
}
