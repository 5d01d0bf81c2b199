import type { Point } from '@grid/core';

import type { ValueRange } from '@grid/canvas';
import { stats } from '@grid/core';
import type { Heights } from './values.js';

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** The nearest of 1, 2, 5, 10, 20, … and their tenths. */
export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  const digit = rough / power;
  return power * (digit < 1.5 ? 1 : digit < 3.5 ? 2 : digit < 7.5 ? 5 : 10);
}

export function multiplesWithin({ min, max }: ValueRange, step: number): number[] {
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** From the lowest height to the highest, and never so narrow that it would show mere rounding errors. */
export function rangeOf(heights: Heights): ValueRange {
  const { min, max } = stats(heights);
  if (!Number.isFinite(max - min)) return { min: 0, max: 1 };
  return { min, max: max - min > 1e-12 * Math.abs(min) ? max : min + Math.max(1, Math.abs(min)) };
}

/** The point a `share` of the way along a line. It is exact at both ends. */
export const pointBetween = (from: Point, to: Point, share: number): Point => ({
  x: (1 - share) * from.x + share * to.x,
  y: (1 - share) * from.y + share * to.y,
});
