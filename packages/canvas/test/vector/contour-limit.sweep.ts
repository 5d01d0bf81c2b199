import { contours } from '@grid/canvas/vector';
import { Grid, LimitError } from '@grid/core';
import { expect, it, onTestFinished, vi } from 'vitest';

const checkerboard = (side, hole) =>
  Grid.generate({ width: side, height: side, dtype: 'float32' }, (x, y) =>
    hole && x & y & 1 ? NaN : 200 * ((x + y) & 1),
  );

it.each([
  ['saddles', false],
  ['squares beside no-data', true],
])('refuses too many segments through %s before it has made them', (_, hole) => {
  const grid = checkerboard(600, hole);
  // Kept segments lie in float64 arrays, which would take over 500 MB by the limit.
  let longest = 0;
  vi.stubGlobal(
    'Float64Array',
    new Proxy(Float64Array, {
      construct(type, args) {
        if (typeof args[0] === 'number') longest = Math.max(longest, args[0]);
        return new type(...args);
      },
    }),
  );
  onTestFinished(() => vi.unstubAllGlobals());
  expect(() => contours(grid, { interval: 1 })).toThrow(LimitError);
  expect(longest).toBeGreaterThan(0);
  expect(longest).toBeLessThan(100_000);
});

it('makes all segments of a rough grid that it has counted ahead', () => {
  const side = 520;
  const levels = [100, ...Array.from({ length: 20 }, (_, i) => 300 + i)];
  const { features } = contours(checkerboard(side, false), { levels });
  // The high corners are joined, so each low cell has a line of its own.
  expect(features.map(({ geometry }) => geometry.coordinates.length)).toEqual([side ** 2 / 2]);
});
