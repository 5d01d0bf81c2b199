import { gaussianBlur, Grid, stats } from '@grid/core';

export function use() {
  const spot = Grid.generate({ width: 64, height: 48 }, (x, y) => (x === 30 && y === 20 ? 100 : 0));
  const { sum, max } = stats(gaussianBlur(spot, 2));
  if (!(Math.abs(sum - 100) < 1e-9 && Math.abs(max - 100 / (8 * Math.PI)) < 1e-3)) {
    throw new Error(`the blurred spot has sum ${sum} and peak ${max}`);
  }
}
