import { Grid, isNoData, map, where } from '@grid/core';
import { asGrid, matmul, type Svd, svd, truncatedSvd } from '@grid/linalg';
import { resize } from '@grid/sampler';
import { fitWithin } from './picture.js';
import type { Trend } from './trend.js';

/** The SVD's time grows with the cube of the side. */
const MAX_SIDE = 1280;
/** The terms of a first try. Up to a quarter of all terms, a truncated SVD is the quicker one. */
const FIRST_TRY = 48;

/** The fewest terms whose squared error, the sum of the dropped values' squares (Eckart and Young), is within a budget. */
function fewestTerms(s: Float64Array, budget: number, spent = 0): number {
  let left = Math.max(budget, (1e-12 * s[0]) ** 2) - spent;
  let terms = s.length;
  while (terms > 1 && s[terms - 1] ** 2 <= left) left -= s[--terms] ** 2;
  return terms;
}

function leadingTerms(surface: Grid, budget: number): Svd & { terms: number } {
  for (let count = FIRST_TRY; 4 * count <= Math.min(surface.width, surface.height); count *= 2) {
    const some = truncatedSvd(surface, count);
    const terms = fewestTerms(some.s, budget, some.frobeniusError ** 2);
    // The last of a truncated SVD's values are the least exact.
    if (terms <= 0.75 * count) return { ...some, terms };
  }
  const all = svd(surface);
  return { ...all, terms: fewestTerms(all.s, budget) };
}

/** The sum of the fewest SVD terms whose root-mean-square error is within `allowed`. Holes stay holes. */
export function approximate(
  heights: Grid,
  hasHoles: boolean,
  trend: Trend,
  allowed: number,
): { grid: Grid; terms: number } {
  const filled = hasHoles
    ? map(heights, (height, x, y) => (Number.isNaN(height) ? trend.heightAt(x, y) : height), {
        dtype: heights.dtype,
      })
    : heights;
  const isLarge = Math.max(filled.width, filled.height) > MAX_SIDE;
  const surface = isLarge ? resize(filled, { ...fitWithin(filled, MAX_SIDE), filter: 'area' }) : filled;
  const { u, s, v, terms } = leadingTerms(surface, allowed ** 2 * surface.data.length);

  const left = Grid.generate({ width: terms, height: u.rows }, (k, i) => u.at(i, k) * s[k]);
  const right = Grid.generate({ width: v.rows, height: terms }, (j, k) => v.at(j, k));
  const sum = asGrid(matmul(left, right));
  if (!hasHoles) return { grid: sum, terms };
  const holes = isNoData(resize(heights, { width: sum.width, height: sum.height, filter: 'nearest' }));
  return { grid: where(holes, NaN, sum), terms };
}
