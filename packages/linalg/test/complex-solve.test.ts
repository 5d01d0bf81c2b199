import { DomainError, NotPositiveDefiniteError, ShapeError, SingularMatrixError } from '@grid/core';
import { Matrix } from '@grid/linalg';
import * as z from '@grid/linalg/complex';
import { expect, it } from 'vitest';
import {
  complex,
  diagonal,
  fourier,
  fromEntries,
  hermitianPart,
  random,
  real,
  times,
} from './support/complex.js';
import { describeBlocked } from './support/matrices.js';
import {
  build,
  expectNear,
  expectSolves,
  expectValues,
  norm1,
  product,
  transposed,
} from './support/reference.js';

const rowsOf = ({ re, im }) =>
  [re.toRows(), im.toRows()].map((rows) => rows.map((row) => row.map((x) => x + 0)));
const definite = (n) => complex(product(transposed(real(random(2 * n, n))), real(random(2 * n, n))));
const plainTranspose = ({ re, im }) => ({ re: transposed(re), im: transposed(im) });
const I = { re: [[0]], im: [[1]] };

it('does arithmetic on matrices and on vectors', () => {
  const a = { re: [[1, 2]], im: [[3, -4]] };
  expect(rowsOf(z.add(a, [[10, 20]]))).toEqual([[[11, 22]], [[3, -4]]]);
  expect(rowsOf(z.subtract(a, z.conjugate(a)))).toEqual([[[0, 0]], [[6, -8]]]);
  expect(z.scale({ re: [1, 2], im: [3, -4] }, { re: 0, im: 2 })).toEqual({
    re: Float64Array.of(-6, 8),
    im: Float64Array.of(2, 4),
  });
  expect(rowsOf(z.kronecker(I, a))).toEqual([[[-3, 4]], [[1, 2]]]);
  expect(z.trace(I)).toEqual({ re: 0, im: 1 });
  expect(z.matvec(a, [1, 1])).toEqual({ re: Float64Array.of(3), im: Float64Array.of(-1) });
  expect(z.norm({ re: [3e290], im: [4e290] }) / 5e290).toBeCloseTo(1, 15);
  expectValues(
    [2, 'nuclear', 'frobenius', 1, 'max'].map((kind) => z.norm(fourier(4), kind)),
    [1, 4, 2, 2, 0.5],
    1e-14,
  );
  expect(() => z.add(a, I)).toThrow(ShapeError);
});

describeBlocked('complex systems', () => {
  it('matmul transposes and conjugates either factor, also into one of them', () => {
    const [a, b] = [random(9, 14), random(14, 5, 2)],
      expected = product(real(a), real(b));
    const given = (x, transpose, conjugate) =>
      ((y) => (transpose ? plainTranspose(y) : y))(conjugate ? { re: x.re, im: times(x, -1).im } : x);
    for (let bits = 0; bits < 16; bits++) {
      const [transposeA, conjugateA, transposeB, conjugateB] = [1, 2, 4, 8].map((bit) => Boolean(bits & bit));
      const options = { transposeA, conjugateA, transposeB, conjugateB };
      expectNear(
        real(z.matmul(given(a, transposeA, conjugateA), given(b, transposeB, conjugateB), options)),
        expected,
        14,
      );
    }
    const out = random(9, 14);
    expect(z.matmul(out, random(14, 14), { out })).toBe(out);
    expectNear(real(out), product(real(a), real(random(14, 14))), 14);
  });

  it.each([1, 2, 7, 40])('every factorisation of size %d solves, near underflow and overflow too', (n) => {
    for (const size of [1, 1e-290, 1e290]) {
      const b = times(random(n, 3, 5), size);
      for (const [a, factor] of [
        [random(n, n), z.lu],
        [random(n, n), z.qr],
        [definite(n), z.cholesky],
      ]) {
        const scaled = times(a, size),
          factors = factor(scaled);
        expectSolves(real(scaled), real(z.solve(scaled, b)), real(b));
        expectSolves(real(scaled), real(factors.solve(b)), real(b));
        expectSolves(transposed(real(scaled)), real(factors.solveConjugateTransposed(b)), real(b));
        expectSolves(real(plainTranspose(scaled)), real(factors.solveTransposed(b)), real(b));
        expectSolves(real(scaled), real(factors.inverse()), Matrix.identity(2 * n));
        expect(factors.logDet().logAbs).toBeCloseTo(
          z.singularValues(scaled).reduce((sum, s) => sum + Math.log(s), 0),
          9,
        );
      }
    }
  });

  it('finds the shortest least-squares solution of any shape and rank', () => {
    for (const [m, n, rank] of [
      [12, 5, 5],
      [5, 12, 5],
      [12, 9, 4],
      [6, 11, 3],
    ]) {
      const a = complex(product(real(random(m, rank)), real(random(rank, n, 2)))),
        b = random(m, 2, 3);
      const { x, rank: found, residuals } = z.lstsq(a, b);
      expect(found).toBe(rank);
      expectNear(real(x), product(real(z.pinv(a)), real(b)), 100 * norm1(real(x)));
      const misfit = z.subtract(z.matmul(a, x), b);
      expect(residuals[1]).toBeCloseTo(z.norm({ re: misfit.re.column(1), im: misfit.im.column(1) }) ** 2, 10);
      if (rank === Math.min(m, n)) expectNear(real(z.qr(a).solve(b)), real(x), 100 * norm1(real(x)));
      else expect(() => z.qr(a).solve(b)).toThrow(SingularMatrixError);
    }
  });

  it('solves a·x = λ·b·x', () => {
    const [a, b] = [hermitianPart(random(11, 11)), definite(11)];
    const { values, vectors } = z.eigh(a, { b }),
      v = real(vectors);
    expectNear(product(transposed(v), real(b), v), Matrix.identity(22), 10);
    expectNear(product(transposed(v), real(a), v), real(diagonal(values)), 10);
  });
});

