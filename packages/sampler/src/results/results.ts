import { Grid } from '@grid/core';

/**
 * Runs `fill` on `target`. Where it may fail midway and `target` is the caller's, it runs on a new grid that is
 * then copied, so that a failed call changes nothing.
 */
export function fillWhole(target: Grid, needsGuard: boolean, fill: (grid: Grid) => void): Grid {
  const { width, height, channels, dtype } = target;
  if (target.data.length === 0) return target;
  const grid = needsGuard ? Grid.create({ width, height, channels, dtype }) : target;
  fill(grid);
  if (needsGuard) target.data.set(grid.data);
  return target;
}
