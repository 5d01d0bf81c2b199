import type { Entries } from '../../kernels/workspace/entries.js';
import { identityOrder } from '../blas/permute.js';

/** Whether a square matrix has an entry other than 0 at this row and column. */
export type Pattern = (row: number, col: number) => boolean;

export function patternOf({ cols, data }: Entries): Pattern {
  return (row, col) => data[row * cols + col] !== 0;
}

/** Whether neither the first row nor the first column has a zero, which links every index with every other. */
function hasFullBorder(n: number, hasEntry: Pattern): boolean {
  for (let i = 0; i < n; i++) if (!hasEntry(0, i) || !hasEntry(i, 0)) return false;
  return true;
}

/**
 * The indices of each diagonal block, in an order that makes the matrix block upper triangular with the
 * smallest blocks that it can have. They are the strongly connected components of its graph, by Kosaraju's
 * two searches. The blocks alone decide the eigenvalues and the determinant.
 */
export function irreducibleBlocks(n: number, hasEntry: Pattern): number[][] {
  const all = identityOrder(n);
  if (n > 0 && hasFullBorder(n, hasEntry)) return [all];
  const forward = searcher(n, hasEntry),
    backward = searcher(n, (row, col) => hasEntry(col, row));
  return all
    .flatMap(forward)
    .reverse()
    .map((root) => backward(root).sort((i, j) => i - j))
    .filter((block) => block.length > 0);
}

/** Searches depth first from a root, and gives the indices that no earlier search reached, as it leaves them. */
function searcher(n: number, hasEdge: Pattern): (root: number) => number[] {
  const seen = new Uint8Array(n),
    nextToTry = new Int32Array(n);
  return (root) => {
    const left: number[] = [],
      path = seen[root] ? [] : [root];
    while (path.length > 0) {
      const from = path[path.length - 1];
      seen[from] = 1;
      let to = nextToTry[from];
      while (to < n && (seen[to] || !hasEdge(from, to))) to++;
      nextToTry[from] = to;
      if (to < n) path.push(to);
      else left.push(path.pop() as number);
    }
    return left;
  };
}

/** The entries in these rows and columns, in the order given. For reading only: it may be `a` itself. */
export function submatrix(a: Entries, rows: number[], cols = rows): Entries {
  const { cols: width, data } = a,
    isWhole = (indices: number[], size: number): boolean =>
      indices.length === size && indices.every((index, k) => index === k);
  if (isWhole(rows, a.rows) && isWhole(cols, width)) return a;
  const picked = new Float64Array(rows.length * cols.length);
  for (let i = 0, k = 0; i < rows.length; i++)
    for (let j = 0; j < cols.length; j++) picked[k++] = data[rows[i] * width + cols[j]];
  return { rows: rows.length, cols: cols.length, data: picked };
}
