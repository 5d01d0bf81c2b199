import { createRandom, DomainError, fillNoData, Grid, points, ValidationError } from '@grid/core';
import { expect, it } from 'vitest';
import { expectClose, expectRows, gridOf } from './support.js';

it.each([1e20, -3e38, 1e300])('fills each hole to its own scale, beside %d', (huge) => {
  const { data } = fillNoData(Grid.from([[0, NaN, NaN, NaN, 4, 9, NaN, huge, NaN, 1e-9, NaN, 3e-9]]));
  expectClose([data[1], data[2], data[3], data[6] / huge, 1e9 * data[10]], [1, 2, 3, 0.5, 2], 1e-11);
});

it('leaves holes past the largest size empty', () => {
  const coast = gridOf('NaN NaN 1 1 / NaN 1 NaN 1 / NaN 1 1 NaN');
  for (const method of ['smooth', 'nearest'])
    expectRows(fillNoData(coast, { maxHoleSize: 3, method }), 'NaN NaN 1 1 / NaN 1 1 1 / NaN 1 1 1');
  expectRows(fillNoData(gridOf('NaN 1 NaN'), { maxHoleSize: 1, edge: 'repeat' }), 'NaN 1 NaN');
  expectRows(fillNoData(gridOf('NaN NaN'), { maxHoleSize: 1 }), 'NaN NaN');
  expect(() => fillNoData(coast, { maxHoleSize: 3, dtype: 'uint8' })).toThrow(DomainError);
  expect(() => fillNoData(coast, { method: 'nearest', edge: 'repeat' })).toThrow(ValidationError);
});

it('copies the nearest value, as a search of all cells does', () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = createRandom({ seed });
    const [width, height] = [1 + (seed % 13), 1 + (seed % 9)];
    const grid = Grid.generate({ width, height }, (x, y) =>
      random() < 0.12 || y * width + x === seed % (width * height) ? y * width + x : NaN,
    );
    const filled = fillNoData(grid, { method: 'nearest' });
    for (const { x, y } of points(grid)) {
      const distanceTo = (cell) => ((cell % width) - x) ** 2 + (Math.floor(cell / width) - y) ** 2;
      expect(distanceTo(filled.get(x, y))).toBe(
        Math.min(...grid.data.filter(Number.isFinite).map(distanceTo)),
      );
    }
  }
});
