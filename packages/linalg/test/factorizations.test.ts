import { DomainError, NotPositiveDefiniteError, ShapeError, SingularMatrixError } from '@grid/core';
import { cholesky, ldl, lu, Matrix, qr } from '@grid/linalg';
import { describe, expect, it } from 'vitest';
import {
  describeBlocked,
  KINDS,
  sequence,
  SHAPES,
  SIZES,
  symmetricPart,
  uniform,
  withEigenvalues,
} from './support/matrices.js';
import {
  build,
  expectBanded,
  expectNear,
  expectOrthonormal,
  expectSolves,
  largest,
  norm1,
  product,
  scaled,
  transposed,
} from './support/reference.js';

const definite = (n) => withEigenvalues(sequence(n, (i) => 1 + i));

describeBlocked('factors', () => {
  it.each(Object.keys(KINDS))('lu rebuilds a matrix that is %s', (kind) => {
    for (const [m, n] of SHAPES) {
      const a = KINDS[kind](m, n);
      const { l, u, permutation } = lu(a);
      expectNear(
        product(l, u),
        build(m, n, (i, j) => a.at(permutation[i], j)),
      );
      expectBanded(l, m, 0);
      expectBanded(u, 0, n);
      expect(largest(l)).toBeLessThanOrEqual(1);
    }
  });

  it.each(Object.keys(KINDS))('qr rebuilds a matrix that is %s', (kind) => {
    for (const [m, n] of SHAPES) {
      for (const options of [{}, { full: true }, { pivot: true }]) {
        const a = KINDS[kind](m, n);
        const { q, r, permutation } = qr(a, options);
        expect(q.cols).toBe(options.full ? m : Math.min(m, n));
        expectNear(
          product(q, r),
          build(m, n, (i, j) => a.at(i, permutation[j])),
        );
        expectOrthonormal(q);
        expectBanded(r, 0, n);
        for (let i = 1; options.pivot && i < r.rows; i++) {
          expect(Math.abs(r.at(i, i))).toBeLessThanOrEqual(
            Math.abs(r.at(i - 1, i - 1)) * (1 + 1e-6) + 1e-15 * largest(a),
          );
        }
      }
    }
  });

  it.each(Object.keys(KINDS))(
    'ldl rebuilds a symmetric matrix that is %s, also with a zero diagonal',
    (kind) => {
      for (const n of SIZES) {
        const whole = symmetricPart(KINDS[kind](n, n));
        for (const a of [whole, build(n, n, (i, j) => (i === j ? 0 : whole.at(i, j)))]) {
          const { l, d, permutation } = ldl(a);
          expectNear(
            product(l, d, transposed(l)),
            build(n, n, (i, j) => a.at(permutation[i], permutation[j])),
          );
          expectBanded(l, n, 0);
          expectBanded(d, 1, 1);
          expect(largest(l)).toBeLessThan(2.79);
        }
      }
    },
  );

  it('ldl counts the signs of the eigenvalues', () => {
    const a = withEigenvalues(sequence(30, (i) => i - 10.5));
    expect(ldl(a).inertia()).toEqual({ positive: 19, negative: 11, zero: 0 });
    expect(
      ldl([
        [0, 3],
        [3, 0],
      ]).det(),
    ).toBe(-9);
    expect(
      ldl([
        [1, 1],
        [1, 1],
      ]).inertia(),
    ).toEqual({ positive: 1, negative: 0, zero: 1 });
  });

  it.each([1, 1e-290, 1e290])('cholesky rebuilds a matrix of scale %d', (scale) => {
    for (const n of [...SIZES, 90]) {
      const a = scaled(definite(n), scale);
      const { l } = cholesky(a);
      expectNear(product(l, transposed(l)), a);
      expectBanded(l, n, 0);
    }
  });

  it('qr solves tall and wide systems', () => {
    const a = uniform(40, 21);
    const [x, y] = [uniform(21, 3), product(a, uniform(21, 3, 2))];
    for (const pivot of [false, true]) {
      expectNear(qr(a, { pivot }).solve(product(a, x)), x);
      // The shortest solution is the one that lies in the span of the rows.
      expectNear(qr(a, { pivot }).solveTransposed(product(transposed(a), y)), y);
      expectNear(qr(transposed(a), { pivot }).solve(product(transposed(a), y)), y);
    }
    expect(() => qr(KINDS.ones(5, 2)).solve([1, 2, 3, 4, 5])).toThrow(SingularMatrixError);
    expect([
      ...qr([
        [1, 0],
        [1, 1e-30],
        [1, 2e-30],
      ]).solve([1, 3, 5]),
    ]).toEqual([expect.closeTo(1, 13), expect.closeTo(2e30, -17)]);
  });
});

