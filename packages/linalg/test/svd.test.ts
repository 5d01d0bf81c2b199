import { singularValues, svd } from '@grid/linalg';
import { expect, it } from 'vitest';
import { describeBlocked, KINDS, sequence, SHAPES, withSingularValues } from './support/matrices.js';
import { expectSvd } from './support/decompositions.js';
import { expectValues } from './support/reference.js';

describeBlocked('svd', () => {
  it.each(Object.keys(KINDS))('decomposes a matrix that is %s', (kind) => {
    for (const [m, n] of SHAPES) {
      expectSvd(KINDS[kind](m, n));
      expectSvd(KINDS[kind](m, n), { full: true });
    }
  });

  it('finds a known spectrum', () => {
    const values = sequence(60, (i) => 60 - i);
    expectValues(svd(withSingularValues(75, 60, values)).s, values, 1e-12);
    expectValues(singularValues(withSingularValues(60, 140, values)), values, 1e-12);
  });
});

it('gives the values of a textbook matrix', () => {
  expect([
    ...svd([
      [3, 2, 2],
      [2, 3, -2],
    ]).s,
  ]).toEqual([expect.closeTo(5, 14), expect.closeTo(3, 14)]);
});
