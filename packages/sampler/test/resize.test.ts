import { Grid } from '@grid/core';
import { resize } from '@grid/sampler';
import { expect, it } from 'vitest';

it('enlarges bilinearly between cell centres', () => {
  const grid = Grid.from([
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9],
  ]);
  expect(resize(grid, { width: 6, height: 6 }).toRows()[0]).toEqual([1, 1.25, 1.75, 2.25, 2.75, 3]);
});

it('shrinks by exact areas', () => {
  const { data } = resize(Grid.from([[0, 1, 2, 3, 4]]), { width: 2, height: 1, filter: 'area' });
  expect([...data]).toEqual([expect.closeTo(0.8, 14), expect.closeTo(3.2, 14)]);
});
