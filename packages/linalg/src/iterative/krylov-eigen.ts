import { requireChoice, requireOptions, requireSize } from '@grid/core/kernel';
import { type Eig, eig } from '../dense/decompositions/eig.js';
import { type Eigh, eigh } from '../dense/decompositions/eigh.js';
import { matmul } from '../dense/products/matmul.js';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import { EPSILON } from '../kernels/scalar/float.js';
import { largestOf } from '../kernels/scalar/vector-norm.js';
import { selectColumns } from '../matrix/arrange.js';
import { Matrix } from '../matrix/matrix.js';
import {
  type EigenIterationOptions,
  type LinearOperator,
  operatorOf,
  requireCount,
  startVectors,
} from './operator.js';
import { type IterationReport, Progress } from './progress.js';
import { divideBy, lengthOf, orthogonalize } from './vectors.js';

export interface LanczosOptions extends EigenIterationOptions {
  /** Which end of the spectrum: by modulus, or by real part. @defaultValue `'magnitude'` */
  readonly which?: 'magnitude' | 'largest' | 'smallest';
}

const LANCZOS_OPTIONS = ['which', 'size', 'start', 'tolerance', 'maxIterations', 'partial', 'seed', 'random'];

export type ArnoldiOptions = LanczosOptions;

interface KrylovResult extends IterationReport {
  /** Orthonormal columns that span the Krylov space, one for each iteration. */
  readonly basis: Matrix;
  /** basisᵀ·a·basis: tridiagonal from `lanczos`, and Hessenberg from `arnoldi`. */
  readonly projection: Matrix;
}

export type LanczosResult = Eigh & KrylovResult;
export type ArnoldiResult = Eig & KrylovResult;

/** Every basis vector is kept, so the cap also bounds the memory. */
const DEFAULT_CAP = 500;

/**
 * k eigenvalues from one end of a symmetric matrix's spectrum, the most extreme first, by Lanczos's method with
 * full reorthogonalisation. `residual` is the largest ‖a·x − λ·x‖ over the largest |λ|, and the cap is 500.
 * Like any method with one start vector it can miss copies of a repeated value; `subspaceIteration` does not.
 */
export function lanczos(a: LinearOperator, k: number, options: LanczosOptions = {}): LanczosResult {
  requireOptions(options, LANCZOS_OPTIONS);
  const { values, vectors, ...rest } = iterate('lanczos', a, k, options);
  return { values: values.re, vectors: vectors.re, ...rest };
}

/** As `lanczos`, for any square matrix, by Arnoldi's method. Values and vectors are complex. */
export function arnoldi(a: LinearOperator, k: number, options: ArnoldiOptions = {}): ArnoldiResult {
  requireOptions(options, LANCZOS_OPTIONS);
  return iterate('arnoldi', a, k, options);
}

function iterate(
  name: 'lanczos' | 'arnoldi',
  a: LinearOperator,
  k: number,
  options: LanczosOptions,
): ArnoldiResult {
  const symmetric = name === 'lanczos';
  const { n, apply } = operatorOf(name, a, options.size ?? options.start?.length, symmetric);
  const which = requireChoice('which', options.which ?? 'magnitude', ['magnitude', 'largest', 'smallest']);
  const progress = new Progress(name, options, Math.max(DEFAULT_CAP, 2 * requireCount(k, n)));
  requireSize('maxIterations', progress.cap, k);
  const fresh = startVectors(n, options);
  const vectors = [fresh()],
    columns: number[][] = [];

  for (let nextCheck = k; ;) {
    let w = apply(vectors[columns.length]);
    const noise = 4 * EPSILON * lengthOf(w),
      column = orthogonalize(w, vectors),
      m = ++progress.iterations;
    const link = m < n && lengthOf(w) > noise ? lengthOf(w) : 0;
    columns.push([...column, link]);

    // The small eigenproblem costs m³, so it is solved at growing intervals.
    if (m >= nextCheck || m === n || m === progress.cap) {
      nextCheck = Math.ceil(1.25 * m);
      const projection = projectionOf(columns, symmetric),
        ritz = ritzPairs(projection, symmetric);
      const moduli = ritz.values.re.map((re, i) => Math.hypot(re, ritz.values.im[i]));
      const merit =
        which === 'magnitude' ? moduli : ritz.values.re.map((re) => (which === 'largest' ? re : -re));
      const wanted = [...merit.keys()].sort((i, j) => merit[j] - merit[i]).slice(0, k);
      const error =
        link *
        Math.max(
          ...wanted.map((j) => Math.hypot(ritz.vectors.re.at(m - 1, j), ritz.vectors.im.at(m - 1, j))),
        );
      if (progress.isDone(error === 0 ? 0 : error / (largestOf(moduli) || link))) {
        const basis = Matrix.fromColumns(vectors);
        return {
          values: mapParts(ritz.values, (part) => Float64Array.from(wanted, (j) => part[j])),
          vectors: mapParts(ritz.vectors, (part) => matmul(basis, selectColumns(part, wanted))),
          basis,
          projection,
          ...progress.report,
        };
      }
    }
    // An invariant subspace has ended this chain, so another starts outside it.
    if (link === 0) orthogonalize((w = fresh()), vectors);
    vectors.push(divideBy(w, lengthOf(w)));
  }
}

function projectionOf(columns: number[][], symmetric: boolean): Matrix {
  const entry = (i: number, j: number): number => columns[j][i] ?? 0;
  return Matrix.generate(columns.length, columns.length, (i, j) =>
    symmetric && i < j ? entry(j, i) : entry(i, j),
  );
}

function ritzPairs(projection: Matrix, symmetric: boolean): Eig {
  if (!symmetric) return eig(projection);
  const { values, vectors } = eigh(projection),
    m = values.length;
  return {
    values: { re: values, im: new Float64Array(m) },
    vectors: { re: vectors, im: Matrix.zeros(m, m) },
  };
}

function mapParts<A, B>({ re, im }: ComplexParts<A>, change: (part: A) => B): ComplexParts<B> {
  return { re: change(re), im: change(im) };
}
