import type { Pattern } from '../matrix/compressed.js';
import { sparseTuning } from '../tuning.js';
import { QuotientGraph } from './minimum-degree.js';

export interface Ordering {
  /** The unknowns, in the order of their elimination. */
  readonly order: Int32Array;
  /** About how many entries one triangular factor will have. */
  readonly fill: number;
}

const lengthOf = ({ rowStarts }: Pattern, i: number): number => rowStarts[i + 1] - rowStarts[i];

/** A dense line would be scanned at nearly every step. It comes last in any good order, so it is put there. */
function isDense(a: Pattern, i: number): boolean {
  return lengthOf(a, i) > Math.max(sparseTuning.denseLeast, sparseTuning.densePerRoot * Math.sqrt(a.cols));
}

/** An order that keeps the Cholesky factor of a matrix with this graph sparse. */
export function symmetricOrdering(graph: Pattern): Ordering {
  const { rows: n, rowStarts, colIndices } = graph,
    quotient = new QuotientGraph(n, 0, colIndices.length);
  for (let v = 0; v < n; v++) {
    if (isDense(graph, v)) continue;
    for (let p = rowStarts[v]; p < rowStarts[v + 1]; p++) quotient.append(colIndices[p]);
    quotient.closeVariable(v, 0, lengthOf(graph, v));
  }
  return quotient.eliminateAll();
}

/**
 * An order of the columns that keeps LU sparse whatever rows become pivots: that of AᵀA. Each row is a clique of
 * its graph, so the rows are the first elements, and the product is never formed.
 */
export function columnOrdering(rows: Pattern, columns: Pattern): Ordering {
  const n = rows.cols,
    quotient = new QuotientGraph(n, rows.rows, 2 * rows.colIndices.length);
  const sizes = new Int32Array(rows.rows);
  for (let i = 0; i < rows.rows; i++) {
    for (let p = rows.rowStarts[i]; p < rows.rowStarts[i + 1]; p++) {
      if (isDense(columns, rows.colIndices[p])) continue;
      quotient.append(rows.colIndices[p]);
      sizes[i]++;
    }
    quotient.closeElement(n + i);
  }
  for (let v = 0; v < n; v++) {
    if (isDense(columns, v)) continue;
    let elements = 0,
      degree = 0;
    for (let p = columns.rowStarts[v]; p < columns.rowStarts[v + 1]; p++) {
      const i = columns.colIndices[p];
      if (isDense(rows, i)) continue;
      quotient.append(n + i);
      elements++;
      degree += sizes[i] - 1;
    }
    quotient.closeVariable(v, elements, Math.min(degree, n - 1));
  }
  return quotient.eliminateAll();
}
