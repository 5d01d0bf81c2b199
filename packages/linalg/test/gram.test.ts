import { covariance, gram } from '@grid/linalg';
import { expect, it } from 'vitest';
import { describeBlocked, uniform } from './support/matrices.js';
import { build, expectNear, product, transposed } from './support/reference.js';

describeBlocked('inner products of columns', () => {
  it.each([
    [0, 3],
    [3, 0],
    [1, 1],
    [2, 9],
    [41, 13],
    [3000, 30],
  ])('gram of %d×%d is exactly symmetric', (m, n) => {
    const a = uniform(m, n),
      result = gram(a);
    expectNear(result, product(transposed(a), a), m);
    expect(result.toRows()).toEqual(transposed(result).toRows());
  });

  it('covariance of a long table with a trend, an offset and a constant column', () => {
    const m = 30_000;
    const result = covariance(build(m, 3, (i, j) => [1e12 + i, 0.1, i % 2][j]));
    // The sample variance of 0 … m − 1 is m·(m + 1) / 12, and the other entries follow likewise.
    const [ofTrend, mixed] = [(m * (m + 1)) / 12, m / 4 / (m - 1)];
    expect(result.at(0, 0) / ofTrend).toBeCloseTo(1, 12);
    expect(result.at(0, 2)).toBeCloseTo(mixed, 10);
    expect(result.at(2, 2)).toBeCloseTo(mixed, 12);
    expect([...result.row(1)].map(Math.abs)).toEqual([0, 0, 0]);
  });
});
