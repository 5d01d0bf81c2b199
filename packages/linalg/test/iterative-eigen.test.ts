import { ConvergenceError } from '@grid/core';
import * as linalg from '@grid/linalg';
import * as sparse from '@grid/linalg/sparse';
import { describe, expect, it } from 'vitest';
import { diagonal, expectClose, expectExtremes, fromEntries, scattered } from './support/sparse.js';

const line = (n) =>
  sparse.SparseMatrix.fromDiagonals({ rows: n, cols: n, offsets: [-1, 0, 1], diagonals: [-1, 2, -1] });
const lineValue = (n, j) => 2 - 2 * Math.cos((j * Math.PI) / (n + 1));
/** The penalty holds the first node at 0, which leaves a line of n − 1. */
const pinned = (n, penalty) => line(n).add(fromEntries(n, n, [[0, 0, penalty]]));

describe('a small value beside a huge one', () => {
  it.each([
    [diagonal([1, 2, 3, 1e12]), 1],
    [pinned(50, 1e10), lineValue(49, 1)],
    [pinned(50, 1e14), lineValue(49, 1)],
    [pinned(200, 1e10), lineValue(199, 1)],
  ])('is judged against itself: %#', (a, expected) => {
    expectClose(linalg.lanczos(a, 1, { which: 'smallest' }).values, [expected], 1e-6 * expected);
    expectClose(linalg.arnoldi(a, 1, { which: 'smallest' }).values.re, [expected], 1e-6 * expected);
    expect(linalg.inverseIteration(a.toDense()).value / expected).toBeCloseTo(1, 8);
  });

  it('is found whatever the start', () => {
    const expected = lineValue(29, 1);
    for (let seed = 1; seed <= 12; seed++)
      expectClose(
        linalg.lanczos(pinned(30, 1e14), 1, { which: 'smallest', seed }).values,
        [expected],
        1e-6 * expected,
      );
  });

  it('is found by subspace iteration', () => {
    const a = diagonal([...Array(30).keys(), 1e12]);
    expectClose(linalg.subspaceIteration(a, 3).values.slice(1), [29, 28], 1e-7);
  });

  it.each([1e20, 1e30])('is refused where the rounding of %d hides it, and found with a shift', (penalty) => {
    const a = pinned(50, penalty).add(fromEntries(50, 50, [[49, 49, penalty]]));
    for (const method of [linalg.lanczos, linalg.arnoldi])
      expect(() => method(a, 1, { which: 'smallest' })).toThrow(ConvergenceError);
    expectClose(sparse.lanczos(a, 1, { shift: 0 }).values, [lineValue(48, 1)], 1e-14);
    expect(linalg.inverseIteration(a.toDense()).value).toBeCloseTo(lineValue(48, 1), 12);
  });
});

describe('a function with a penalty', () => {
  const n = 30,
    along = (u, penalty) => (x) => {
      const force = penalty * linalg.dot(u, x);
      return sparse.matvec(line(n), x).map((entry, i) => entry + force * u[i]);
    };
  const constraints = {
    pin: Float64Array.from({ length: n }, (_, i) => Number(i === 0)),
    tie: Float64Array.from({ length: n }, (_, i) => Number(i === 1) - Number(i === 15)),
  };

  it.each(Object.keys(constraints))('gives the right value or says that it has none: %s', (name) => {
    const u = constraints[name],
      free = linalg.nullSpace([[...u]]),
      limit = linalg.symmetricEigenvalues(
        linalg.matmul(free, sparse.matmul(line(n), free), { transposeA: true }),
      );
    for (const penalty of [1e12, 1e14, 1e16, 1e22, 1e30, 1e100]) {
      const options = { size: n, partial: true },
        lowest = { ...options, which: 'smallest' };
      for (const [{ values, converged }, expected] of [
        [linalg.lanczos(along(u, penalty), 1, lowest), limit[0]],
        [linalg.arnoldi(along(u, penalty), 1, lowest), limit[0]],
        [linalg.subspaceIteration(along(u, penalty), 2, { ...options, maxIterations: 100 }), limit.at(-1)],
      ]) {
        if (converged || penalty === 1e12) expect((values.re ?? values).at(-1) / expected).toBeCloseTo(1, 8);
      }
    }
  });
});

