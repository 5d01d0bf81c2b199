import { createRandom } from '@grid/core';
import { eig, eigenvalues, Matrix, realEig } from '@grid/linalg';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectEig, expectSchur, expectSpectrum } from './support/decompositions.js';
import {
  describeBlocked,
  KINDS,
  orthogonal,
  sequence,
  SIZES,
  uniform,
  withEigenvalues,
} from './support/matrices.js';
import { build, expectNear, norm1, product, transposed } from './support/reference.js';

const disguised = (a) => product(orthogonal(a.rows), a, transposed(orthogonal(a.rows)));
const cycle = (n) => build(n, n, (i, j) => Number(i === (j + 1) % n));
const jordan = (n) => build(n, n, (i, j) => Number(j === i + 1));

const HARD_KINDS = {
  cyclic: cycle,
  orthogonal: (n) => orthogonal(n),
  nilpotent: (n) => transposed(jordan(n)),
  defective: (n) => disguised(jordan(n)),
  skew: (n) =>
    build(
      n,
      n,
      (
        (a) => (i, j) =>
          a.at(i, j) - a.at(j, i)
      )(uniform(n, n)),
    ),
  'skew and tridiagonal': (n) =>
    build(n, n, (i, j) => (Math.abs(i - j) === 1 ? (i - j) * 0.1 ** (Math.min(i, j) % 4) : 0)),
  'one complex pair, repeated': (n) => disguised(build(n, n, (i, j) => ((i ^ 1) === j ? i - j : 0))),
  'swaps, weakly coupled in a ring': (n) =>
    build(n, n, (i, j) => ((i ^ 1) === j ? 1 : i % 2 === 0 && (j + 1) % n === i ? 1e-9 : 0)),
  Frank: (n) => build(n, n, (i, j) => (j >= i - 1 ? n - Math.max(i, j) : 0)),
  Grcar: (n) => build(n, n, (i, j) => (j === i - 1 ? -1 : Number(j >= i && j <= i + 3))),
  'nearly triangular': (n) =>
    build(n, n, (i, j) => (i === j ? i + 1 : j === i + 1 ? 1 : i === n - 1 && j === 0 ? 1e-32 : 0)),
  'Hessenberg and random': (n) => build(n, n, ((a) => (i, j) => (i > j + 1 ? 0 : a.at(i, j)))(uniform(n, n))),
};

describeBlocked('eig and schur', () => {
  it.each([...Object.keys(KINDS), ...Object.keys(HARD_KINDS)])('decompose a matrix that is %s', (kind) => {
    for (const n of [...SIZES, 84]) {
      const a = (KINDS[kind] ?? HARD_KINDS[kind])(n, n);
      expectEig(a);
      expectSchur(a);
    }
  });

  it.each([3, 4, 20, 75])('find the roots of unity of order %d', (n) => {
    const roots = sequence(n, (k) => [Math.cos((2 * Math.PI * k) / n), Math.sin((2 * Math.PI * k) / n)]);
    expectSpectrum(eigenvalues(cycle(n)), roots, 1e-13);
    expectSpectrum(eigenvalues(disguised(cycle(n))), roots, 1e-13);
    expectSpectrum(eig(disguised(cycle(n))).values, roots, 1e-13);
  });

  it('give the real block form', () => {
    for (const n of SIZES) {
      const a = uniform(n, n);
      const { v, d } = realEig(a);
      expectNear(product(a, v), product(v, d), norm1(a));
    }
  });
});

it('converges on small matrices of −1, 0 and 1, where shifts are apt to cycle', () => {
  const entries = (n) =>
    fc.array(fc.array(fc.constantFrom(0, 0, 1, -1), { minLength: n, maxLength: n }), {
      minLength: n,
      maxLength: n,
    });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 7 }).chain(entries), (rows) => {
      expectEig(Matrix.from(rows));
      expectSchur(Matrix.from(rows));
    }),
    { numRuns: 600 },
  );
});

it.each([10, 140])('balances away a similarity over ±%d decades', (decades) => {
  const random = createRandom({ seed: decades });
  const d = sequence(12, () => 10 ** (decades * (2 * random() - 1)));
  const plain = withEigenvalues(sequence(12, (i) => i));
  const a = build(12, 12, (i, j) => (d[i] * plain.at(i, j)) / d[j]);
  for (const values of [expectEig(a), eigenvalues(a)])
    expectSpectrum(
      values,
      sequence(12, (i) => [i, 0]),
      1e-12,
    );
});

it('gives real values for a matrix that is symmetric apart from rounding, and for no other', () => {
  const exact = withEigenvalues(sequence(30, (i) => i % 2));
  const a = build(30, 30, (i, j) => exact.at(i, j) + (i < j ? 3e-16 : 0));

  expect([eig(a).values.im, eigenvalues(a).im]).toEqual([new Float64Array(30), new Float64Array(30)]);
  expectSpectrum(
    eigenvalues([
      [1e20, 0, 0],
      [0, 0, 1],
      [0, -1, 0],
    ]),
    [
      [1e20, 0],
      [0, 1],
      [0, -1],
    ],
    0,
  );
});

it('reads the values of a permuted triangle exactly', () => {
  expectSpectrum(
    eigenvalues([
      [0.1, 0, 7],
      [5, 0.2, 9],
      [0, 0, 0.3],
    ]),
    [
      [0.1, 0],
      [0.2, 0],
      [0.3, 0],
    ],
    0,
  );
});
