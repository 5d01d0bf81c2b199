import * as linalg from '@grid/linalg';
import * as math from 'mathjs';
import * as ml from 'ml-matrix';
import numeric from 'numeric';
import type { Operation, Problem } from './problems.js';

/** Does the timed work, and gives a function for the numbers by which results are compared, untimed. */
export type Job = () => () => ArrayLike<number>;

/** Each library gets its input in its own container, made before the clock starts. */
export type Library = (problem: Problem) => Partial<Record<Operation, Job>>;

/** A peer may have to load first, and fail to on an older Node. */
type PeerLibrary = (problem: Problem) => ReturnType<Library> | Promise<ReturnType<Library>>;

function job<R>(work: () => R, digest: (result: R) => ArrayLike<number>): Job {
  return () => {
    const result = work();
    return () => digest(result);
  };
}

const diagonal = (rows: number[][]): number[] => rows.map((row, i) => Math.abs(row[i]));
const ascending = (values: ArrayLike<number>): Float64Array => Float64Array.from(values).sort();

/** Our own calls, on this build or on another. */
export function buildOf(grid: typeof linalg): Library {
  return (problem) => jobsOf(grid, problem);
}

export const ours = buildOf(linalg);

function jobsOf(grid: typeof linalg, problem: Problem): ReturnType<Library> {
  const [a, b] = [problem.a, problem.b].map((matrix) => grid.Matrix.wrap(matrix));
  const rhs = b.data.slice(0, b.cols);
  return {
    matmul: job(
      () => grid.matmul(a, b),
      (c) => c.toRows()[0],
    ),
    solve: job(
      () => grid.solve(a, rhs),
      (x) => x,
    ),
    cholesky: job(
      () => grid.cholesky(a).l,
      (l) => diagonal(l.toRows()),
    ),
    qr: job(
      () => {
        const { q, r } = grid.qr(a);
        return { q, r };
      },
      ({ r }) => diagonal(r.toRows()),
    ),
    svd: job(
      () => grid.svd(a),
      ({ s }) => s,
    ),
    eigh: job(
      () => grid.eigh(a),
      ({ values }) => values,
    ),
    eig: job(
      () => grid.eig(a),
      ({ values }) => ascending(values.re),
    ),
  };
}

export const mlMatrix: Library = (problem) => {
  const a = new ml.Matrix(problem.a.toRows()),
    b = new ml.Matrix(problem.b.toRows());
  const rhs = ml.Matrix.columnVector(b.getRow(0));
  const eigen = job(
    () => {
      const { realEigenvalues, eigenvectorMatrix } = new ml.EVD(a);
      return { realEigenvalues, eigenvectorMatrix };
    },
    ({ realEigenvalues }) => ascending(realEigenvalues),
  );
  return {
    matmul: job(
      () => a.mmul(b),
      (c) => c.getRow(0),
    ),
    solve: job(
      () => ml.solve(a, rhs),
      (x) => x.getColumn(0),
    ),
    cholesky: job(
      () => new ml.CHO(a).lowerTriangularMatrix,
      (l) => l.diag(),
    ),
    qr: job(
      () => {
        const { orthogonalMatrix: q, upperTriangularMatrix: r } = new ml.QR(a);
        return { q, r };
      },
      ({ r }) => diagonal(r.to2DArray()),
    ),
    svd: job(
      () => new ml.SVD(a),
      (result) => result.diagonal,
    ),
    eigh: eigen,
    eig: eigen,
  };
};

const mathjs: Library = (problem) => {
  // Its functions take complex entries wherever they take numbers.
  const [a, b] = [problem.a, problem.b].map((re, k) => {
    const im = problem.imaginary?.[k];
    return re
      .toRows()
      .map((row, i) => (im ? row.map((x, j) => math.complex(x, im.at(i, j))) : row)) as number[][];
  });
  const eigen = job(
    () => math.eigs(a),
    ({ values }) =>
      ascending(
        (values as (math.Complex | number)[]).map((value) => (typeof value === 'number' ? value : value.re)),
      ),
  );
  return {
    matmul: job(
      () => math.multiply(a, b),
      (c) => c[0],
    ),
    solve: job(
      () => math.lusolve(a, b[0]),
      (x) => (x as number[][]).flat(),
    ),
    qr: job(
      () => math.qr(a),
      ({ R }) => diagonal(R as number[][]),
    ),
    eigh: eigen,
    eig: eigen,
  };
};

