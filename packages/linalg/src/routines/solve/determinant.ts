import { LongProduct } from '../../kernels/scalar/long-product.js';
import { type Entries, requireFinite } from '../../kernels/workspace/entries.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { permutationSign } from '../blas/permute.js';
import { irreducibleBlocks, patternOf, submatrix } from '../structure/irreducible.js';
import { peelSingletons } from '../structure/singletons.js';
import { factorScaled, type ScaledLu } from './scaled-lu.js';

/**
 * The determinant of a square matrix. Pivoting would mix the rows of a triangle and lose its exact diagonal,
 * so elimination gets only the diagonal blocks that the zeros leave.
 */
export function determinantOf(a: Entries): LongProduct {
  const n = a.rows;
  return withWorkspace([[n, n]], (ws) => {
    if (!a.data.includes(0)) return timesDeterminant(new LongProduct(), factorScaled(ws, a));
    const { rows, cols, count } = peelSingletons(n, patternOf(requireFinite(a)));
    const product = new LongProduct().times(permutationSign(rows) * permutationSign(cols));
    for (let k = 0; k < count; k++) product.times(a.data[rows[k] * n + cols[k]]);
    const rest = submatrix(a, rows.slice(count), cols.slice(count));
    for (const block of irreducibleBlocks(rest.rows, patternOf(rest)))
      ws.scope(() => timesDeterminant(product, factorScaled(ws, submatrix(rest, block))));
    return product;
  });
}

function timesDeterminant(
  product: LongProduct,
  { lu, permutation, columns = [], scaling }: ScaledLu,
): LongProduct {
  product.times(permutationSign(permutation) * permutationSign(columns));
  for (let i = 0; i < lu.rows; i++)
    product.times(lu.get(i, i), scaling ? scaling.rows[i] + scaling.cols[i] : 0);
  return product;
}
