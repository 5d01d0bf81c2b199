import { DomainError, ValidationError } from '@grid/core';
import { requireChoice, requireOptions } from '@grid/core/kernel';
import { type Entries, type MatrixSize, requireSquare } from '../kernels/workspace/entries.js';
import { entriesOf } from '../matrix/arguments.js';
import { complexEntriesOf, type ComplexMatrixLike, isComplex } from '../matrix/complex.js';
import {
  FIELDS,
  firstStoredRow,
  type Header,
  LAYOUTS,
  type MatrixMarketField,
  type MatrixMarketLayout,
  type MatrixMarketSymmetry,
  MIRROR_SIGNS,
  SYMMETRIES,
} from './header.js';

export interface FormatMatrixMarketOptions {
  /** `'coordinate'` lists only the entries that are not 0. @defaultValue `'array'`, unless `field` is `'pattern'` */
  readonly layout?: MatrixMarketLayout;
  /** @defaultValue `'real'`, or `'complex'` for `{ re, im }` */
  readonly field?: MatrixMarketField;
  /** Stores one triangle of a matrix that has this symmetry exactly. @defaultValue `'general'` */
  readonly symmetry?: MatrixMarketSymmetry;
  readonly comment?: string;
}

/**
 * Writes a matrix as Matrix Market text, with enough digits to read every entry back exactly.
 *
 * @throws {@link DomainError} where the field or symmetry that is asked for would change an entry.
 */
export function formatMatrixMarket(
  input: ComplexMatrixLike,
  options: FormatMatrixMarketOptions = {},
): string {
  requireOptions(options, ['layout', 'field', 'symmetry', 'comment']);
  const field = requireChoice('field', options.field ?? (isComplex(input) ? 'complex' : 'real'), FIELDS);
  const layout = requireChoice(
    'layout',
    options.layout ?? (field === 'pattern' ? 'coordinate' : 'array'),
    LAYOUTS,
  );
  const symmetry = requireChoice('symmetry', options.symmetry ?? 'general', SYMMETRIES);
  if (field === 'pattern' && layout === 'array')
    throw new ValidationError('a pattern must be in coordinate layout');
  if (isComplex(input) && field !== 'complex')
    throw new ValidationError(`a complex matrix cannot be written as ${field}`);
  const parts = isComplex(input) || field === 'complex' ? partsOf(input) : [entriesOf(input)];
  if (symmetry !== 'general')
    parts.forEach((part, i) => requireMirrored(part, symmetry, MIRROR_SIGNS[symmetry][i]));

  const { rows, cols } = parts[0];
  const entries: string[] = [];
  for (let j = 0; j < cols; j++) {
    for (let i = firstStoredRow(symmetry, j); i < rows; i++) {
      const values = parts.map(({ data }) => data[i * cols + j]);
      if (layout === 'coordinate' && values.every((value) => value === 0)) continue;
      const words = field === 'pattern' ? [] : values.map((value) => spell(value, field, i, j));
      entries.push((layout === 'coordinate' ? [i + 1, j + 1, ...words] : words).join(' '));
    }
  }
  return fileText({ layout, field, symmetry }, parts[0], entries, options.comment);
}

export function fileText(
  { layout, field, symmetry }: Header,
  { rows, cols }: MatrixSize,
  entries: string[],
  comment?: string,
): string {
  const comments = comment?.split(/\r\n?|\n/).map((line) => `% ${line}`) ?? [];
  const size = `${rows} ${cols}${layout === 'coordinate' ? ` ${entries.length}` : ''}`;
  return [`%%MatrixMarket matrix ${layout} ${field} ${symmetry}`, ...comments, size, ...entries, ''].join(
    '\n',
  );
}

function partsOf(input: ComplexMatrixLike): Entries[] {
  const { re, im } = complexEntriesOf(input);
  return [re, im];
}

function requireMirrored(part: Entries, symmetry: string, sign: number): void {
  const { rows: n, data } = requireSquare(`a ${symmetry} file`, part);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      if (Object.is(data[i * n + j] + 0, sign * data[j * n + i] + 0)) continue;
      throw new DomainError(`the matrix is not ${symmetry} at row ${i}, column ${j}`);
    }
  }
}

export function spell(value: number, field: MatrixMarketField, row: number, col: number): string {
  if (field !== 'integer')
    return Object.is(value, -0) ? '-0' : String(value).replace('Infinity', 'inf').replace('NaN', 'nan');
  if (Number.isInteger(value)) return BigInt(value).toString();
  throw new DomainError(`row ${row}, column ${col} has ${value}, which is not an integer`);
}
