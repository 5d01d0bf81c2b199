import { ShapeError, ValidationError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { type LogDet, LongProduct } from '../../kernels/scalar/long-product.js';
import { sizeOf } from '../../kernels/workspace/entries.js';
import { type Compressed, diagonalOf, requireSymmetric } from '../matrix/compressed.js';
import type { SparseMatrixLike } from '../matrix/sparse-matrix.js';
import { probeCondition, requireRegular, type ScaledSystem } from '../solve/condition.js';
import { SparseFactor, squareSystemOf } from '../solve/factor.js';
import { maxBytesOf, type MemoryOptions, requireMemory } from '../solve/memory.js';
import { analyze, type Structure } from './analysis.js';
import { factorFronts } from './fronts.js';
import { substituteBackward, substituteForward } from './substitute.js';

/** The ordering and the shape of a Cholesky factor, which depend on the pattern alone. */
export class CholeskyAnalysis {
  /** The entries that L will have. */
  readonly nonZeros: number;
  /** The memory that factoring will take. */
  readonly bytes: number;
  /** @internal */
  readonly structure: Structure;

  /** @internal */
  constructor(structure: Structure) {
    this.structure = structure;
    this.nonZeros = structure.nonZeros;
    this.bytes = structure.bytes;
  }
}

export interface SparseCholeskyOptions extends MemoryOptions {
  /** The analysis of a matrix whose pattern holds this one's, which saves making another. */
  readonly analysis?: CholeskyAnalysis;
}

/** P·A·Pᵀ = L·Lᵀ. Its `nonZeros` are those of L. */
export class SparseCholesky extends SparseFactor {
  readonly analysis: CholeskyAnalysis;
  readonly #l: Float64Array;
  readonly #work: Float64Array;
  /** Of the matrix scaled to a unit diagonal. */
  readonly #scaled: ScaledSystem;
  #isChecked = false;

  /** @internal */
  constructor(a: Compressed, analysis: CholeskyAnalysis) {
    super(a.rows, analysis.nonZeros);
    this.analysis = analysis;
    this.#l = factorFronts(a, analysis.structure);
    this.#work = new Float64Array(a.rows);
    const roots = diagonalOf(a).map(Math.sqrt);
    const rescale = (x: Float64Array): void => {
      for (let i = 0; i < x.length; i++) x[i] *= roots[i];
    };
    this.#scaled = {
      n: a.rows,
      norm: scaledNorm(a, roots),
      solve: (x) => {
        rescale(x);
        this.#substitute(x);
        rescale(x);
      },
    };
  }

  logDet(): LogDet {
    const { firstColumns, rowStarts } = this.analysis.structure,
      product = new LongProduct();
    for (let s = 0, p = 0; s + 1 < firstColumns.length; s++) {
      for (
        let j = firstColumns[s], m = rowStarts[s + 1] - rowStarts[s];
        j < firstColumns[s + 1];
        j++, p += m--
      )
        product.times(this.#l[p]);
    }
    return { sign: 1, logAbs: 2 * product.log.logAbs };
  }

  /** @internal */
  solveInPlace(x: Float64Array): void {
    // Rounding can leave a singular matrix with positive pivots.
    if (!this.#isChecked) requireRegular(probeCondition(this.#scaled));
    this.#isChecked = true;
    this.#substitute(x);
  }

  #substitute(x: Float64Array): void {
    const { structure } = this.analysis,
      { order } = structure,
      work = this.#work;
    for (let i = 0; i < x.length; i++) work[i] = x[order[i]];
    substituteForward(structure, this.#l, work);
    substituteBackward(structure, this.#l, work);
    for (let i = 0; i < x.length; i++) x[order[i]] = work[i];
  }
}

function scaledNorm({ rows, rowStarts, colIndices, values }: Compressed, roots: Float64Array): number {
  let norm = 0;
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) sum += Math.abs(values[p]) / roots[colIndices[p]];
    norm = Math.max(norm, sum / roots[i]);
  }
  return norm;
}

/**
 * Orders a symmetric pattern by approximate minimum degree, and finds the shape of its Cholesky factor.
 *
 * @throws {@link LimitError} where the factor would pass `maxBytes`.
 */
export function analyzeCholesky(a: SparseMatrixLike, options: MemoryOptions = {}): CholeskyAnalysis {
  requireOptions(options, ['maxBytes']);
  return new CholeskyAnalysis(analyze(squareSystemOf('analyzeCholesky', a), maxBytesOf(options)));
}

/**
 * Factors a sparse symmetric positive definite matrix.
 *
 * @throws {@link NotPositiveDefiniteError} with the row of the first pivot that is not positive.
 * @throws {@link LimitError} before any arithmetic, where the factor would pass `maxBytes`.
 */
export function cholesky(input: SparseMatrixLike, options: SparseCholeskyOptions = {}): SparseCholesky {
  requireOptions(options, ['analysis', 'maxBytes']);
  const a = requireSymmetric('cholesky', squareSystemOf('cholesky', input)),
    maxBytes = maxBytesOf(options),
    { analysis = new CholeskyAnalysis(analyze(a, maxBytes)) } = options;
  if (!(analysis instanceof CholeskyAnalysis))
    throw new ValidationError("analysis must come from analyzeCholesky, or be a factor's analysis");
  const n = analysis.structure.order.length;
  if (n !== a.rows)
    throw new ShapeError(`the analysis is of a ${n}×${n} matrix, but this one is ${sizeOf(a)}`);
  requireMemory(analysis.nonZeros, analysis.bytes, maxBytes);
  return new SparseCholesky(a, analysis);
}
