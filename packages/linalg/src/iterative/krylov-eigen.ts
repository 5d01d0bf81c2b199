import { ConvergenceError } from '@grid/core';
import { requireChoice, requireOptions, requireSize } from '@grid/core/kernel';
import { type Eig, eig } from '../dense/decompositions/eig.js';
import type { Eigh } from '../dense/decompositions/eigh.js';
import { matmul } from '../dense/products/matmul.js';
import { EPSILON, hypot } from '../kernels/scalar/float.js';
import { selectColumns } from '../matrix/arrange.js';
import { Matrix } from '../matrix/matrix.js';
import { copyOut } from '../matrix/results.js';
import { Basis } from './basis.js';
import type { FaintValue } from './faint-values.js';
import { type EigenProblem, KrylovSchur } from './krylov-schur.js';
import { faintValues, settleFaintValues } from './locked-values.js';
import {
  EIGEN_OPTIONS,
  type EigenIterationOptions,
  type LinearOperator,
  type Operator,
  operatorOf,
  requireCount,
  startVectors,
} from './operator.js';
import { type IterationReport, Progress } from './progress.js';
import { bestFirst, generalRitzForm, type Merit, symmetricRitzForm } from './ritz.js';
import { roomFor, Space, withEntries } from './vectors.js';

export interface LanczosOptions extends EigenIterationOptions {
  /** Which end of the spectrum: by modulus, or by real part. @defaultValue `'magnitude'` */
  readonly which?: 'magnitude' | 'largest' | 'smallest';
  /**
   * The most vectors that a search keeps before it restarts, at least k + 4. More help where values lie close.
   * @defaultValue 2k + 30; more for short vectors, or to hold a `maxIterations` of up to 500
   */
  readonly basisSize?: number;
}

export type ArnoldiOptions = LanczosOptions;

export const LANCZOS_OPTIONS = /* @__PURE__ */ EIGEN_OPTIONS.concat('which', 'basisSize');

interface KrylovResult extends IterationReport {
  /**
   * Orthonormal columns whose span holds the vectors. Where one search without a restart found them all, it is the
   * Krylov space, with a column for each iteration.
   */
  readonly basis: Matrix;
  /** basisᵀ·a·basis: tridiagonal from `lanczos`, and Hessenberg from `arnoldi`. */
  readonly projection: Matrix;
}

export type LanczosResult = Eigh & KrylovResult;
export type ArnoldiResult = Eig & KrylovResult;

const MERITS: Record<string, Merit> = { magnitude: hypot, largest: (re) => re, smallest: (re) => -re };

/**
 * k eigenvalues from one end of a symmetric matrix's spectrum, the most extreme first and repeated ones included,
 * by Lanczos's method with thick restarts. `residual` is the largest ‖a·x − λ·x‖ / |λ|, without what rounding leaves.
 *
 * @throws {@link ConvergenceError} at the cap, or where a value is lost in the rounding of far larger ones.
 */
export function lanczos(a: LinearOperator, k: number, options: LanczosOptions = {}): LanczosResult {
  requireOptions(options, LANCZOS_OPTIONS);
  const operator = operatorOf('lanczos', a, options.size ?? options.start?.length, true);
  return symmetricEigenpairs({ name: 'lanczos', operator, mindsFaintValues: true }, k, options);
}

/** As `lanczos`, for any square matrix, by Arnoldi's method. Values and vectors are complex. */
export function arnoldi(a: LinearOperator, k: number, options: ArnoldiOptions = {}): ArnoldiResult {
  requireOptions(options, LANCZOS_OPTIONS);
  const operator = operatorOf('arnoldi', a, options.size ?? options.start?.length);
  const kind = { symmetric: false, ritzForm: generalRitzForm };
  return iterate(
    { name: 'arnoldi', operator, mindsFaintValues: true },
    kind,
    k,
    options,
    ({ basis, locked, problem }) => {
      const { space } = basis,
        image = space.zeros(),
        small = Matrix.zeros(locked, locked);
      for (let j = 0; j < locked; j++) {
        problem.apply(basis.at(j), image);
        for (let i = 0; i < locked; i++) small.setAt(i, j, space.dot(basis.at(i), image));
      }
      const { values, vectors } = eig(small),
        order = bestFirst(values.re.map((re, i) => problem.merit(re, values.im[i]))).slice(0, k);
      const q = copyOut(basis.vectors.columns(0, locked));
      const pick = (part: Float64Array): Float64Array => Float64Array.from(order, (j) => part[j]),
        expand = (part: Matrix): Matrix => matmul(q, selectColumns(part, order));
      return {
        values: { re: pick(values.re), im: pick(values.im) },
        vectors: { re: expand(vectors.re), im: expand(vectors.im) },
      };
    },
  );
}

export interface EigenTask {
  readonly name: string;
  readonly operator: Operator;
  /** The M of the inner product xᵀ·M·y in which the operator is symmetric. */
  readonly metric?: Operator;
  /** Whether to search again for values that are tiny beside the largest. */
  readonly mindsFaintValues?: boolean;
}

