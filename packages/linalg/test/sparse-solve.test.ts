import { LimitError, NotPositiveDefiniteError, SingularMatrixError } from '@grid/core';
import * as linalg from '@grid/linalg';
import * as sparse from '@grid/linalg/sparse';
import { corpusJson, corpusText, describeCorpus } from '@grid/tooling/corpus';
import { describe, expect, it } from 'vitest';
import {
  backwardError,
  definite,
  diagonal,
  expectClose,
  expectDirectSolves,
  expectLeastSquares,
  fromEntries,
  scattered,
  wave,
} from './support/sparse.js';

const { SparseMatrix } = sparse;
const poisson = sparse.gridLaplacian({ width: 24, height: 17 });
const b = wave(poisson.rows);

describe('direct solvers', () => {
  it.each([0, 1, 2, 5, 33, 120])('solve every kind of matrix of size %i', (n) =>
    expectDirectSolves(n, n + 1),
  );

  it('take several right-hand sides, at any scale', () => {
    const x = scattered(poisson.rows, 3, 900, 1).toDense();
    for (const scale of [1, 1e-200, 1e200]) {
      const a = poisson.scale(scale),
        right = sparse.matmul(a, x);
      for (const found of [sparse.solve(a, right), sparse.lu(a).solve(right)])
        expectClose(found.data, x.data, 1e-12);
    }
  });

  it('reuse an analysis for new values, but not for a new pattern', () => {
    const analysis = sparse.analyzeCholesky(poisson),
      heavier = poisson.add(diagonal(b.map(Math.abs)));
    expect(backwardError(heavier, sparse.cholesky(heavier, { analysis }).solve(b), b)).toBeLessThan(1e-15);
    expect(() => sparse.cholesky(sparse.matmul(poisson, poisson), { analysis })).toThrow(
      'outside the pattern',
    );
  });

  it('put a dense row last, where it fills nothing', () => {
    const n = 5000,
      spokes = fromEntries(
        n,
        n,
        Array.from({ length: n - 1 }, (_, i) => [0, i + 1, 1e-3]),
      );
    const arrow = spokes.add(spokes.transpose()).add(SparseMatrix.identity(n));
    expect(sparse.cholesky(arrow).nonZeros).toBe(2 * n - 1);
    expect(sparse.lu(sparse.selectRows(arrow, [...wave(n).keys()].reverse())).nonZeros).toBeLessThan(4 * n);
  });

  it('solve a matrix whose entries grow under partial pivoting', () => {
    const a = SparseMatrix.from(
      linalg.Matrix.generate(90, 90, (i, j) => (i === j || j === 89 ? 1 : i > j ? -1 : 0)),
    );
    expectClose(sparse.solve(a, sparse.matvec(a, wave(90))), wave(90), 1e-12);
  });

  it('name the row of a matrix that they refuse', () => {
    expect(() => sparse.cholesky(diagonal([1, 2, -3, 4]))).toThrow(/not positive definite.*row 2/);
    const full = SparseMatrix.from(
      linalg.Matrix.generate(40, 40, (i, j) => (i !== j ? 1 : i === 17 ? -1 : 50)),
    );
    expect(() => sparse.cholesky(full)).toThrow(/row 17/);
    expect(() =>
      sparse.cholesky([
        [1, 2],
        [0, 1],
      ]),
    ).toThrow(/symmetric.*row 0, column 1/);
    expect(() => sparse.lu(diagonal([1, 0, 1]))).toThrow('row 1 is all zeros');
    expect(() =>
      sparse.solve(
        [
          [5, 0, 0],
          [0, 1, 2],
          [0, 2, 4],
        ],
        [1, 1, 1],
      ),
    ).toThrow(/singular: row [12]/);
    expect(() => sparse.solve(sparse.gridLaplacian({ width: 24, height: 17 }, { edge: 'none' }), b)).toThrow(
      SingularMatrixError,
    );
    for (const factor of [sparse.cholesky, sparse.lu])
      expect(() => factor(poisson, { maxBytes: 9999 })).toThrow(LimitError);
  });
});

