import { Face, faceArea, faceContains, faceRange, rasterize } from '@grid/canvas/vector';
import { Grid, setRegion } from '@grid/core';
import { createSampler, perspectiveTransform, warp } from '@grid/sampler';
import { expect, it } from 'vitest';

it.each([
  ['lists', (x, y) => [x, y]],
  ['objects', (x, y) => ({ x, y })],
])('takes points as %s', (_, at) => {
  const box = (width, height) => [at(0, 0), at(width, 0), at(width, height), at(0, height)];
  const grid = Grid.from([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const face = Face.fromRings([box(3, 2)]);
  expect([faceArea(face), faceContains(face, at(2.5, 1)), faceContains(face, at(1, 2.5))]).toEqual([
    6,
    true,
    false,
  ]);
  expect(faceRange(face, at(0, 1))).toEqual({ min: 0, max: 2 });
  for (const shape of [[box(2, 1)], [[box(2, 1)]]])
    expect([...rasterize(shape, { width: 3, height: 2 }).data]).toEqual([1, 1, 0, 0, 0, 0]);

  const ends = [at(1 / 6, 0.75), at(5 / 6, 0.75)],
    sampler = createSampler(grid, { filter: 'nearest' });
  for (const { values } of [sampler.profile(...ends, { count: 3 }), sampler.profile(ends, { count: 3 })])
    expect([...values]).toEqual([4, 5, 6]);
  const [[stretch], , [, , divisor]] = perspectiveTransform(box(1, 1), box(3, 2));
  expect(stretch / divisor).toBeCloseTo(3, 14);
  expect(warp(grid, (x, y) => at(3 - x, y)).toRows()[0]).toEqual([3, 2, 1]);
  setRegion(grid, Grid.from([[9]]), at(2, 0));
  expect(grid.get(2, 0)).toBe(9);
});
