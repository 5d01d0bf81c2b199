import { Grid, hillshade } from '@grid/core';
import { expect, it } from 'vitest';

it('lights a plane that faces the sun fully, up to its border and around a hole', () => {
  const grid = Grid.generate({ width: 6, height: 5 }, (x, y) => (10 * x + 20 * y) * Math.SQRT1_2);
  grid.set(2, 2, NaN);
  const shade = hillshade(grid, { cellSize: { x: 10, y: 20 } });
  expect([...shade.data]).toEqual([...grid.data].map((z) => (Number.isNaN(z) ? NaN : expect.closeTo(1, 12))));
});
