import { EPSILON } from '../kernels/scalar/float.js';
import { requireFinite } from '../kernels/workspace/entries.js';
import type { ComplexMatrixLike } from '../matrix/complex.js';
import { permutationSign } from '../routines/blas/permute.js';
import { addToDiagonal } from '../routines/blas/combine.js';
import { eighFootprint } from '../routines/eigh/decompose.js';
import { singular } from '../routines/solve/scaled-lu.js';
import { irreducibleBlocks } from '../routines/structure/irreducible.js';
import { peelSingletons } from '../routines/structure/singletons.js';
import {
  type ComplexMatrix,
  complexRightHandSide,
  type ComplexVectorLike,
  type ShapedLike,
  shapedLike,
  squareEntriesOf,
  toComplexMatrix,
} from './arguments.js';
import { divideColumn, multiply, norm1, productOf } from './routines/blas.js';
import { decomposeHermitian, isExactlyHermitian, makeHermitian } from './routines/hermitian.js';
import { type Complex, LongComplexProduct, real } from './routines/scalar.js';
import { factorScaled, regularSolver } from './routines/solvers.js';
import { type ComplexEntries, ComplexView, withComplexWorkspace } from './routines/view.js';
import { hasEntry, partOf } from './routines/entries.js';

/** A determinant as `sign · exp(logAbs)`, which cannot overflow. */
export interface LogDet {
  /** Of modulus 1, or 0. */
  readonly sign: Complex;
  readonly logAbs: number;
}

/**
 * Solves a·x = b for a square `a`, by LU with partial pivoting, or by QR where that lets the entries grow. A matrix
 * that is merely badly scaled is solved.
 *
 * @throws {@link SingularMatrixError} where `a` is singular to working precision.
 * @example
 * solve({ re: [[0]], im: [[2]] }, [4]); // { re: Float64Array [0], im: Float64Array [-2] }
 */
export function solve<B extends ComplexMatrixLike | ComplexVectorLike>(
  a: ComplexMatrixLike,
  b: B,
): ShapedLike<B> {
  const system = squareEntriesOf('solve', a);
  return shapedLike(b, solveEntries(system, complexRightHandSide(b, system.re.rows), false));
}

export function solveEntries(a: ComplexEntries, b: ComplexEntries, adjoint: boolean): ComplexMatrix {
  const { rows: n, cols } = b.re;
  return withComplexWorkspace(
    [
      [n, n],
      [n, n],
      [n, cols],
      [n, cols],
    ],
    (ws) => toComplexMatrix(solveInto(ComplexView.load(ws, b), a, adjoint), 'solution'),
  );
}

function solveInto(x: ComplexView, a: ComplexEntries, adjoint = false): ComplexView {
  x.ws.scope(() => {
    const solver = regularSolver(x.ws, a);
    if (typeof solver === 'number') throw singular(a.re, solver);
    solver(x, adjoint);
  });
  return x;
}

/**
 * The inverse of a square matrix, exactly Hermitian where the matrix is.
 *
 * @throws {@link SingularMatrixError} where `a` is singular to working precision.
 */
export function inverse(a: ComplexMatrixLike): ComplexMatrix {
  return inverseOf(squareEntriesOf('inverse', a));
}

export function inverseOf(a: ComplexEntries): ComplexMatrix {
  const n = a.re.rows,
    isHermitian = isExactlyHermitian(a);
  return withComplexWorkspace(
    [
      [n, n],
      [n, n],
      [n, n],
      [n, n],
    ],
    (ws) => {
      const x = solveInto(ComplexView.identity(ws, n), a);
      if (isHermitian) makeHermitianInverse(x, ComplexView.load(ws, a));
      return toComplexMatrix(x, 'solution');
    },
    isHermitian ? eighFootprint(n) : [],
  );
}

/** Averaging an inverse with its adjoint can spoil its residual. Where it does, the eigensystem gives a sound one. */
function makeHermitianInverse(x: ComplexView, a: ComplexView): void {
  const residual = a.ws.scope(() => {
    const product = productOf(a, makeHermitian(x));
    addToDiagonal(product.re, -1);
    return norm1(product);
  });
  if (!(residual > 4 * a.rows * EPSILON * norm1(a) * norm1(x))) return;
  const { values, vectors } = decomposeHermitian(a),
    weighted = vectors.clone();
  // A graded matrix may be regular though its least eigenvalue is lost in rounding.
  if (values.includes(0)) return;
  values.forEach((value, j) => divideColumn(weighted.column(j), real(value)));
  makeHermitian(multiply(weighted, vectors.h, x));
}

/** The determinant. It overflows or underflows only where its true value does; then use `logDet`. */
export function det(a: ComplexMatrixLike): Complex {
  return determinantOf(squareEntriesOf('a determinant', a)).value;
}

/** The determinant's direction, and the logarithm of its modulus. */
export function logDet(a: ComplexMatrixLike): LogDet {
  return determinantOf(squareEntriesOf('a determinant', a)).log;
}

/** Pivoting would lose a triangle's exact diagonal, so elimination gets only the blocks that the zeros leave. */
export function determinantOf(a: ComplexEntries): LongComplexProduct {
  const n = requireFinite(a.re).rows;
  requireFinite(a.im, 'the imaginary part of the matrix');
  const { rows, cols, count } = peelSingletons(n, hasEntry(a));
  const product = new LongComplexProduct().times(real(permutationSign(rows) * permutationSign(cols)));
  for (let k = 0; k < count; k++)
    product.times({ re: a.re.data[rows[k] * n + cols[k]], im: a.im.data[rows[k] * n + cols[k]] });
  const rest = partOf(a, rows.slice(count), cols.slice(count));
  for (const indices of irreducibleBlocks(n - count, hasEntry(rest))) {
    const block = partOf(rest, indices),
      size = [indices.length, indices.length] as const;
    withComplexWorkspace(
      [size],
      (ws) => factorScaled(ComplexView.load(ws, block), block).timesDeterminant(product),
      [size],
    );
  }
  return product;
}
