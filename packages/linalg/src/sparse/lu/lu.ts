import { DomainError } from '@grid/core';
import { describeValue, requireOptions } from '@grid/core/kernel';
import { EPSILON } from '../../kernels/scalar/float.js';
import { type LogDet, LongProduct } from '../../kernels/scalar/long-product.js';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import { type Compressed, diagonalOf, transposed } from '../matrix/compressed.js';
import { absoluteSums } from '../matrix/norm.js';
import type { SparseMatrixLike } from '../matrix/sparse-matrix.js';
import { symmetricGraph } from '../ordering/graph.js';
import { columnOrdering, symmetricOrdering } from '../ordering/orderings.js';
import { type Condition, irregular, probeCondition, requireRegular, singular } from '../solve/condition.js';
import { SparseFactor, squareSystemOf } from '../solve/factor.js';
import { maxBytesOf, type MemoryOptions, requireMemory } from '../solve/memory.js';
import { solveRefined } from '../solve/refine.js';
import { sparseTuning } from '../tuning.js';
import { eliminate, type LuFactors, substitute } from './eliminate.js';
import { equilibrate, type Scaled, scaleFor } from './scaling.js';

export interface SparseLuOptions extends MemoryOptions {
  /** A pivot is at least this share of the largest in its column. 1 is partial pivoting; less fills less. @defaultValue 0.1 */
  readonly threshold?: number;
}

const RESCALINGS = 3;
/** A scaling that was searched for must do clearly better than rounding could by luck. */
const CLEARLY_REGULAR = 100 * EPSILON;
/** Refinement mends factors whose entries have grown by up to this much. */
const MOST_GROWTH = 1e7;
/** An iterative method needs no refinement of solves with up to this backward error. */
const STABLE = 1e-11;

interface Attempt extends Scaled {
  readonly factors: LuFactors;
  readonly solve: (x: Float64Array, transposed?: boolean) => void;
  readonly condition: Condition;
}

/** P·R·A·C·Q = L·U, with diagonal R and C. Its `nonZeros` are those of L and U, with one diagonal. */
export class SparseLu extends SparseFactor {
  readonly #attempt: Attempt;
  #isStable: boolean | undefined;

  /** @internal */
  constructor(attempt: Attempt) {
    const { l, u, pivots } = attempt.factors,
      n = pivots.length;
    super(n, l.starts[n] + u.starts[n] + n);
    this.#attempt = attempt;
  }

  logDet(): LogDet {
    const { factors, rowScales, columnScales } = this.#attempt,
      product = new LongProduct().times(signOf(factors.rowOrder) * signOf(factors.columnOrder));
    factors.pivots.forEach((pivot, i) =>
      product
        .times(pivot)
        .times(1 / rowScales[i])
        .times(1 / columnScales[i]),
    );
    return product.log;
  }

  /** @internal */
  solveInPlace(x: Float64Array): void {
    const { matrix, solve } = this.#attempt;
    this.#solveScaled(x, () => solveRefined(matrix, solve, x));
  }

  /** @internal Refinement differs from one vector to the next, and near a singular matrix by a lot. */
  override applyInverse(x: Float64Array): void {
    const { matrix, solve } = this.#attempt;
    this.#isStable ??= solveRefined(matrix, solve, irregular(x.length), 0) <= STABLE;
    if (this.#isStable) this.#solveScaled(x, solve);
    else this.solveInPlace(x);
  }

  #solveScaled(x: Float64Array, solve: (x: Float64Array) => void): void {
    const { rowScales, columnScales } = this.#attempt;
    for (let i = 0; i < x.length; i++) x[i] *= rowScales[i];
    solve(x);
    for (let i = 0; i < x.length; i++) x[i] *= columnScales[i];
  }
}

/**
 * Factors a square sparse matrix, after scaling it, with an ordering of its columns and threshold pivoting.
 * The factor's `solve` refines.
 *
 * @throws {@link SingularMatrixError} with a row that depends on the others.
 * @throws {@link LimitError} where the factors would pass `maxBytes`.
 */
export function lu(input: SparseMatrixLike, options: SparseLuOptions = {}): SparseLu {
  const { threshold = 0.1 } = requireOptions(options, ['threshold', 'maxBytes']);
  if (!(typeof threshold === 'number' && threshold > 0 && threshold <= 1))
    throw new DomainError(`threshold must be above 0 and at most 1, not ${describeValue(threshold)}`);
  const a = squareSystemOf('lu', input),
    maxBytes = maxBytesOf(options);
  const first = factorScaled(equilibrate(a), threshold, maxBytes);
  if (first.condition.reciprocal >= EPSILON) return new SparseLu(first);

  for (let round = 0, attempt = first; round < RESCALINGS; round++) {
    const guess = betterColumnScales(attempt);
    if (!guess) break;
    attempt = factorScaled(equilibrate(a, guess), threshold, maxBytes);
    if (attempt.condition.reciprocal >= CLEARLY_REGULAR) return new SparseLu(attempt);
  }
  if (first.factors.dependentRow === undefined) requireRegular(first.condition);
  throw singular(`row ${first.condition.row} depends on the others`);
}