it('gives determinants with their phase, beyond the range of partial products', () => {
  expect(
    z.det({
      re: [
        [1, 2],
        [3, 4],
      ],
      im: [
        [1, 0],
        [0, -1],
      ],
    }).re,
  ).toBeCloseTo(-1, 14);
  expect(
    z.det({
      re: [
        [1, 2],
        [3, 4],
      ],
      im: [
        [1, 0],
        [0, -1],
      ],
    }).im,
  ).toBeCloseTo(3, 14);
  expectValues(Object.values(z.det(diagonal([0, 0, 1e-300], [1e200, 1e200, 0]))), [-1e100, 0], 1e85);
  // The Fourier matrix of size 4 has the eigenvalues 1, 1, −1 and −i.
  expectValues(Object.values(z.logDet(fourier(4)).sign), [0, 1], 1e-14);
  expect(
    z.logDet([
      [1, 1],
      [1, 1],
    ]),
  ).toEqual({ sign: { re: 0, im: 0 }, logAbs: -Infinity });
});

it("solves Wilkinson's matrix, on which partial pivoting fails, and one that is only badly scaled", () => {
  const n = 70,
    a = fromEntries(n, n, (i, j) => [0, i === j || j === n - 1 ? 1 : -Number(j < i)]),
    b = random(n, 1);
  for (const x of [z.solve(a, b), z.lu(a).solve(b)]) expectSolves(real(a), real(x), real(b));
  // i⁷⁰·2⁶⁹
  expectValues(Object.values(z.det(a)), [-(2 ** 69), 0], 2 ** 69 * 1e-12);
  expectValues(z.lu(diagonal([0, 1e-200], [1e200, 0])).solve([1e200, 1e-200]).im, [-1, 0], 1e-15);
});

it('takes back its own inverse of a Hermitian matrix', () => {
  const kernel = fromEntries(20, 20, (i, j) =>
    [Math.cos(i - j), Math.sin(i - j)].map((x) => x * Math.exp(-((i - j) ** 2) / 8)),
  );
  const inverse = z.inverse(kernel);
  expect(rowsOf(z.conjugateTranspose(inverse))).toEqual(rowsOf(inverse));
  expectSolves(real(kernel), real(inverse), Matrix.identity(40));
  expect(z.cholesky(inverse).rank()).toBe(20);
});

it('names what is wrong', () => {
  const lopsided = {
    re: [
      [2, 1],
      [1, 2],
    ],
    im: [
      [0, 1],
      [1, 0],
    ],
  };
  expect(() => z.eigh(lopsided)).toThrow(/Hermitian matrix, but row 0, column 1 has 1 \+ 1i.*triangle/);
  expectValues(z.eigh(lopsided, { triangle: 'upper' }).values, [2 - Math.SQRT2, 2 + Math.SQRT2], 1e-15);
  expect(() => z.cholesky(I)).toThrow(/which is not real/);
  expect(() =>
    z.cholesky([
      [1, 2],
      [2, 1],
    ]),
  ).toThrow(NotPositiveDefiniteError);
  expect(() =>
    z.eigh(Matrix.identity(2), {
      b: [
        [2, 2],
        [2, 2],
      ],
    }),
  ).toThrow(NotPositiveDefiniteError);
  expect(() =>
    z.solve(
      {
        re: [
          [1, 0],
          [0, -1],
        ],
        im: [
          [0, 1],
          [1, 0],
        ],
      },
      [1, 1],
    ),
  ).toThrow(SingularMatrixError);
  expect(() => z.svd({ re: [[1, 2]], im: [[1]] })).toThrow(ShapeError);
  for (const name of [
    'svd',
    'lu',
    'qr',
    'eig',
    'eigh',
    'schur',
    'det',
    'inverse',
    'expm',
    'logm',
    'rank',
    'cholesky',
  ])
    expect(() => z[name]({ re: [[1]], im: [[NaN]] })).toThrow(DomainError);
  expect(() =>
    z.solve(
      build(2, 2, () => 1),
      [1],
    ),
  ).toThrow(ShapeError);
});