const METHODS = {
  lu: [lu, (n) => uniform(n, n)],
  qr: [qr, (n) => uniform(n, n)],
  'pivoted qr': [(a) => qr(a, { pivot: true }), (n) => uniform(n, n)],
  cholesky: [cholesky, definite],
  ldl: [ldl, (n) => symmetricPart(uniform(n, n))],
};

describe.each(Object.keys(METHODS))('the result of %s', (name) => {
  const [factor, example] = METHODS[name];

  describeBlocked('solves', () => {
    it.each([1, 1e-290, 1e290])('both ways, inverts and estimates the condition at scale %d', (scale) => {
      for (const n of SIZES) {
        const [a, b] = [scaled(example(n), scale), uniform(n, 11)];
        const result = factor(a);
        expectSolves(a, result.solve(b), b);
        expectSolves(transposed(a), result.solveTransposed(b), b);
        expectSolves(a, result.inverse(), Matrix.identity(n));
        expect(result.rank()).toBe(n);
        const overestimate = n === 0 ? result.rcond() : result.rcond() * norm1(a) * norm1(result.inverse());
        expect(overestimate).toBeGreaterThan(0.999);
        expect(overestimate).toBeLessThan(4);
      }
    });
  });

  it('gives the determinant, and its logarithm where that overflows', () => {
    const a = Matrix.from([
      [2, 3, 0],
      [3, 9, 1],
      [0, 1, 5],
    ]);
    expect(factor(a).det()).toBeCloseTo(43, 12);
    expect(factor(scaled(a, 1e200)).logDet()).toEqual({
      sign: 1,
      logAbs: expect.closeTo(Math.log(43) + 600 * Math.LN10, 10),
    });
  });

  it('solves a matrix that is merely badly scaled, and gives a vector for a vector', () => {
    const x = factor([
      [2e40, 1],
      [1, 1e-40],
    ]).solve([3e20, 2e-20]);
    expect(x).toBeInstanceOf(Float64Array);
    expect([x[0] * 1e20, x[1] / 1e20]).toEqual([expect.closeTo(1, 13), expect.closeTo(1, 13)]);
  });

  it('solves a larger one too', () => {
    const [a, d] = [example(20), sequence(20, (i) => 10 ** (3 * i))];
    const b = product(a, KINDS.ones(20, 1)).data.map((value, i) => value * d[i]);
    const x = factor(build(20, 20, (i, j) => d[i] * d[j] * a.at(i, j))).solve(b);
    expect([...x].map((value, j) => value * d[j])).toEqual(Array(20).fill(expect.closeTo(1, 10)));
  });

  it('is not reached by later changes to the matrix', () => {
    const a = Matrix.from([
      [4, 0],
      [0, 4],
    ]);
    const result = factor(a);
    a.data.fill(NaN);
    expect([...result.solve([4, 8])]).toEqual([1, 2]);
  });
});

it('refuses what a factorisation cannot do', () => {
  expect(() =>
    cholesky([
      [1, 2],
      [2, 1],
    ]),
  ).toThrow(NotPositiveDefiniteError);
  expect(() =>
    cholesky([
      [1e30, 0, 0],
      [0, 2, 1],
      [0, 0, 2],
    ]),
  ).toThrow(DomainError);
  expect(() =>
    lu([
      [1, 2],
      [2, 4],
    ]).solve([1, 2]),
  ).toThrow(SingularMatrixError);
  expect(() => lu([[1, 2, 3]]).det()).toThrow(ShapeError);
  expect(
    lu([
      [1, 2],
      [2, 4],
    ]).rank(),
  ).toBe(1);
  expect(
    qr([
      [0, 1],
      [1, 0],
    ]).det(),
  ).toBeCloseTo(-1, 14);
});
