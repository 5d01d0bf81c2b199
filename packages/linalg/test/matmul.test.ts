import { Grid, ShapeError } from '@grid/core';
import { matmul, Matrix } from '@grid/linalg';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeBlocked, uniform } from './support/matrices.js';
import { expectNear, product, transposed } from './support/reference.js';

describeBlocked('matmul', () => {
  it('agrees with three plain loops for any sizes and transpositions', () => {
    const size = fc.nat(30);
    fc.assert(
      fc.property(size, size, size, fc.boolean(), fc.boolean(), (m, k, n, transposeA, transposeB) => {
        const [a, b] = [uniform(m, k), uniform(k, n, 2)];
        const actual = matmul(transposeA ? transposed(a) : a, transposeB ? transposed(b) : b, {
          transposeA,
          transposeB,
        });
        expectNear(actual, product(a, b), k);
      }),
      { numRuns: 300 },
    );
  });

  it('crosses every cache block', () => {
    const [a, b] = [uniform(530, 270), uniform(270, 101)];
    expectNear(matmul(a, b), product(a, b));
  });

  it.each([2, 20])('writes over a %d-row factor on request', (n) => {
    const a = uniform(n, n);
    const expected = product(a, a);
    expect(matmul(a, a, { out: a })).toBe(a);
    expectNear(a, expected);
  });
});

it('takes rows and grids, and follows IEEE on NaN', () => {
  expect(
    matmul(
      Grid.from(
        [
          [1, 2],
          [3, 4],
        ],
        { dtype: 'uint8' },
      ),
      [[1], [1]],
    ).toRows(),
  ).toEqual([[3], [7]]);
  expect(matmul([[0, 1]], [[NaN], [1]]).toRows()).toEqual([[NaN]]);
});

it('names the sizes that do not fit', () => {
  expect(() => matmul(Matrix.zeros(3, 5), Matrix.zeros(4, 2))).toThrow(
    'cannot multiply 3×5 by 4×2: 5 columns against 4 rows',
  );
  expect(() => matmul([[1]], [[1]], { out: Matrix.zeros(1, 2) })).toThrow(ShapeError);
});
