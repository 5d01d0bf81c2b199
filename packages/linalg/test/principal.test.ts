import { DomainError } from '@grid/core';
import { logm, Matrix, matrixPower, sqrtm } from '@grid/linalg';
import { expect, it } from 'vitest';
import { sequence, uniform } from './support/matrices.js';
import { build, expectNear, expectValues, product, scaled } from './support/reference.js';
import {
  dice,
  expectNoPrincipalValue,
  expectRootsOfDefective,
  expectSingularPowers,
  shuffled,
} from './support/similar.js';

const SEEDS = sequence(40, (i) => i);
const square = (...entries) =>
  build(
    Math.sqrt(entries.length),
    Math.sqrt(entries.length),
    (i, j) => entries[i * Math.sqrt(entries.length) + j],
  );

it('refuses a repeated eigenvalue at 0 or below, however rounding splits it', () => {
  expect(() => logm(square(0, 1, 0, 0, 0, 1, 1, 1, -1))).toThrow(/negative eigenvalue -(1|0\.99999)/);
  expect(() => sqrtm(square(-1, 1, 0, -1, 2, 1, 1, -2, -1))).toThrow(/too few eigenvectors/);
  expect(() => sqrtm(square(0, 1, 0, 0, 0, 0, 0, 0, 1e20))).toThrow(DomainError);
  SEEDS.forEach(expectNoPrincipalValue);
});

it('takes roots where a defective eigenvalue is off the cut', () => SEEDS.forEach(expectRootsOfDefective));

it('takes powers of singular matrices from their true zeros', () => {
  // A matrix of rank 1 has the power trace^(p − 1)·A.
  const a = square(4, 10, 10, 25);
  expectNear(matrixPower(a, 0.1), scaled(a, 29 ** -0.9));
  SEEDS.forEach(expectSingularPowers);
});

it('tells a small eigenvalue from a zero where the zeros of the matrix do', () => {
  expect(sqrtm(square(1, 1e8, 0, 0, 1, 0, 0, 0, 0))).toEqual(square(1, 5e7, 0, 0, 1, 0, 0, 0, 0));
  expectValues(
    matrixPower(square(4, 10, 0, 10, 25, 0, 0, 0, 1e-30), 0.1).diagonal(),
    [4 * 29 ** -0.9, 25 * 29 ** -0.9, 1e-3],
    1e-15,
  );
  for (const seed of SEEDS) {
    // A triangle with one zero eigenvalue, in units that differ by up to 2⁶⁰, and shuffled.
    const roll = dice(seed),
      n = roll(2, 7),
      zero = roll(0, n - 1),
      order = shuffled(n, roll);
    const root = build(n, n, (i, j) => (i > j || (i === j && i === zero) ? 0 : roll(1, 4)));
    const units = sequence(n, () => 2 ** roll(-30, 30)),
      unit = build(n, n, (i, j) => units[i] / units[j]);
    const reordered = (x) => build(n, n, (i, j) => x.at(order[i], order[j]));
    expectNear(sqrtm(reordered(product(root, root)).multiply(unit)).divide(unit), reordered(root));
  }
});

it('takes the root of a kernel matrix whose eigenvalues sink into the noise, symmetric or not', () => {
  for (const n of [15, 30, 60]) {
    const kernel = build(n, n, (i, j) => Math.exp(-(((i - j) / n) ** 2) * 4));
    for (const a of [kernel, kernel.multiply(sequence(n, (j) => 1 + j / n))])
      expectNear(product(sqrtm(a), sqrtm(a)), a);
  }
});

it('keeps an asymmetry that is all there is off the diagonal', () => {
  expectValues(logm(square(1, 1e-14, 0, 1)).data, [0, 1e-14, 0, 0], 1e-29);
  expectNear(sqrtm(Matrix.rotation(Math.PI)), Matrix.rotation(Math.PI / 2));
  expectNear(logm(Matrix.rotation(-Math.PI)), square(0, Math.PI, -Math.PI, 0));
  const turn = (angle) =>
    square(Math.cos(angle), 0, Math.sin(angle), 0, 1, 0, -Math.sin(angle), 0, Math.cos(angle));
  expectNear(sqrtm(turn(Math.PI)), turn(Math.PI / 2));
  for (const seed of SEEDS) {
    // log(I + N) = N, but for terms in N².
    const n = 2 + (seed % 5),
      random = uniform(n, n, seed);
    const small = build(n, n, (i, j) => (i < j ? 1e-15 * random.at(i, j) : 0));
    expectValues(logm(small.add(Matrix.identity(n))).data, small.data, 1e-29);
  }
});