const numericJs: Library = (problem) => {
  // Its generated functions look the library up as a global.
  Object.assign(globalThis, { numeric });
  const a = problem.a.toRows(),
    b = problem.b.toRows();
  const eigen = job(
    () => numeric.eig(a),
    ({ lambda }) => ascending(lambda.x as number[]),
  );
  return {
    matmul: job(
      () => numeric.dot(a, b),
      (c) => (c as number[][])[0],
    ),
    solve: job(
      () => numeric.solve(a, b[0]),
      (x) => x,
    ),
    svd: job(
      () => numeric.svd(a),
      ({ S }) => S,
    ),
    eigh: eigen,
    eig: eigen,
  };
};

/** What we call of numpy-ts, whose own declarations do not resolve under Node's module rules. */
interface NumpyTs {
  array(values: number[] | number[][]): unknown;
  matmul(a: unknown, b: unknown): unknown;
  linalg: Record<Exclude<Operation, 'matmul'>, (...args: unknown[]) => unknown>;
}

const numpyTs: PeerLibrary = async (problem) => {
  const np = (await import('numpy-ts')) as unknown as NumpyTs;
  const a = np.array(problem.a.toRows()),
    b = np.array(problem.b.toRows()),
    rhs = np.array(problem.b.toRows()[0]);
  const rows = (array: unknown): number[][] => (array as { toArray(): number[][] }).toArray();
  const field = (result: unknown, name: string): unknown => (result as Record<string, unknown>)[name];
  const values = (array: unknown): number[] => rows(array).flat();
  return {
    matmul: job(
      () => np.matmul(a, b),
      (c) => rows(c)[0],
    ),
    solve: job(() => np.linalg.solve(a, rhs), values),
    cholesky: job(
      () => np.linalg.cholesky(a),
      (l) => diagonal(rows(l)),
    ),
    qr: job(
      () => np.linalg.qr(a),
      (result) => diagonal(rows(field(result, 'r'))),
    ),
    svd: job(
      () => np.linalg.svd(a, false),
      (result) => values(field(result, 's')),
    ),
    eigh: job(
      () => np.linalg.eigh(a),
      (result) => ascending(values(field(result, 'w'))),
    ),
    eig: job(
      () => np.linalg.eig(a),
      (result) => ascending(values(field(result, 'w'))),
    ),
  };
};

/** It needs Node 24, for `Float16Array`. */
const jaxJs: PeerLibrary = async (problem) => {
  const { init, defaultDevice, numpy: np } = await import('@jax-js/jax');
  await init('wasm');
  defaultDevice('wasm');
  const [a, b] = [problem.a, problem.b].map(({ rows, cols, data }) =>
    np.array(data.slice(), { shape: [rows, cols], dtype: np.float64 }),
  );
  const n = problem.a.rows,
    rhs = np.array(problem.b.data.slice(0, n), { dtype: np.float64 });
  // Its arrays are lazy, so reading the result is part of the work.
  const read = (array: typeof a): Float64Array => array.dataSync() as Float64Array;
  const firstRow = (values: ArrayLike<number>): number[] => Array.from({ length: n }, (_, i) => values[i]);
  return {
    matmul: job(() => read(np.matmul(a.ref, b.ref)), firstRow),
    solve: job(() => read(np.linalg.solve(a.ref, rhs.ref)), firstRow),
    cholesky: job(
      () => read(np.linalg.cholesky(a.ref)),
      (l) => Array.from({ length: n }, (_, i) => l[i * (n + 1)]),
    ),
    svd: job(() => np.linalg.svd(a.ref).map(read)[1], firstRow),
    eigh: job(() => np.linalg.eigh(a.ref).map(read)[0], firstRow),
  };
};

export const PEERS: Record<string, PeerLibrary> = {
  'ml-matrix': mlMatrix,
  mathjs,
  numeric: numericJs,
  'numpy-ts': numpyTs,
  'jax-js': jaxJs,
};
