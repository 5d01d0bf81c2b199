import { eigh, Matrix, symmetricEigenvalues } from '@grid/linalg';
import { describe, expect, it } from 'vitest';
import { KINDS, sequence, symmetricPart, withEigenvalues } from './support/matrices.js';
import {
  build,
  diagonalOf,
  EPSILON,
  expectNear,
  expectOrthonormal,
  expectValues,
  norm1,
  product,
} from './support/reference.js';

const n = 84;
const tridiagonal = (d, e) =>
  build(n, n, (i, j) => (i === j ? d(i) : Math.abs(i - j) === 1 ? e(Math.min(i, j)) : 0));
const glued = (glue) =>
  tridiagonal(
    (i) => Math.abs((i % 21) - 10),
    (i) => (i % 21 === 20 ? glue : 1),
  );

describe('a few eigenpairs of a large matrix', () => {
  it.each([
    ...Object.entries(KINDS).map(([name, make]) => [name, () => symmetricPart(make(n, n))]),
    ...[0, 1e-14, 1e-8].map((glue) => [`Wilkinson's matrices glued by ${glue}`, () => glued(glue)]),
    ...[1e-16, 1e-13, 1e-9].map((gap) => [
      `a cluster with gaps of ${gap}`,
      () => withEigenvalues(sequence(n, (i) => 1 + i * gap)),
    ]),
  ])('%s', (_, make) => {
    const a = make(),
      all = symmetricEigenvalues(a);
    for (const first of [0, 37, n - 9]) {
      const { values, vectors } = eigh(a, { indices: { first, count: 9 } });
      expectValues(values, all.slice(first, first + 9), 50 * n * EPSILON * norm1(a));
      expectNear(product(a, vectors), product(vectors, diagonalOf(values)), norm1(a));
      expectOrthonormal(vectors);
    }
  });

  it('takes in both ends of an interval, and gives the values of a diagonal exactly', () => {
    const a = Matrix.diagonal(sequence(n, (i) => ((i * 5) % n) - 40));
    expect([...eigh(a, { interval: { min: -1, max: 2 } }).values]).toEqual([-1, 0, 1, 2]);
    expect(eigh(a, { interval: { min: 0.1, max: 0.9 } }).vectors.cols).toBe(0);
  });
});
