import { requireFiniteNumber, requireOptions } from '@grid/core/kernel';
import type { IterativeSolution } from '../../iterative/linear-system.js';
import { type Apply, finiteVector } from '../../iterative/operator.js';
import { ITERATION_OPTIONS, type IterationOptions, Progress } from '../../iterative/progress.js';
import { lengthOf, roomFor, Space, vectorFrom, withEntries } from '../../iterative/vectors.js';
import { EPSILON, hypot } from '../../kernels/scalar/float.js';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import type { VectorLike } from '../../matrix/arguments.js';
import { requireNoOverflow } from '../../matrix/results.js';
import { scaleFor } from '../lu/scaling.js';
import { buildRows, type Compressed, requireFiniteValues, transposed } from '../matrix/compressed.js';
import { bindProduct, roomOf } from '../matrix/kernels.js';
import { type SparseMatrixLike, sparseOf } from '../matrix/sparse-matrix.js';

export interface SparseLstsqOptions extends IterationOptions {
  /** Minimises ‖a·x − b‖² + damping²·‖x‖². @defaultValue 0 */
  readonly damping?: number;
  /**
   * Brings the columns to like lengths first, which often saves iterations. Where many x fit equally well, the
   * result is then not the shortest. @defaultValue false
   */
  readonly scaleColumns?: boolean;
}

/** Iterations between looks at the true residual, each of which costs as much as one. */
const CHECK_INTERVAL = 8;

/**
 * The shortest x that minimises ‖a·x − b‖, by Fong and Saunders's LSMR. With r = b − a·x, `residual` is the
 * smaller of ‖r‖ / ‖b‖ and the largest cosine between r and a column of `a`.
 */
export function lstsq(
  input: SparseMatrixLike,
  b: VectorLike,
  options: SparseLstsqOptions = {},
): IterativeSolution {
  requireOptions(options, [...ITERATION_OPTIONS, 'damping', 'scaleColumns']);
  const given = requireFiniteValues(sparseOf(input)),
    right = finiteVector('b', b, given.rows),
    damping = requireFiniteNumber('damping', options.damping ?? 0, 0);
  const columns = transposed(damping > 0 ? withDampingRows(given, damping) : given),
    { rows: n, cols: m, rowStarts, values } = columns;
  const lengths = new Float64Array(n).map((_, j) =>
      lengthOf(values.subarray(rowStarts[j], rowStarts[j + 1])),
    ),
    longest = largestOf(lengths);
  const scales = lengths.map((length) => scaleFor((options.scaleColumns ? length : longest) || 1));
  for (let j = 0; j < n; j++) {
    lengths[j] *= scales[j];
    for (let p = rowStarts[j]; p < rowStarts[j + 1]; p++) values[p] *= scales[j];
  }
  const a = transposed(columns),
    bScale = scaleFor(largestOf(right) || 1),
    target = new Float64Array(m);
  target.set(right.map((value) => value * bScale));

  return withEntries(roomOf(a) + roomOf(columns) + roomFor(m, 4) + roomFor(n, 6), (ws) => {
    const [tall, wide] = [new Space(ws, m), new Space(ws, n)];
    const problem = { tall, wide, apply: bindProduct(ws, a), applyTransposed: bindProduct(ws, columns) };
    const [goal, x, r, gradient] = [vectorFrom(ws, target), wide.zeros(), tall.zeros(), wide.zeros()];
    const progress = new Progress('lstsq', options),
      bLength = tall.length(goal);
    const isDone = (): boolean => {
      problem.apply(x, r);
      const length = tall.length(tall.add(tall.scale(r, -1), 1, goal));
      problem.applyTransposed(r, gradient);
      let steepest = 0,
        terms = 0;
      for (let j = 0; j < n; j++) {
        if (lengths[j] > 0) steepest = Math.max(steepest, Math.abs(ws.h[gradient + j]) / lengths[j]);
        terms += (lengths[j] * ws.h[x + j]) ** 2;
      }
      const noise = 2 * EPSILON * (bLength + Math.sqrt(terms));
      return progress.isDone(steepest <= noise ? 0 : Math.min(length / bLength, (steepest - noise) / length));
    };
    for (let done = isDone(); !done;) done = ws.scope(() => run(problem, x, r, progress, isDone)) || isDone();
    const data = wide.entries(x).map((value, j) => (value * scales[j]) / bScale);
    return { x: requireNoOverflow('solution', { data }).data, ...progress.report };
  });
}

function withDampingRows(
  { rows, cols, rowStarts, colIndices, values }: Compressed,
  damping: number,
): Compressed {
  return buildRows({ rows: rows + cols, cols }, values.length + cols, (i, put) => {
    if (i >= rows) put(i - rows, damping);
    else for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) put(colIndices[p], values[p]);
  });
}

interface Problem {
  readonly tall: Space;
  readonly wide: Space;
  readonly apply: Apply;
  readonly applyTransposed: Apply;
}

/**
 * Improves x, whose residual is r, until it is done or the recurrence has no more to give. Golub and Kahan's
 * bidiagonal (alpha, beta) is factored twice by rotations; the letters are the paper's.
 */
function run(
  { tall, wide, apply, applyTransposed }: Problem,
  x: number,
  r: number,
  progress: Progress,
  isDone: () => boolean,
): boolean {
  const normalize = (space: Space, vector: number): number => {
    const length = space.length(vector);
    if (length > 0) space.divide(vector, length);
    return length;
  };
  const [u, image] = [tall.copy(r, tall.zeros()), tall.zeros()],
    [v, back, h, hBar] = [wide.zeros(), wide.zeros(), wide.zeros(), wide.zeros()];
  let beta = normalize(tall, u);
  applyTransposed(u, v);
  let alpha = normalize(wide, v);
  wide.copy(v, h);
  // Past this, every step is checked: without full rank, the next direction may be made of rounding.
  const spent = EPSILON * beta;
  for (let zetaBar = alpha * beta, alphaBar = alpha, rho = 1, rhoBar = 1, cBar = 1, sBar = 0; ;) {
    apply(v, image);
    beta = normalize(tall, tall.add(tall.scale(u, -alpha), 1, image));
    applyTransposed(u, back);
    alpha = normalize(wide, wide.add(wide.scale(v, -beta), 1, back));

    const before = rho * rhoBar;
    rho = hypot(alphaBar, beta);
    const theta = (beta / rho) * alpha,
      thetaBar = sBar * rho;
    alphaBar = (alphaBar / rho) * alpha;
    rhoBar = hypot(cBar * rho, theta);
    [cBar, sBar] = [(cBar * rho) / rhoBar, theta / rhoBar];
    wide.add(wide.scale(hBar, (-thetaBar * rho) / before), 1, h);
    wide.add(x, (cBar * zetaBar) / (rho * rhoBar), hBar);
    wide.add(wide.scale(h, -theta / rho), 1, v);
    zetaBar *= -sBar;

    if (++progress.iterations >= progress.cap || alpha * beta === 0) return false;
    if ((Math.abs(zetaBar) <= spent || progress.iterations % CHECK_INTERVAL === 0) && isDone()) return true;
    if (!(Math.abs(zetaBar) > EPSILON * spent)) return false;
  }
}
