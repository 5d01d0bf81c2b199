import { bareField, parseField } from '@grid/core/kernel';
import { parsePlain } from '../../text/numbers.js';

export type DecimalMark = '.' | ',';

const GROUPED = {
  '.': /^[-+]?[1-9]\d{0,2}(?:(?:,\d\d)*(?:,\d{3})+|(?:[\s'’]\d{3})+)(\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[\s'’]\d{3})+)(,\d*)?$/,
};

/** A cell's number, NaN where it is empty, and `undefined` where it is no number with this decimal mark. */
export function parseCell(cell: string, mark: DecimalMark): number | undefined {
  const plain = mark === '.' || !cell.includes('.') ? parsePlain(cell, 0, cell.length) : NaN;
  if (!Number.isNaN(plain)) return plain;
  const word = bareField(cell);
  return parseField(
    GROUPED[mark].test(word) ? word.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '') : word,
    mark,
  );
}

export type CellKind =
  | 'empty'
  | 'text'
  /** The same number with either mark. */
  | 'number'
  /** A number with only this mark. */
  | DecimalMark
  /** Two different numbers, as 1.234 is. */
  | 'ambiguous';

export function classify(cell: string): CellKind {
  if (!Number.isNaN(parsePlain(cell, 0, cell.length))) {
    const point = cell.indexOf('.');
    if (point < 0) return 'number';
    if (point !== cell.length - 4) return '.';
  }
  if (cell.trim() === '') return 'empty';
  const withPoint = parseCell(cell, '.');
  if (!/[.,]/.test(cell)) return withPoint === undefined ? 'text' : 'number';
  const withComma = parseCell(cell, ',');
  if (withComma === undefined) return withPoint === undefined ? 'text' : '.';
  return withPoint === undefined ? ',' : 'ambiguous';
}

export const isNumber = (kind: CellKind): boolean => kind !== 'empty' && kind !== 'text';