export function symmetricEigenpairs(task: EigenTask, k: number, options: LanczosOptions): LanczosResult {
  const kind = { symmetric: true, ritzForm: symmetricRitzForm };
  return iterate(task, kind, k, options, ({ basis, problem }) => {
    const image = basis.space.zeros();
    // A Rayleigh quotient is free of the rounding that large values leave in the projection.
    const values = new Float64Array(k).map((_, j) => {
      problem.apply(basis.at(j), image);
      return basis.space.dot(basis.weighted(basis.at(j)), image);
    });
    const order = bestFirst(values.map((value) => problem.merit(value, 0)));
    return {
      values: Float64Array.from(order, (j) => values[j]),
      vectors: selectColumns(copyOut(basis.vectors.columns(0, k)), order),
    };
  });
}

function widthOf(n: number, k: number, { basisSize, maxIterations = Infinity }: LanczosOptions): number {
  if (basisSize !== undefined) return requireSize('basisSize', basisSize, Math.min(n, k + 4));
  // A low cap is meant for a search that keeps every vector.
  const whole = maxIterations <= 500 ? Math.min(maxIterations, Math.floor(2 ** 26 / n)) : 0;
  return Math.max(2 * k + 30, whole, n <= 128 ? n : n <= 4096 ? 60 : 0);
}

function iterate<R>(
  { name, operator, metric, mindsFaintValues }: EigenTask,
  kind: Pick<EigenProblem, 'symmetric' | 'ritzForm'>,
  count: number,
  options: LanczosOptions,
  finish: (method: KrylovSchur) => R,
): R & KrylovResult {
  const { n } = operator,
    defaultCap = Math.max(10_000, 100 * requireCount(count, n));
  const merit = MERITS[requireChoice('which', options.which ?? 'magnitude', Object.keys(MERITS))];
  const cap = requireSize('maxIterations', options.maxIterations ?? defaultCap, count),
    width = widthOf(n, count, options),
    capacity = KrylovSchur.capacity(n, count, width);
  const room = operator.room + (metric?.room ?? 0) + KrylovSchur.room(n, capacity) + roomFor(n, 4);

  return withEntries(room, (ws) => {
    const basis = new Basis(new Space(ws, n), capacity, metric?.bind(ws));
    const problem = {
      ...kind,
      apply: operator.bind(ws),
      merit,
      fresh: startVectors(n, options),
      count,
      width,
    };
    const searchWith = (noise: number | undefined, firstCap: number): Outcome =>
      searchAll(
        new KrylovSchur(basis, { ...problem, noise }),
        (isFirst) =>
          new Progress(name, { ...options, maxIterations: isFirst ? firstCap : Math.max(cap, defaultCap) }),
      );

    let { method, report, krylovSpace } = searchWith(undefined, cap);
    const faint = mindsFaintValues && report.converged ? faintValues(method) : [];
    if (faint.length > 0) {
      const noise = Math.max(EPSILON * EPSILON * method.norm, Math.min(...faint.map(({ noise }) => noise)));
      let before = 0,
        lost: FaintValue | undefined;
      for (let attempt = 0; attempt === 0 || (lost && attempt < FAINT_ATTEMPTS); attempt++) {
        before += report.iterations;
        ({ method, report } = searchWith(noise, Math.max(cap, defaultCap)));
        lost = settleFaintValues(method, () => new Progress(name, { partial: true }));
      }
      if (lost && !options.partial) {
        throw new ConvergenceError(
          `${name} cannot tell an eigenvalue near ${lost.value.toPrecision(2)} from the rounding of one near ` +
            `${method.norm.toPrecision(2)}; the lanczos of @grid/linalg/sparse finds it with { shift }`,
        );
      }
      report = { ...report, iterations: before + report.iterations, converged: report.converged && !lost };
      krylovSpace = undefined;
    }
    return { ...finish(method), ...(krylovSpace ?? spanOf(method)), ...report };
  });
}

/** Whether a search finds a value just under the rounding of the largest depends on its start, so it gets a few. */
const FAINT_ATTEMPTS = 3;

type Span = Pick<KrylovResult, 'basis' | 'projection'>;

interface Outcome {
  readonly method: KrylovSchur;
  readonly report: IterationReport;
  /** Where one search without a restart found everything. */
  readonly krylovSpace: Span | undefined;
}

function spanOf(method: KrylovSchur): Span {
  return { basis: copyOut(method.basis.vectors.columns(0, method.size)), projection: method.projection() };
}

/** Searches and locks, until a search from a fresh vector finds nothing better. */
function searchAll(method: KrylovSchur, newProgress: (isFirst: boolean) => Progress): Outcome {
  const progress = newProgress(true),
    first = method.search(progress);
  let report = progress.report,
    krylovSpace = method.restarts === 0 ? spanOf(method) : undefined;
  method.lock(first);
  // One start vector reaches one copy of each value, and none of a value that it holds nothing of.
  while (report.converged && method.locked < method.basis.space.n) {
    const look = newProgress(false),
      standing = method.search(look);
    if (standing.wanted === 0 && look.report.converged) break;
    report = {
      iterations: report.iterations + look.iterations,
      residual: Math.max(report.residual, standing.residual),
      converged: look.report.converged,
    };
    if (standing.wanted > 0) method.lock(standing);
    krylovSpace = undefined;
  }
  method.size = method.locked;
  return { method, report, krylovSpace };
}
