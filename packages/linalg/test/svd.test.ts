import { singularValues, svd } from '@grid/linalg';
import { expect, it } from 'vitest';
import {
  describeBlocked,
  KINDS,
  orthogonal,
  sequence,
  SHAPES,
  withSingularValues,
} from './support/matrices.js';
import { expectSvd } from './support/decompositions.js';
import { build, expectValues } from './support/reference.js';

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

  it.each([1e-20, 1e-40, 1e-170, 1e-250])(
    'keeps the digits of a block that is %d times the rest',
    (scale) => {
      const values = sequence(12, (i) => 12 - i),
        block = withSingularValues(12, 12, values);
      const a = build(24, 24, (i, j) =>
        i < 12 !== j < 12 ? 0 : block.at(i % 12, j % 12) * (i < 12 ? 1 : scale),
      );
      expectValues(
        singularValues(a)
          .slice(12)
          .map((value) => value / scale),
        values,
        1e-12,
      );
    },
  );

  it.each([
    ['evenly over 300 decades', (i) => 10 ** ((-300 * i) / 13)],
    ['in two steps', (i) => (14 - i) * (i === 0 ? 1 : i < 7 ? 1e-30 : 1e-295)],
  ])('keeps the digits of orthogonal columns that shrink %s', (_, length) => {
    const q = orthogonal(14),
      a = build(14, 14, (i, j) => q.at(i, j) * length(j));
    expectValues(
      singularValues(a).map((value, i) => value / length(i)),
      sequence(14, () => 1),
      1e-11,
    );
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
