import { Grid, isNoData, where } from '@grid/core';
import { asGrid, matmul, svd } from '@grid/linalg';
import { resize } from '@grid/sampler';
import { fitWithin } from './picture.js';
import type { Trend } from './trend.js';

/** The SVD's time grows with the cube of the side. */
const MAX_SIDE = 1280;

/** The sum of the fewest SVD terms whose root-mean-square error is within `allowed`. Holes stay holes. */
export function approximate(heights: Grid, trend: Trend, allowed: number): { grid: Grid; terms: number } {
  const filled = Grid.generate(
    { width: heights.width, height: heights.height, dtype: heights.dtype },
    (x, y) => {
      const height = heights.get(x, y);
      return Number.isNaN(height) ? trend.heightAt(x, y) : height;
    },
  );
  const isLarge = Math.max(filled.width, filled.height) > MAX_SIDE;
  const { u, s, v } = svd(
    isLarge ? resize(filled, { ...fitWithin(filled, MAX_SIDE), filter: 'area' }) : filled,
  );

  // The squared error is the sum of the dropped values' squares (Eckart and Young).
  let terms = s.length;
  let budget = Math.max(allowed ** 2 * u.rows * v.rows, (1e-12 * s[0]) ** 2);
  while (terms > 1 && s[terms - 1] ** 2 <= budget) budget -= s[--terms] ** 2;

  const left = Grid.generate({ width: terms, height: u.rows }, (k, i) => u.at(i, k) * s[k]);
  const right = Grid.generate({ width: v.rows, height: terms }, (j, k) => v.at(j, k));
  const sum = asGrid(matmul(left, right));
  const holes = resize(isNoData(heights), { width: sum.width, height: sum.height, filter: 'nearest' });
  return { grid: where(holes, NaN, sum), terms };
}