function factorScaled(scaled: Scaled, threshold: number, maxBytes: number): Attempt {
  const { matrix } = scaled,
    n = matrix.rows,
    columns = transposed(matrix);
  const factors =
    factorOnDiagonal(matrix, columns, threshold, maxBytes) ??
    factorByColumns(matrix, columns, threshold, maxBytes);
  const work = new Float64Array(n),
    solve = (x: Float64Array, isTransposed = false): void => substitute(factors, x, isTransposed, work);
  const norm = Math.sqrt(largestOf(absoluteSums(matrix, 'row')) * largestOf(absoluteSums(matrix, 'column'))),
    condition = probeCondition({ n, norm, solve });
  return {
    ...scaled,
    factors,
    solve,
    condition: factors.dependentRow === undefined ? condition : { ...condition, reciprocal: 0 },
  };
}

/** A pattern that is nearly symmetric fills least in the order of A + Aᵀ, so long as the pivots stay on the diagonal. */
function factorOnDiagonal(
  a: Compressed,
  columns: Compressed,
  threshold: number,
  maxBytes: number,
): LuFactors | undefined {
  const { diagonalShare, mirroredShare, diagonalLeniency, fillOverrun } = sparseTuning;
  const onDiagonal = diagonalOf(a).reduce((count, value) => count + (value === 0 ? 0 : 1), 0);
  if (onDiagonal < diagonalShare * a.rows) return undefined;
  const graph = symmetricGraph(a),
    offDiagonal = a.values.length - onDiagonal;
  if (2 * offDiagonal - graph.colIndices.length < mirroredShare * offDiagonal) return undefined;
  const ordering = symmetricOrdering(graph),
    entries = 2 * ordering.fill;
  requireMemory(entries, 12 * entries, maxBytes);
  const diagonalThreshold = threshold === 1 ? 1 : diagonalLeniency * threshold;
  const factors = eliminate(columns, ordering, {
    threshold,
    diagonalThreshold,
    mostEntries: fillOverrun * entries,
    maxBytes,
  });
  return factors && !hasGrown(factors) ? factors : undefined;
}

function factorByColumns(a: Compressed, columns: Compressed, threshold: number, maxBytes: number): LuFactors {
  const ordering = columnOrdering(a, columns);
  requireMemory(ordering.fill, 12 * ordering.fill, maxBytes);
  for (const share of new Set([threshold, 1])) {
    const factors = eliminate(columns, ordering, {
      threshold: share,
      diagonalThreshold: Infinity,
      mostEntries: Infinity,
      maxBytes,
    });
    if (factors && !hasGrown(factors)) return factors;
  }
  // Partial pivoting lets a few matrices grow in one order of their columns, and hardly any in two.
  const reversed = { ...ordering, order: ordering.order.slice().reverse() },
    factors = eliminate(columns, reversed, {
      threshold: 1,
      diagonalThreshold: Infinity,
      mostEntries: Infinity,
      maxBytes,
    });
  if (factors && !hasGrown(factors)) return factors;
  throw new DomainError(
    'the entries grow too much in every order that lu tries; the dense solve pivots completely',
  );
}

function hasGrown({ u, pivots }: LuFactors): boolean {
  return !(largestOf(u.values.subarray(0, u.starts[pivots.length]), largestOf(pivots)) <= MOST_GROWTH);
}

/** The best column scales are the Perron vector of |A⁻¹|·|A| (Bauer). A few solves estimate one power step towards it. */
function betterColumnScales({ solve, columnScales }: Attempt): Float64Array | undefined {
  const n = columnScales.length,
    sums = new Float64Array(n);
  for (let seed = 2; seed < 6; seed++) {
    const x = irregular(n, seed);
    solve(x);
    for (let j = 0; j < n; j++) sums[j] += Math.abs(x[j]);
  }
  const largest = largestOf(sums),
    scales = sums.map((sum, j) => columnScales[j] / scaleFor(sum / largest));
  // Scales that are already even have nothing to gain, and another factorisation is costly.
  if (sums.every((sum) => 16 * sum > largest)) return undefined;
  return largest < Infinity && scales.every((scale) => scale > 1e-290 && scale < 1e290) ? scales : undefined;
}

function signOf(permutation: Int32Array): number {
  const order = permutation.slice();
  let sign = 1;
  for (let i = 0; i < order.length; i++) {
    for (let j = order[i]; j !== i; j = order[i], sign = -sign) {
      order[i] = order[j];
      order[j] = j;
    }
  }
  return sign;
}
