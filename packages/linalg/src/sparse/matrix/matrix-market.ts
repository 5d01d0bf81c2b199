import { DomainError, LimitError } from '@grid/core';
import { requireChoice, requireOptions, requireSize } from '@grid/core/kernel';
import { fileText, spell } from '../../io/format.js';
import { firstStoredRow, MIRROR_SIGNS } from '../../io/header.js';
import { failOnBothSides, openFile, readEntries } from '../../io/reader.js';
import { requireSquare } from '../../kernels/workspace/entries.js';
import { entryOf } from './compressed.js';
import { SparseMatrix, type SparseMatrixLike, sparseOf } from './sparse-matrix.js';

export interface ParseSparseOptions {
  /** The most rows, columns or listed entries to accept. @defaultValue 2²⁶ */
  readonly maxEntries?: number;
}

export interface FormatSparseOptions {
  /** @defaultValue `'real'` */
  readonly field?: 'real' | 'integer' | 'pattern';
  /** Stores one triangle of a matrix that has this symmetry exactly. @defaultValue `'general'` */
  readonly symmetry?: 'general' | 'symmetric' | 'skew-symmetric';
  readonly comment?: string;
}

/**
 * Reads a real Matrix Market file, from text or bytes, with no dense copy. Entries that are listed twice are
 * added, and a pattern's entries are 1.
 *
 * @throws {@link FormatError} that names the line.
 * @throws {@link LimitError} from the size line alone, past `maxEntries`.
 */
export function parseMatrixMarket(
  input: string | Uint8Array,
  options: ParseSparseOptions = {},
): SparseMatrix {
  const { maxEntries = 2 ** 26 } = requireOptions(options, ['maxEntries']);
  const file = openFile(input),
    { rows, cols, symmetry, field } = file;
  if (field === 'complex')
    file.lines.fail('a SparseMatrix is real; @grid/linalg/io reads a complex file as dense');
  const count = file.layout === 'array' ? rows * cols : file.count;
  if (Math.max(rows, cols, count) > requireSize('maxEntries', maxEntries))
    throw new LimitError(
      `the file declares a ${rows}×${cols} matrix with ${count} entries, past the limit of ${maxEntries} (maxEntries)`,
    );

  const [rowIndices, colIndices, values]: number[][] = [[], [], []];
  const list = (i: number, j: number, value: number): void => {
    rowIndices.push(i);
    colIndices.push(j);
    values.push(value);
  };
  // Most files keep to one side of the diagonal. Only for the others is it worth noting every place.
  let side = 0,
    listed: Set<string> | undefined;
  const requireOneSide = (i: number, j: number): void => {
    side ||= Math.sign(i - j);
    if (!listed && side === Math.sign(i - j)) return;
    listed ??= new Set(
      rowIndices.flatMap((row, k) =>
        Math.sign(row - colIndices[k]) === side ? [`${row} ${colIndices[k]}`] : [],
      ),
    );
    if (listed.has(`${j} ${i}`)) failOnBothSides(file, i, j);
    listed.add(`${i} ${j}`);
  };
  readEntries(file, (i, j, [value]) => {
    if (!Number.isFinite(value)) throw new DomainError(`the matrix has ${value} at row ${i}, column ${j}`);
    if (value === 0) return;
    if (symmetry !== 'general' && i !== j) {
      requireOneSide(i, j);
      list(j, i, MIRROR_SIGNS[symmetry][0] * value);
    }
    list(i, j, value);
  });
  const a = SparseMatrix.fromTriplets({ rows, cols, rowIndices, colIndices, values });
  if (field === 'pattern') a.values.set(a.values.map(Math.sign));
  return a;
}

/**
 * Writes a Matrix Market coordinate file, with enough digits to read every entry back exactly.
 *
 * @throws {@link DomainError} where the field or symmetry that is asked for would change an entry.
 */
export function formatMatrixMarket(input: SparseMatrixLike, options: FormatSparseOptions = {}): string {
  requireOptions(options, ['field', 'symmetry', 'comment']);
  const field = requireChoice('field', options.field ?? 'real', ['real', 'integer', 'pattern'] as const),
    symmetry = requireChoice('symmetry', options.symmetry ?? 'general', [
      'general',
      'symmetric',
      'skew-symmetric',
    ] as const);
  const a = sparseOf(input),
    { rowStarts, colIndices, values } = a.transpose();
  if (symmetry !== 'general') requireSquare(`a ${symmetry} file`, a);
  const entries: string[] = [];
  for (let j = 0; j < a.cols; j++) {
    for (let p = rowStarts[j]; p < rowStarts[j + 1]; p++) {
      const i = colIndices[p];
      if (symmetry !== 'general' && entryOf(a, j, i) !== MIRROR_SIGNS[symmetry][0] * values[p])
        throw new DomainError(`the matrix is not ${symmetry} at row ${i}, column ${j}`);
      if (i < firstStoredRow(symmetry, j) || values[p] === 0) continue;
      entries.push(`${i + 1} ${j + 1}${field === 'pattern' ? '' : ` ${spell(values[p], field, i, j)}`}`);
    }
  }
  return fileText({ layout: 'coordinate', field, symmetry }, a, entries, options.comment);
}
