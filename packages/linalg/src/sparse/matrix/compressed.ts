import { DomainError, LimitError } from '@grid/core';
import { MAX_ARENA_BYTES } from '@grid/core/kernel';
import type { MatrixSize } from '../../kernels/workspace/entries.js';

/** Row i has the columns `colIndices[rowStarts[i]]` up to `colIndices[rowStarts[i + 1]]`, that one left out. */
export interface Pattern extends MatrixSize {
  readonly rowStarts: Int32Array;
  readonly colIndices: Int32Array;
}

/** A pattern with a value for each place. */
export interface Compressed extends Pattern {
  readonly values: Float64Array;
}

/** The most rows, columns or stored entries: as many as fit the working memory, at 12 bytes each. */
export const MAX_COUNT = /* @__PURE__ */ Math.floor(MAX_ARENA_BYTES / 12);

export function requireCountFits(what: string, count: number): number {
  if (count <= MAX_COUNT) return count;
  throw new LimitError(`a sparse matrix can have ${MAX_COUNT} ${what}, not ${count}`);
}

export function allocate(rows: number, cols: number, entries: number): Compressed {
  requireCountFits('columns', cols);
  return {
    rows,
    cols,
    rowStarts: new Int32Array(requireCountFits('rows', rows) + 1),
    colIndices: new Int32Array(requireCountFits('entries', entries)),
    values: new Float64Array(entries),
  };
}

/** Turns the counts at 1, 2, … into starts. */
export function accumulate(starts: Int32Array): Int32Array {
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  return starts;
}

export function identityOrder(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return order;
}

export function inverseOrder(order: Int32Array): Int32Array {
  const places = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) places[order[i]] = i;
  return places;
}

/** The result's rows are sorted, whether or not those of `a` are. */
export function transposed({ rows, cols, rowStarts, colIndices, values }: Compressed): Compressed {
  const count = rowStarts[rows],
    t = allocate(cols, rows, count);
  for (let p = 0; p < count; p++) t.rowStarts[colIndices[p] + 1]++;
  const next = accumulate(t.rowStarts).slice();
  for (let i = 0; i < rows; i++) {
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) {
      const q = next[colIndices[p]]++;
      t.colIndices[q] = i;
      t.values[q] = values[p];
    }
  }
  return t;
}

/** Sorts each row, sums repeats and drops zeros. It spoils `a`. */
export function canonical(a: Compressed): Compressed {
  const { rows, cols, rowStarts, colIndices, values } = isSorted(a) ? a : transposed(transposed(a));
  let count = 0;
  for (let i = 0, p = 0; i < rows; i++) {
    for (const end = rowStarts[i + 1]; p < end;) {
      const j = colIndices[p];
      let sum = values[p++];
      while (p < end && colIndices[p] === j) sum += values[p++];
      if (sum === 0) continue;
      colIndices[count] = j;
      values[count++] = sum;
    }
    rowStarts[i + 1] = count;
  }
  if (count === values.length) return { rows, cols, rowStarts, colIndices, values };
  return { rows, cols, rowStarts, colIndices: colIndices.slice(0, count), values: values.slice(0, count) };
}

function isSorted({ rows, rowStarts, colIndices }: Pattern): boolean {
  for (let i = 0; i < rows; i++)
    for (let p = rowStarts[i] + 1; p < rowStarts[i + 1]; p++)
      if (colIndices[p] < colIndices[p - 1]) return false;
  return true;
}

/** Builds a matrix from at most `most` entries, which `row` gives for each row in any order. */
export function buildRows(
  { rows, cols }: MatrixSize,
  most: number,
  row: (i: number, put: (j: number, value: number) => void) => void,
): Compressed {
  const a = allocate(rows, cols, most);
  let count = 0;
  const put = (j: number, value: number): void => {
    a.colIndices[count] = j;
    a.values[count++] = value;
  };
  for (let i = 0; i < rows; i++) {
    row(i, put);
    a.rowStarts[i + 1] = count;
  }
  return canonical(a);
}

/** Where entry (i, j) is stored, or −1. */
export function placeOf({ rowStarts, colIndices }: Pattern, i: number, j: number): number {
  for (let low = rowStarts[i], high = rowStarts[i + 1]; low < high;) {
    const middle = (low + high) >>> 1;
    if (colIndices[middle] === j) return middle;
    if (colIndices[middle] < j) low = middle + 1;
    else high = middle;
  }
  return -1;
}

export function entryOf(a: Compressed, i: number, j: number): number {
  const place = placeOf(a, i, j);
  return place < 0 ? 0 : a.values[place];
}

export function diagonalOf(a: Compressed): Float64Array {
  const diagonal = new Float64Array(Math.min(a.rows, a.cols));
  for (let i = 0; i < diagonal.length; i++) diagonal[i] = entryOf(a, i, i);
  return diagonal;
}

export function requireFiniteValues<A extends Compressed>(a: A, name = 'the matrix'): A {
  const { values } = a;
  for (let p = 0; p < values.length; p++) {
    if (Number.isFinite(values[p])) continue;
    const row = a.rowStarts.findIndex((start) => start > p) - 1;
    throw new DomainError(`${name} has ${values[p]} at row ${row}, column ${a.colIndices[p]}`);
  }
  return a;
}

/** What assembling the two triangles in different orders can leave between them. */
export const SYMMETRY_TOLERANCE = 1e-13;

/** The first place of a square matrix that differs from its mirror image, by more than `tolerance` of its neighbours. */
export function findAsymmetry(a: Compressed, tolerance: number): string | undefined {
  const { rows, rowStarts, colIndices, values } = a;
  // The rows come in order, so each row's entries are asked for in order too.
  const next = rowStarts.slice();
  for (let i = 0; i < rows; i++) {
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) {
      const j = colIndices[p],
        end = rowStarts[j + 1];
      let q = next[j];
      while (q < end && colIndices[q] < i) q++;
      next[j] = q;
      const mirror = q < end && colIndices[q] === i ? values[q] : 0;
      if (mirror === values[p]) continue;
      const beside = Math.sqrt(Math.abs(entryOf(a, i, i))) * Math.sqrt(Math.abs(entryOf(a, j, j)));
      if (Math.abs(mirror - values[p]) > tolerance * Math.max(beside, Math.abs(mirror)))
        return `row ${i}, column ${j} has ${values[p]} and its mirror image ${mirror}`;
    }
  }
  return undefined;
}

export function requireSymmetric<A extends Compressed>(name: string, a: A): A {
  const asymmetry = findAsymmetry(a, SYMMETRY_TOLERANCE);
  if (asymmetry === undefined) return a;
  throw new DomainError(`${name} needs a symmetric matrix, but ${asymmetry}`);
}
