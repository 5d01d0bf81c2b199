import { type Indices, indicesOf } from './assemble.js';
import { buildRows, type Compressed, transposed } from './compressed.js';
import { SparseMatrix, type SparseMatrixLike, sparseOf } from './sparse-matrix.js';

/** The listed rows, in that order. One may be listed twice. */
export function selectRows(a: SparseMatrixLike, rows: Indices): SparseMatrix {
  return SparseMatrix.adopt(pickRows(sparseOf(a), 'rows', rows));
}

/** The listed columns, in that order. One may be listed twice. */
export function selectColumns(a: SparseMatrixLike, columns: Indices): SparseMatrix {
  return SparseMatrix.adopt(transposed(pickRows(transposed(sparseOf(a)), 'columns', columns)));
}

function pickRows(
  { rows, cols, rowStarts, colIndices, values }: Compressed,
  name: string,
  list: Indices,
): Compressed {
  const picked = indicesOf(name, list, rows),
    count = picked.reduce((sum, i) => sum + rowStarts[i + 1] - rowStarts[i], 0);
  return buildRows({ rows: picked.length, cols }, count, (k, put) => {
    for (let p = rowStarts[picked[k]]; p < rowStarts[picked[k] + 1]; p++) put(colIndices[p], values[p]);
  });
}
