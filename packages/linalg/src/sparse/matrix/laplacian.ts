import { DomainError, type Edge, type GridLike, type NumericData, ShapeError } from '@grid/core';
import { requireEdge, requireOptions, requireSize } from '@grid/core/kernel';
import { entriesOf } from '../../matrix/arguments.js';
import { buildRows, requireCountFits } from './compressed.js';
import { SparseMatrix } from './sparse-matrix.js';

export interface GridLaplacianOptions {
  /**
   * What lies outside. 0 fixes the value there (Dirichlet). `'mirror'`, `'clamp'` and `'none'` let nothing flow
   * out (Neumann), and `'repeat'` joins opposite sides. @defaultValue 0
   */
  readonly edge?: Edge;
  /** Cells that are 0 or NaN here get no row. They count as 0 where `edge` is 0, and else as not there. */
  readonly mask?: GridLike<NumericData>;
}

const [NOT_THERE, FIXED] = [-2, -1];

/**
 * The five-point matrix of −∇² on a grid with cells of size 1: 4 on the diagonal, and −1 for each neighbour.
 * Its rows are the cells in the order of a grid's `data`.
 */
export function gridLaplacian(
  size: { readonly width: number; readonly height: number },
  options: GridLaplacianOptions = {},
): SparseMatrix {
  requireOptions(options, ['edge', 'mask']);
  const width = requireSize('width', size?.width),
    height = requireSize('height', size.height),
    edge = requireEdge(options.edge ?? 0);
  if (typeof edge === 'number' && edge !== 0)
    throw new DomainError(
      `a matrix cannot hold the edge value ${edge}; use 0, and add it to b once for each outside neighbour`,
    );
  const mask = options.mask && entriesOf(options.mask);
  if (mask && (mask.cols !== width || mask.rows !== height))
    throw new ShapeError(`the mask is ${mask.cols}×${mask.rows}, but the grid is ${width}×${height}`);

  requireCountFits('entries', 5 * width * height);
  const outside = edge === 0 ? FIXED : NOT_THERE,
    unknowns = new Int32Array(width * height);
  let n = 0;
  for (let cell = 0; cell < unknowns.length; cell++)
    unknowns[cell] = !mask || mask.data[cell] ? n++ : outside;
  const unknownAt = (x: number, y: number): number => {
    if (x >= 0 && y >= 0 && x < width && y < height) return unknowns[y * width + x];
    return edge === 'repeat' ? unknownAt((x + width) % width, (y + height) % height) : outside;
  };

  let cell = 0;
  const laplacian = buildRows({ rows: n, cols: n }, 5 * n, (i, put) => {
    while (unknowns[cell] !== i) cell++;
    const x = cell % width,
      y = (cell - x) / width;
    const around = [unknownAt(x, y - 1), unknownAt(x - 1, y), unknownAt(x + 1, y), unknownAt(x, y + 1)];
    let degree = 0;
    for (const j of around) if (j !== NOT_THERE) degree++;
    for (let k = 0; k < 4; k++) {
      if (k === 2) put(i, degree);
      if (around[k] >= 0) put(around[k], -1);
    }
  });
  return SparseMatrix.adopt(laplacian);
}
