import { norm1 } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { addScaled, addToDiagonal } from '../blas/combine.js';
import { addProduct, multiply } from '../blas/multiply.js';
import { maxAbs, scaleByPowerOfTwo } from '../blas/scaling.js';
import { factorLu, luSolver } from '../lu/factor.js';

/** What real and complex views both offer. */
export interface AnyView<M> {
  readonly ws: Workspace;
  readonly rows: number;
  readonly cols: number;
  readonly t: M;
  block(i: number, j: number, rows?: number, cols?: number): M;
  assign(source: M): M;
  clone(): M;
  fill(value: number): M;
}

/** The steps of which the matrix functions are made, so that they are written once for real and complex matrices. */
export interface Algebra<M> {
  readonly create: (ws: Workspace, rows: number, cols: number) => M;
  readonly multiply: (a: M, b: M, c: M) => M;
  readonly addProduct: (alpha: number, a: M, b: M, c: M) => void;
  readonly addScaled: (y: M, alpha: number, x: M) => M;
  readonly addToDiagonal: (a: M, alpha: number) => M;
  readonly scaleByPowerOfTwo: (a: M, exponent: number) => M;
  /** |A| of a column-major A, entry by entry, as a new matrix. */
  readonly absolute: (a: M) => View;
  readonly norm1: (a: M) => number;
  readonly maxAbs: (a: M) => number;
  /** B = A⁻¹·B. It overwrites A. */
  readonly solve: (a: M, b: M) => void;
}

export const realAlgebra: Algebra<View> = {
  create: (ws, rows, cols) => ws.matrix(rows, cols),
  multiply,
  addProduct,
  addScaled,
  addToDiagonal,
  scaleByPowerOfTwo,
  absolute(a) {
    const result = a.ws.zeros(a.rows, a.cols);
    for (let j = 0; j < a.cols; j++) a.ws.kernels.addAbs(a.rows, a.index(0, j), result.index(0, j));
    return result;
  },
  norm1,
  maxAbs,
  solve: (a, b) => luSolver(a, factorLu(a))(b, false),
};