it('subspace iteration keeps small values in order beside several penalties', () => {
  const penalties = [0, 1, 2].map((i) => [i, i, 1e32 * (1 + i / 7) ** 2]),
    a = line(14).add(fromEntries(14, 14, penalties));
  for (let seed = 0; seed < 10; seed++)
    expect(linalg.subspaceIteration(a, 4, { seed }).values[3]).toBeCloseTo(lineValue(11, 11), 8);
});

it('inverse iteration beside a penalty goes on while its residual rises', () => {
  const a = linalg.Matrix.diagonal([1, 1.1, 1.2, 1e20]);
  for (let seed = 0; seed < 10; seed++) expect(linalg.inverseIteration(a, { seed }).value).toBeCloseTo(1, 10);
});

it('is not misled by a matrix that was drawn with the same seed', () => {
  const a = linalg.gram(linalg.randomNormal({ rows: 3, cols: 20, seed: 2 }));
  expectClose(linalg.lanczos(a, 5, { which: 'smallest', seed: 2 }).values, [0, 0, 0, 0, 0], 1e-13);
});

it('accepts values that fade into the rounding of a dense matrix', () => {
  const hilbert = linalg.Matrix.generate(20, 20, (i, j) => 1 / (i + j + 1));
  expectClose(linalg.lanczos(hilbert, 20).values.sort(), linalg.symmetricEigenvalues(hilbert), 1e-14);
});

it('takes a value of 0 for what it is', () => {
  const chain = sparse.SparseMatrix.fromDiagonals({
    rows: 9,
    cols: 9,
    offsets: [0, 1],
    diagonals: [[0, -1, -2, -3, -4, -5, -6, -7, -8], 1],
  });
  expectClose(linalg.arnoldi(chain, 1, { which: 'largest' }).values.re, [0], 1e-13);
  expectExtremes(diagonal([0, 0, 0, 0, 0, 0, 1]), 3);
  expectExtremes(diagonal([0, 1, 2, 1e12]), 2, { which: 'smallest' });
});

it('finds every copy of a repeated value', () => {
  expectClose(linalg.lanczos(diagonal([1, 2, 3, 3]), 2).values, [3, 3], 1e-14);
  expectExtremes(sparse.gridLaplacian({ width: 31, height: 1 }, { edge: 'repeat' }), 4);
  expectExtremes(sparse.gridLaplacian({ width: 7, height: 7 }, { edge: 'none' }), 6, {
    which: 'smallest',
    basisSize: 16,
  });
  expectExtremes(sparse.kronecker(diagonal([1, 1]), scattered(20, 20, 120, 1)), 4, { basisSize: 20 });
  expectExtremes(diagonal([0, 0, 0]), 2);
});

it('looks past a start in an invariant subspace', () => {
  const a = diagonal([...Array(20).keys()]),
    start = Array.from({ length: 20 }, (_, i) => (i === 18 ? 1 : 0));
  expectClose(linalg.lanczos(a, 1, { start }).values, [19], 1e-12);
  expectClose(linalg.arnoldi(a, 1, { start }).values.re, [19], 1e-12);
  expectClose(linalg.subspaceIteration(a, 1, { start }).values, [19], 1e-12);
  expect(linalg.powerIteration(a, { start }).value).toBeCloseTo(19, 12);
  expect(linalg.inverseIteration(a.toDense(), { start, shift: 3.2 }).value).toBeCloseTo(3, 12);
  expectClose(linalg.lanczos(line(10), 1, { start: Array(10).fill(1) }).values, [lineValue(10, 10)], 1e-13);
});

