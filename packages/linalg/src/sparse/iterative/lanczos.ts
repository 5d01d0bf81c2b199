import { NotPositiveDefiniteError, SingularMatrixError, ValidationError } from '@grid/core';
import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import { dotFrom } from '../../dense/products/products.js';
import {
  LANCZOS_OPTIONS,
  lanczos as plainLanczos,
  type LanczosOptions,
  type LanczosResult,
  symmetricEigenpairs,
} from '../../iterative/krylov-eigen.js';
import {
  isKernelOperator,
  type LinearOperator,
  type Operator,
  operatorOf,
  requireCount,
  requireFit,
  withProduct,
} from '../../iterative/operator.js';
import { divideBy, lengthOf } from '../../iterative/vectors.js';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import { cholesky, type SparseCholesky } from '../cholesky/cholesky.js';
import { lu } from '../lu/lu.js';
import { requireSymmetric } from '../matrix/compressed.js';
import {
  isCompressed,
  SparseMatrix,
  type SparseMatrixLike,
  sparseOf,
  sumOf,
} from '../matrix/sparse-matrix.js';
import { irregular } from '../solve/condition.js';
import { squareSystemOf } from '../solve/factor.js';
import { maxBytesOf, type MemoryOptions } from '../solve/memory.js';
import { definiteSolver } from '../solve/solve.js';

export interface SparseLanczosOptions extends LanczosOptions, MemoryOptions {
  /**
   * Finds the values nearest to this, at the cost of one factorisation. `which`, `residual` and `projection` are
   * then about 1 / (λ − shift): `'largest'` gives the values just above the shift, and `'smallest'` those below.
   */
  readonly shift?: number;
  /** The positive definite M of K·x = λ·M·x. The vectors then have xᵀ·M·x = 1. */
  readonly b?: SparseMatrixLike;
}

/** A shift this many times nearer to one value than to another drowns the other in rounding. */
const MOST_SPREAD = 1e7;
const MAX_MOVES = 4;

/**
 * The main entry's `lanczos`, and with `shift` or `b` the values near a shift or those of K·x = λ·M·x.
 *
 * @example
 * lanczos(gridLaplacian({ width: 400, height: 400 }), 10, { shift: 0 }); // the ten lowest modes
 */
export function lanczos(
  a: LinearOperator | SparseMatrixLike,
  k: number,
  options: SparseLanczosOptions = {},
): LanczosResult {
  const { shift, b } = requireOptions(options, [...LANCZOS_OPTIONS, 'shift', 'b', 'maxBytes']),
    maxBytes = maxBytesOf(options);
  const input = isCompressed(a) ? sparseOf(a) : a;
  if (shift === undefined && b === undefined) return plainLanczos(input, k, options);

  const mass = b === undefined ? undefined : squareSystemOf('b', b),
    size = options.size ?? options.start?.length ?? mass?.rows;
  const metric = mass && operatorOf('b', mass, size, true),
    massFactor = mass && factorMass(mass, maxBytes);
  if (shift === undefined && massFactor) {
    const operator = thenSolve(operatorOf('lanczos', input, size, true), (x) => massFactor.solveInPlace(x));
    return symmetricEigenpairs({ name: 'lanczos', operator, metric, mindsFaintValues: true }, k, options);
  }
  if (typeof input === 'function' || (isKernelOperator(input) && !isCompressed(input)))
    throw new ValidationError('lanczos needs a matrix to factor for a shift');
  const stiffness = requireSymmetric('lanczos', requireFit(squareSystemOf('lanczos', input), size)),
    weights = mass ?? SparseMatrix.identity(stiffness.rows);
  requireCount(k, stiffness.rows);

  // A shift on an eigenvalue, such as 0 for a free body, is moved down a little.
  const wanted = requireFiniteNumber('shift', shift);
  for (let move = 0, offset = 0; ; move++) {
    const centre = wanted - offset;
    try {
      const shifted = centre === 0 ? stiffness : sumOf(stiffness, -centre, weights);
      const operator = thenSolve(metric ?? identity(stiffness.rows), solverOf(shifted, maxBytes)),
        result = symmetricEigenpairs({ name: 'lanczos', operator, metric }, k, options);
      const gaps = result.values.map((value) => 1 / value),
        farthest = largestOf(gaps);
      // With one side wanted, the nearest value may lie on the other.
      const probed = (options.which ?? 'magnitude') === 'magnitude' ? Infinity : 1 / dominantValue(operator),
        nearest = Math.abs(probed) < Math.abs(gaps[0]) / 2 ? probed : gaps[0];
      if (move === MAX_MOVES || Math.abs(nearest) * MOST_SPREAD > farthest)
        return { ...result, values: gaps.map((gap) => centre + gap) };
      // Move away from the nearest value, which so keeps its side, and not past one that is wanted.
      const room = nearest * gaps[0] < 0 ? Math.abs(gaps[0]) / 2 : Infinity,
        step = (100 * Math.min(farthest, 1e16 * Math.abs(nearest))) / MOST_SPREAD;
      offset += Math.sign(nearest) * Math.min(room, step);
    } catch (error) {
      if (!(error instanceof SingularMatrixError) || move === MAX_MOVES) throw error;
      offset = 100 * offset || 1e-9 * (Math.max(Math.abs(wanted), typicalValue(stiffness, weights)) || 1);
    }
  }
}

/** Two steps of power iteration, which are enough where one value is far the largest. */
function dominantValue(operator: Operator): number {
  return withProduct(operator, (apply) => {
    const x = apply(irregular(operator.n));
    return dotFrom(divideBy(x, lengthOf(x)), 0, apply(x));
  });
}

function factorMass(mass: SparseMatrix, maxBytes: number): SparseCholesky {
  try {
    const factor = cholesky(mass, { maxBytes });
    // The first solve finds a singular matrix whose pivots rounding has left positive.
    factor.solveInPlace(new Float64Array(mass.rows));
    return factor;
  } catch (error) {
    if (!(error instanceof NotPositiveDefiniteError || error instanceof SingularMatrixError)) throw error;
    throw new NotPositiveDefiniteError(
      error.message.replace(/^[^:]*/, 'b is not positive definite').replace(/;.*/, ''),
    );
  }
}

function solverOf(a: SparseMatrix, maxBytes: number): (x: Float64Array) => void {
  const definite = definiteSolver(a, maxBytes);
  if (definite) return definite;
  const factor = lu(a, { maxBytes });
  return (x) => factor.applyInverse(x);
}

/** The median ratio of the diagonals, which a few penalties do not move. */
function typicalValue(stiffness: SparseMatrix, mass: SparseMatrix): number {
  const weights = mass.diagonal(),
    ratios = stiffness.diagonal().map((value, i) => Math.abs(value / weights[i]));
  return ratios.sort()[ratios.length >> 1] || largestOf(stiffness.values) / largestOf(weights);
}

function identity(n: number): Operator {
  return { n, room: 0, bind: (ws) => (x, y) => ws.kernels.copyColumns(n, 1, x, 0, y, 0) };
}

function thenSolve(first: Operator, solveInPlace: (x: Float64Array) => void): Operator {
  return {
    n: first.n,
    room: first.room,
    bind(ws) {
      const apply = first.bind(ws);
      return (x, y) => {
        apply(x, y);
        solveInPlace(ws.h.subarray(y, y + first.n));
      };
    },
  };
}
