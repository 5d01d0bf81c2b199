import { DomainError, Grid } from '@grid/core';
import { resize } from '@grid/sampler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noise, seeds, side } from './support.js';

it('takes the class that covers most of each cell, as a count on a finer grid does', () => {
  fc.assert(
    fc.property(
      side(9),
      side(9),
      side(4),
      side(4),
      fc.constantFrom(3, 40),
      seeds,
      (wider, higher, width, height, max, seed) => {
        const grid = noise({
          width: width + wider,
          height: height + higher,
          channels: 2,
          holes: 0.3,
          max,
          seed,
        });
        grid.data.set(grid.data.map(Math.floor));
        const expected = Grid.generate({ width, height, channels: 2 }, (x, y, channel) => {
          const counts = new Array(max).fill(0);
          for (let j = y * grid.height; j < (y + 1) * grid.height; j++) {
            for (let i = x * grid.width; i < (x + 1) * grid.width; i++) {
              const value = grid.get(Math.floor(i / width), Math.floor(j / height), channel);
              if (value >= 0) counts[value]++;
            }
          }
          return Math.max(...counts) > 0 ? counts.indexOf(Math.max(...counts)) : NaN;
        });
        expect(resize(grid, { width, height, filter: 'mode' })).toEqual(expected);
      },
    ),
    { seed: 1 },
  );
});

it('enlarges as nearest does, and refuses no-data in integers', () => {
  const grid = noise({ width: 5, height: 3, dtype: 'uint8' });
  for (const align of ['center', 'corner'])
    expect(resize(grid, { width: 13, align, filter: 'mode' })).toEqual(
      resize(grid, { width: 13, align, filter: 'nearest' }),
    );
  expect(() => resize(Grid.from([[NaN, NaN]]), { width: 1, filter: 'mode', dtype: 'uint8' })).toThrow(
    DomainError,
  );
});
