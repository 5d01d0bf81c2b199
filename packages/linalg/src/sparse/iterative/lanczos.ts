import { NotPositiveDefiniteError, SingularMatrixError, ValidationError } from '@grid/core';
import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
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
} from '../../iterative/operator.js';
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
      const distances = result.values.map((value) => Math.abs(1 / value)),
        farthest = largestOf(distances);
      if (move === MAX_MOVES || distances.every((distance) => distance * MOST_SPREAD > farthest))
        return { ...result, values: result.values.map((value) => centre + 1 / value) };
      offset += (100 * Math.min(farthest, 1e16 * distances[0])) / MOST_SPREAD;
    } catch (error) {
      if (!(error instanceof SingularMatrixError) || move === MAX_MOVES) throw error;
      offset = 100 * offset || 1e-9 * (Math.max(Math.abs(wanted), typicalValue(stiffness, weights)) || 1);
    }
  }
}

function factorMass(mass: SparseMatrix, maxBytes: number): SparseCholesky {
  try {
    return cholesky(mass, { maxBytes });
  } catch (error) {
    if (!(error instanceof NotPositiveDefiniteError)) throw error;
    throw new NotPositiveDefiniteError(error.message.replace('the matrix', 'b').replace(/;.*/, ''));
  }
}

function solverOf(a: SparseMatrix, maxBytes: number): (x: Float64Array) => void {
  const definite = definiteSolver(a, maxBytes);
  if (definite) return definite;
  const factor = lu(a, { maxBytes });
  return (x) => factor.solveInPlace(x);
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