it('keeps its basis small however long it runs, and whole under a low cap', () => {
  const { values, iterations, basis } = linalg.lanczos(line(200), 2, { basisSize: 20 });
  expectClose(values, [lineValue(200, 200), lineValue(200, 199)], 1e-12);
  expect(iterations).toBeGreaterThan(200);
  expect(basis.cols).toBeLessThanOrEqual(20);
  const cut = linalg.lanczos(line(200), 2, { maxIterations: 70, partial: true });
  expect(cut).toMatchObject({ iterations: 70, converged: false, basis: { cols: 70 } });
  expect(() => linalg.arnoldi(line(200), 2, { maxIterations: 20 })).toThrow(ConvergenceError);
});

it('inverse iteration survives pivots that grow', () => {
  const a = linalg.Matrix.generate(80, 80, (i, j) => (i === j || j === 79 ? 1 : i > j ? -1 : 0));
  const wide = linalg
    .blockDiagonal([a, [[0.5]]])
    .add(linalg.Matrix.generate(81, 81, (i, j) => (j === 80 && i < 80 ? Math.cos(i) : 0)));
  expect(linalg.inverseIteration(wide).value).toBeCloseTo(0.5, 9);
});

describe("the sparse entry's lanczos", () => {
  it('finds the values around a shift, also one that is an eigenvalue', () => {
    const near = (options) => sparse.lanczos(line(60), 2, options).values.sort();
    const shift = lineValue(60, 20) + 1e-3;
    expectClose(near({ shift, which: 'largest' }), [lineValue(60, 21), lineValue(60, 22)], 1e-12);
    expectClose(near({ shift, which: 'smallest' }), [lineValue(60, 19), lineValue(60, 20)], 1e-12);
    const free = sparse.gridLaplacian({ width: 9, height: 9 }, { edge: 'mirror' });
    expectClose(sparse.lanczos(free, 3, { shift: 0 }).values, [0, lineValue(8, 1), lineValue(8, 1)], 1e-11);
  });

  it('keeps its accuracy with the shift on or beside a value inside the spectrum', () => {
    const half = scattered(30, 30, 120, 1),
      a = half.add(half.transpose()),
      all = linalg.symmetricEigenvalues(a.toDense());
    for (let j = 5; j < 25; j += 2) {
      const shift = all[j],
        nearest = all.toSorted((p, q) => Math.abs(p - shift) - Math.abs(q - shift));
      for (const [options, expected] of [
        [{ shift }, [shift, nearest[1]]],
        [{ shift: shift + 1e-12, which: 'largest' }, [all[j + 1], all[j + 2]]],
        [{ shift: shift + 1e-12, which: 'smallest' }, [shift, all[j - 1]]],
      ]) {
        const { values, vectors } = sparse.lanczos(a, 2, options);
        expectClose(values, expected, 1e-9);
        expectClose(sparse.matmul(a, vectors).data, vectors.multiply(values).data, 1e-8);
      }
    }
  });

  it.each([undefined, 0])(
    'refuses a singular b whose pivots rounding leaves positive, with the shift %s',
    (shift) => {
      const b = linalg.Matrix.ones(2, 2).multiply(2);
      expect(() => sparse.lanczos(line(2), 1, { b, shift })).toThrow(/b is not positive definite.*row/);
    },
  );

  it.each([{ shift: 0 }, { which: 'smallest' }])(
    'solves K·x = λ·M·x for a string of linear elements: %o',
    (options) => {
      const b = sparse.SparseMatrix.fromDiagonals({
        rows: 40,
        cols: 40,
        offsets: [-1, 0, 1],
        diagonals: [1, 4, 1],
      });
      const { values, vectors } = sparse.lanczos(line(40), 3, { ...options, b });
      expectClose(
        values,
        [1, 2, 3].map((j) => lineValue(40, j) / (6 - lineValue(40, j))),
        1e-13,
      );
      expectClose(
        linalg.matmul(vectors, sparse.matmul(b, vectors), { transposeA: true }).data,
        linalg.Matrix.identity(3).data,
        1e-12,
      );
      expect(() => sparse.lanczos(line(40), 3, { ...options, b: b.scale(-1) })).toThrow(
        /b is not positive definite.*row/,
      );
    },
  );
});