describe('iterative solvers', () => {
  const n = poisson.rows;
  const drift = poisson.add(
    SparseMatrix.fromDiagonals({ rows: n, cols: n, offsets: [-1, 1], diagonals: [-0.4, 0.4] }),
  );

  it.each([
    ['conjugateGradient', poisson, sparse.incompleteCholesky],
    ['minres', poisson, sparse.incompleteCholesky],
    ['gmres', drift, sparse.incompleteLu],
    ['bicgstab', drift, sparse.incompleteLu],
  ])('%s takes a sparse matrix and each preconditioner', (name, a, incomplete) => {
    const runs = [undefined, sparse.jacobiPreconditioner(a), incomplete(a), sparse.lu(a)].map(
      (preconditioner) => linalg[name](a, b, { preconditioner }),
    );
    for (const { x } of runs) expect(backwardError(a, x, b)).toBeLessThan(1e-9);
    expect(runs[2].iterations).toBeLessThan(runs[0].iterations / 2);
    expect(runs[3].iterations).toBe(1);
  });

  it('minres and bicgstab take an indefinite matrix, and the stationary methods a sparse one', () => {
    const a = poisson.subtract(SparseMatrix.identity(n).scale(0.3)),
      dominant = drift.add(SparseMatrix.identity(n));
    for (const solve of [linalg.minres, linalg.bicgstab])
      expect(backwardError(a, solve(a, b).x, b)).toBeLessThan(1e-9);
    for (const solve of [linalg.jacobi, linalg.gaussSeidel])
      expect(backwardError(dominant, solve(dominant, b).x, b)).toBeLessThan(1e-9);
    expectClose(
      linalg.bicgstab(
        [
          [0, 1],
          [-1, 0],
        ],
        [1, 2],
      ).x,
      [-2, 1],
      1e-9,
    );
    expect(() => linalg.minres(drift, b)).toThrow(/symmetric/);
  });

  it('an incomplete factor is exact without fill, and shifts past a breakdown', () => {
    const band = sparse.gridLaplacian({ width: n, height: 1 });
    for (const factor of [sparse.incompleteCholesky, sparse.incompleteLu])
      expect(backwardError(band, factor(band).solve(b), b)).toBeLessThan(1e-15);
    // Kershaw's matrix
    expect(
      sparse.incompleteCholesky([
        [3, -2, 0, 2],
        [-2, 3, -2, 0],
        [0, -2, 3, -2],
        [2, 0, -2, 3],
      ]).shift,
    ).toBeGreaterThan(0);
    expect(() => sparse.incompleteCholesky(definite(5, 1).scale(-1))).toThrow(NotPositiveDefiniteError);
    expect(() =>
      sparse.incompleteLu([
        [0, 1],
        [1, 0],
      ]),
    ).toThrow('row 0');
  });

  it.each([
    [30, 12],
    [12, 30],
    [1, 1],
  ])('lstsq and truncatedSvd match the dense SVD at %i×%i', (rows, cols) =>
    expectLeastSquares(rows, cols, 1),
  );

  it('lstsq damps, and fits a short column as well as a long one', () => {
    expectClose(sparse.lstsq(diagonal([1, 2]), [1, 1], { damping: 2 }).x, [1 / 5, 2 / 8], 1e-12);
    for (const scaleColumns of [false, true])
      expect(
        sparse.lstsq(
          [
            [1e12, 0],
            [0, 1],
            [0, 1],
          ],
          [1, 1, 3],
          { scaleColumns },
        ).x[1],
      ).toBeCloseTo(2, 8);
  });
});

describeCorpus('the sparse corpus', () => {
  it.each([
    'adder_dcop_05',
    'bayer10',
    'bcspwr10',
    'bcsstk13',
    'cryg2500',
    'hangGlider_2',
    'rajat19',
    'watt_2',
  ])('%s matches SuperLU and ARPACK', (name) => {
    const expected = corpusJson('sparse/expected.json')[`${name}.mtx`],
      a = sparse.parseMatrixMarket(corpusText(`sparse/${name}.mtx`));
    expect(a.nonZeros).toBe(expected.nonZeros);
    expect(sparse.norm(a) / expected.frobenius).toBeCloseTo(1, 12);
    const values = expected.largestEigenvalues;
    if (values) expectClose(linalg.lanczos(a, 5, { which: 'largest' }).values, values, 1e-12 * values[0]);
    if (expected.singular) return expect(() => sparse.lu(a)).toThrow(SingularMatrixError);
    const factor = name === 'bcsstk13' ? sparse.cholesky(a) : sparse.lu(a);
    expect(backwardError(a, factor.solve(wave(a.rows)), wave(a.rows))).toBeLessThan(1e-14);
    expect(factor.nonZeros).toBeLessThan(expected.superLuEntries);
  });
});
