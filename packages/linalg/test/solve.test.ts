import { createRandom, SingularMatrixError } from '@grid/core';
import { det, inverse, isInvertible, logDet, lu, Matrix, solve, solveTriangular } from '@grid/linalg';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeBlocked, KINDS, sequence, SIZES, uniform } from './support/matrices.js';
import { build, expectSolves, expectValues, product, transposed } from './support/reference.js';

describeBlocked('solve and inverse', () => {
  it.each(['identity', 'random', 'clustered values', 'graded', 'near underflow', 'near overflow'])(
    'solve a matrix that is %s',
    (kind) => {
      for (const n of SIZES) {
        const [a, b] = [KINDS[kind](n, n), uniform(n, 9)];
        expectSolves(a, solve(a, b), b);
        expectSolves(a, inverse(a), Matrix.identity(n));
      }
    },
  );

  it.each(['zero', 'ones', 'rank-deficient', 'rank-deficient near underflow'])(
    'refuse a matrix that is %s',
    (kind) => {
      for (const n of SIZES.filter((size) => size > 1)) {
        expect(() => inverse(KINDS[kind](n, n))).toThrow(SingularMatrixError);
        expect(() => solve(KINDS[kind](n, n), uniform(n, 1))).toThrow(/lstsq.*pinv/);
      }
    },
  );
});

it('refuses integer matrices that lack one rank', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 24 }), fc.nat(), (n, seed) => {
      const whole = (a) => build(a.rows, a.cols, (i, j) => Math.round(9 * a.at(i, j)));
      const a = product(whole(uniform(n, n - 1, seed)), whole(uniform(n - 1, n, seed)));
      expect(() => inverse(a)).toThrow(SingularMatrixError);
    }),
    { numRuns: 500 },
  );
});

it('solves a well-conditioned matrix, dense or sparse, however its rows and columns are scaled', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 20 }),
      fc.constantFrom(0.15, 0.4, 1),
      fc.constantFrom(10, 40, 140),
      fc.nat(),
      (n, density, decades, seed) => {
        const random = createRandom({ seed });
        const core = build(n, n, (i, j) => (i === j ? n : random() < density ? 2 * random() - 1 : 0));
        const [rows, cols] = [0, 1].map(() => sequence(n, () => 10 ** (decades * (2 * random() - 1))));
        const b = product(core, KINDS.ones(n, 1)).data.map((value, i) => value * rows[i]);
        const x = solve(
          build(n, n, (i, j) => rows[i] * core.at(i, j) * cols[j]),
          b,
        );
        expectValues(
          x.map((value, j) => value * cols[j]),
          Array(n).fill(1),
          1e-10,
        );
      },
    ),
    { numRuns: 500 },
  );
});

it('gives determinants whose partial products are out of range', () => {
  expect(
    det([
      [1, 2],
      [3, 4],
    ]),
  ).toBeCloseTo(-2, 14);
  expect(det([])).toBe(1);
  expect(
    det([
      [1e290, 1e290],
      [1e-290, 2e-290],
    ]),
  ).toBeCloseTo(1, 13);
  expect(
    logDet([
      [0, 1e290],
      [1e290, 0],
    ]),
  ).toEqual({ sign: -1, logAbs: expect.closeTo(580 * Math.LN10, 10) });
  expect(
    logDet([
      [1, 2],
      [2, 4],
    ]),
  ).toEqual({ sign: 0, logAbs: -Infinity });
});

describeBlocked('solveTriangular', () => {
  it('solves with either triangle, transposed or not, with or without its diagonal', () => {
    fc.assert(
      fc.property(
        fc.nat(45),
        fc.constantFrom('lower', 'upper'),
        fc.boolean(),
        fc.boolean(),
        (n, triangle, unitDiagonal, transpose) => {
          const [a, b] = [uniform(n, n), uniform(n, 10)];
          const t = build(n, n, (i, j) =>
            i === j && unitDiagonal ? 1 : (triangle === 'lower' ? i >= j : i <= j) ? a.at(i, j) : 0,
          );
          const x = solveTriangular(a, b, { triangle, unitDiagonal, transpose });
          expectSolves(transpose ? transposed(t) : t, x, b);
          expect(solveTriangular(t, b, { transpose })).toEqual(x);
        },
      ),
    );
  });

  it('refuses a zero on the diagonal, and a full matrix with no triangle named', () => {
    expect(() =>
      solveTriangular(
        [
          [1, 0],
          [1, 0],
        ],
        [1, 1],
      ),
    ).toThrow(SingularMatrixError);
    expect(() =>
      solveTriangular(
        [
          [1, 1],
          [1, 1],
        ],
        [1, 1],
      ),
    ).toThrow(/both sides/);
  });
});

it('keeps residuals small beside the matrix, also where only a searched-for scaling makes it regular', () => {
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 30 }), fc.constantFrom(1, 30), fc.nat(), (n, band, seed) => {
      const random = createRandom({ seed });
      const a = build(n, n, (i, j) =>
        Math.abs(i - j) > band ? 0 : (random() - 0.5) * 10 ** (-30 * random()),
      );
      fc.pre(isInvertible(a));
      const b = product(a, uniform(n, 1));
      expectSolves(a, solve(a, b), b);
      expectSolves(transposed(a), lu(a).solveTransposed(b), b);
    }),
    { numRuns: 400 },
  );
});

it('says so where the solution overflows', () => {
  expect(() =>
    solve(
      [
        [1e-200, 0],
        [0, 1e-200],
      ],
      [1e200, 1],
    ),
  ).toThrow('the solution overflows float64');
});
