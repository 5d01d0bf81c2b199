import { ShapeError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { sizeOf } from '../kernels/workspace/entries.js';
import { loadTransposed } from '../kernels/workspace/transfer.js';
import { withWorkspace } from '../kernels/workspace/workspace.js';
import { complexEntriesOf, type ComplexMatrixLike } from '../matrix/complex.js';
import { viewOf } from '../matrix/convert.js';
import {
  complexColumnsOf,
  type ComplexMatrix,
  type ComplexVector,
  type ComplexVectorLike,
  toComplexMatrix,
} from './arguments.js';
import { multiply } from './routines/blas.js';
import { type ComplexEntries, ComplexView } from './routines/view.js';

export interface MatmulOptions {
  /** Multiplies by aᵀ in place of a, without forming it. With `conjugateA`, that is aᴴ. */
  readonly transposeA?: boolean;
  /** Multiplies by bᵀ in place of b, without forming it. With `conjugateB`, that is bᴴ. */
  readonly transposeB?: boolean;
  readonly conjugateA?: boolean;
  readonly conjugateB?: boolean;
  /** Receives the product. It may be one of the factors. */
  readonly out?: ComplexMatrix;
}

/**
 * The matrix product a·b.
 *
 * @example
 * const z = { re: [[1], [0]], im: [[0], [2]] };
 * matmul(z, z, { transposeA: true, conjugateA: true }).re.at(0, 0); // 5
 */
export function matmul(
  a: ComplexMatrixLike,
  b: ComplexMatrixLike,
  options: MatmulOptions = {},
): ComplexMatrix {
  requireOptions(options, ['transposeA', 'transposeB', 'conjugateA', 'conjugateB', 'out']);
  const { transposeA, transposeB, conjugateA, conjugateB, out } = options;
  const left = complexEntriesOf(a),
    right = complexEntriesOf(b);
  const sides = ({ re }: ComplexEntries, transposed = false): number[] =>
    transposed ? [re.cols, re.rows] : [re.rows, re.cols];
  const [m, k] = sides(left, transposeA),
    [depth, n] = sides(right, transposeB);
  if (k !== depth)
    throw new ShapeError(`cannot multiply ${m}×${k} by ${depth}×${n}: ${k} columns against ${depth} rows`);
  if (out && sizeOf(complexEntriesOf(out).re) !== `${m}×${n}`)
    throw new ShapeError(`out is ${sizeOf(out.re)}, but the product is ${m}×${n}`);
  const sizes = [
    [left.re.cols, left.re.rows],
    [right.re.cols, right.re.rows],
    [n, m],
  ] as const;
  const result = withWorkspace([...sizes, ...sizes], (ws) => {
    // All three stay row-major, so nothing is transposed on the way in or out.
    const load = ({ re, im }: ComplexEntries, transposed = false, conjugated = false): ComplexView => {
      const view = new ComplexView(loadTransposed(ws, re), loadTransposed(ws, im), conjugated ? -1 : 1);
      return transposed ? view : view.t;
    };
    const product = multiply(
      load(left, transposeA, conjugateA),
      load(right, transposeB, conjugateB),
      ComplexView.create(ws, n, m).t,
    );
    return toComplexMatrix(product);
  });
  if (!out) return result;
  // A job that runs again must find its input whole, so `out` is written only now.
  out.re.data.set(result.re.data);
  out.im.data.set(result.im.data);
  return out;
}

/** A matrix times a vector. */
export function matvec(a: ComplexMatrixLike, x: ComplexVectorLike): ComplexVector {
  const column = complexColumnsOf(x);
  const { re, im } = matmul(a, { re: viewOf(column.re), im: viewOf(column.im) });
  return { re: re.data, im: im.data };
}
