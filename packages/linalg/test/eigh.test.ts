import { BoundsError, DomainError, NotPositiveDefiniteError, ValidationError } from '@grid/core';
import { eigh, Matrix, symmetricEigenvalues } from '@grid/linalg';
import { expect, it } from 'vitest';
import { expectEigh } from './support/decompositions.js';
import {
  describeBlocked,
  KINDS,
  sequence,
  SIZES,
  symmetricPart,
  uniform,
  withEigenvalues,
} from './support/matrices.js';
import {
  build,
  diagonalOf,
  expectNear,
  expectValues,
  norm1,
  product,
  scaled,
  transposed,
} from './support/reference.js';

describeBlocked('eigh', () => {
  it.each(Object.keys(KINDS))('decomposes a matrix that is %s', (kind) => {
    for (const n of [...SIZES, 101]) expectEigh(symmetricPart(KINDS[kind](n, n)));
  });

  it('finds the spectrum of the second difference', () => {
    const values = expectEigh(build(90, 90, (i, j) => [2, -1][Math.abs(i - j)] ?? 0));
    expectValues(
      values,
      sequence(90, (k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / 91)),
      1e-14,
    );
  });

  it.each([1, 1e-8, 1e-14])("separates the close values of Wilkinson's matrices glued by %d", (glue) => {
    const link = (i) => (i % 21 === 20 ? glue : 1);
    expectEigh(
      build(105, 105, (i, j) =>
        i === j ? Math.abs((i % 21) - 10) : Math.abs(i - j) === 1 ? link(Math.min(i, j)) : 0,
      ),
    );
  });

  it.each([
    [1, 1],
    [1e-290, 1e-290],
    [1e290, 1e290],
    [1e140, 1e-140],
  ])('solves a·x = λ·b·x at scales %d and %d', (aScale, bScale) => {
    for (const n of SIZES) {
      const a = scaled(symmetricPart(uniform(n, n)), aScale);
      const b = scaled(withEigenvalues(sequence(n, (i) => 1 + i / n)), bScale);
      const { values, vectors } = eigh(a, { b });
      const x = scaled(vectors, Math.sqrt(bScale));
      expectNear(product(a, x), product(b, x, diagonalOf(values)), norm1(a));
      expectNear(product(transposed(vectors), b, vectors), Matrix.identity(n));
      expectValues(symmetricEigenvalues(a, { b }), values, (1e-13 * aScale) / bScale);
    }
  });
});

it.each([
  [{ indices: { first: 2, count: 3 } }, [2, 3, 4]],
  [{ indices: { first: -2, count: 2 } }, [38, 39]],
  [{ interval: { min: 4.5, max: 6.5 } }, [5, 6]],
  [{ interval: { max: 0.5 } }, [0]],
  [{ interval: { min: 50 } }, []],
])('selects %j', (options, expected) => {
  const a = withEigenvalues(sequence(40, (i) => i));
  const { values, vectors } = eigh(a, options);
  expectValues(values, expected, 1e-12);
  expectValues(symmetricEigenvalues(a, options), expected, 1e-12);
  expectNear(product(a, vectors), product(vectors, diagonalOf(values)), 40);
});

it('refuses what is not its problem', () => {
  expect(() =>
    eigh([
      [1, 2],
      [3, 4],
    ]),
  ).toThrow('eigh needs a symmetric matrix, but row 0, column 1 has 2 and row 1, column 0 has 3');
  expect(() => eigh([[1]], { b: [[-1]] })).toThrow(NotPositiveDefiniteError);
  expect(() => eigh([[1]], { indices: { first: 0, count: 2 } })).toThrow(BoundsError);
  expect(() => eigh([[1]], { interval: { min: 2, max: 1 } })).toThrow(DomainError);
  expect(() => eigh([[1]], { indices: { first: 0, count: 1 }, interval: {} })).toThrow(ValidationError);
});
