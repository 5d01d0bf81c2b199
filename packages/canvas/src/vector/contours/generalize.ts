import { DomainError, type Grid } from '@grid/core';
import { describeValue, requireFiniteNumber } from '@grid/core/kernel';
import type { Bounds } from '../../raster/raster.js';
import type { LevelEdges } from './level-edges.js';
import { LineNetwork } from './line-network.js';
import { asArrays, type Isolines, marchSquares } from './marching-squares.js';
import { simplifyLines } from './simplify.js';
import { cutCorners } from './smooth.js';

/** Neither makes two lines cross, or moves the end of a line. */
export interface GeneralizeOptions {
  /** Drops points, and moves no line further than this, in the result's coordinates. @defaultValue 0 */
  readonly simplify?: number;
  /** Rounds of corner cutting, after `simplify`: up to 5, or `true` for 2. Each doubles the points. @defaultValue 0 */
  readonly smooth?: boolean | number;
}

const MAX_ROUNDS = 5;

/** The contours of a grid in cells, simplified and smoothed as the options say. */
export function generalizedIsolines(
  grid: Grid,
  levels: number[],
  { simplify = 0, smooth = 0 }: GeneralizeOptions,
  bounds: Bounds = { minX: 0, minY: 0, maxX: grid.width, maxY: grid.height },
): Isolines<number[] | LevelEdges> {
  requireFiniteNumber('simplify', simplify, 0);
  const rounds = typeof smooth === 'boolean' ? 2 * Number(smooth) : smooth;
  if (!(Number.isInteger(rounds) && rounds >= 0 && rounds <= MAX_ROUNDS))
    throw new DomainError(
      `smooth must be true, false or a whole number up to ${MAX_ROUNDS}, not ${describeValue(smooth)}`,
    );
  if (simplify === 0 && rounds === 0) return marchSquares(grid, levels);

  // A level below all data brings the whole border, which no line may cross either.
  const isolines = asArrays(marchSquares(grid, [-Infinity, ...levels]));
  const { minX, minY, maxX, maxY } = bounds;
  const cellSize = { x: (maxX - minX) / grid.width, y: (maxY - minY) / grid.height };
  const reach = Math.max(Math.max(-minX, maxX) / cellSize.x, Math.max(-minY, maxY) / cellSize.y);
  const network = new LineNetwork(isolines, grid, 2 ** 10 * Number.EPSILON * reach);
  if (simplify > 0) simplifyLines(network, simplify, cellSize);
  for (let round = 0; round < rounds; round++) cutCorners(network);
  return { lines: network.toLines().slice(1), borders: isolines.borders.slice(1) };
}
