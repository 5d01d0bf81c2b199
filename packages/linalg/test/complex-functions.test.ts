import { DomainError } from '@grid/core';
import { logm as realLogm, Matrix } from '@grid/linalg';
import { expm, inverse, logm, matrixPower, sqrtm } from '@grid/linalg/complex';
import { expect, it } from 'vitest';
import { complex, diagonal, fourier, fromEntries, random, real, times } from './support/complex.js';
import { describeBlocked } from './support/matrices.js';
import { expectNear, largest, norm1, product } from './support/reference.js';

const similar = (s, a) => complex(product(real(s), real(a), real(inverse(s))));
const distance = (a, b) => largest(real(a).subtract(real(b))) / largest(real(b));

describeBlocked('complex matrix functions', () => {
  it.each([1, 2, 5, 14])('of size %d act on the eigenvalues', (n) => {
    const s = random(n, n),
      sizes = Array.from({ length: n }, (_, i) => 0.5 + i / 3),
      angles = sizes.map((_, i) => 3 * Math.sin(i + 1));
    const polar = (power) =>
      diagonal(
        ...[Math.cos, Math.sin].map((f) => sizes.map((size, i) => size ** power * f(power * angles[i]))),
      );
    const a = similar(s, polar(1)),
      logarithm = similar(s, diagonal(sizes.map(Math.log), angles));
    expect(distance(logm(a), logarithm)).toBeLessThan(1e-11);
    expect(distance(expm(logarithm), a)).toBeLessThan(1e-11);
    expect(distance(sqrtm(a), similar(s, polar(0.5)))).toBeLessThan(1e-11);
    for (const power of [0, 3, -2, 0.3, -1.7])
      expect(distance(matrixPower(a, power), similar(s, polar(power)))).toBeLessThan(1e-11);
  });

  it.each([1e-290, 1, 1e290])('take the root of a matrix of size %d', (size) => {
    const a = times(random(9, 9), size),
      root = real(sqrtm(a));
    expectNear(product(root, root), real(a), norm1(root) ** 2);
  });

  it('put every copy of a negative eigenvalue on the same side of the cut', () => {
    // A quarter of the eigenvalues of the Fourier matrix are −1.
    const f = real(fourier(12)),
      root = real(sqrtm(fourier(12)));
    expectNear(product(root, root), f, 10);
    expectNear(product(root, f), product(f, root), 10);
    for (let seed = 1; seed <= 20; seed++) {
      const s = random(4, 4, seed),
        jordan = (value, slope, curve) =>
          fromEntries(4, 4, (i, j) =>
            i === 3 || j === 3 ? [Number(i === j), 0] : ([value, slope, curve][j - i] ?? [0, 0]),
          );
      const a = similar(s, jordan([-1, 0], [1, 0], [0, 0]));
      expect(distance(sqrtm(a), similar(s, jordan([0, 1], [0, -0.5], [0, -0.125])))).toBeLessThan(1e-10);
      expect(distance(expm(logm(a)), a)).toBeLessThan(1e-10);
    }
  });

  it('take powers of a singular matrix from its exact zeros', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const s = random(5, 5, seed),
        a = similar(s, diagonal([0, 0, -4, 0, 1], [0, 0, 0, 0, 0]));
      const expected = diagonal(
        [0, 0, 4 ** 0.25 * Math.SQRT1_2, 0, 1],
        [0, 0, 4 ** 0.25 * Math.SQRT1_2, 0, 0],
      );
      expect(distance(matrixPower(a, 0.25), similar(s, expected))).toBeLessThan(1e-10);
      expect(() => logm(a)).toThrow(/singular/);
    }
    expect(
      sqrtm([
        [1, 1e8, 0],
        [0, 1, 0],
        [0, 0, 0],
      ]).re.at(0, 1),
    ).toBe(5e7);
    expect(() =>
      sqrtm({
        re: [
          [0, 0],
          [0, 0],
        ],
        im: [
          [0, 1],
          [0, 0],
        ],
      }),
    ).toThrow(/too few eigenvectors/);
  });
});

it('gives what the real entry refuses, whose error points here', () => {
  expect(() => realLogm([[-1]])).toThrow('@grid/linalg/complex');
  expect(logm({ re: [[-1]], im: [[-0]] }).im.at(0, 0)).toBe(Math.PI);
  expect(sqrtm([[-4]]).im.at(0, 0)).toBe(2);
  expect(sqrtm({ re: [[-4]], im: [[-1e-300]] }).im.at(0, 0)).toBe(-2);
});

it('keeps the bands of a triangle exact, and refuses an overflow', () => {
  const { re, im } = expm({
    re: [
      [0, 1e8],
      [0, 0],
    ],
    im: [
      [1, 0],
      [0, 1],
    ],
  });
  expect([re.at(0, 0), im.at(0, 0), re.at(0, 1)]).toEqual([Math.cos(1), Math.sin(1), 1e8 * Math.cos(1)]);
  expect(() => expm([[800]])).toThrow(DomainError);
  expect(() => matrixPower(Matrix.diagonal([2, 1]), 2049)).toThrow(DomainError);
});
