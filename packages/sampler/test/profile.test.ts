import { DomainError, Grid } from '@grid/core';
import { createSpatialSampler } from '@grid/sampler';
import { expect, it } from 'vitest';
import { expectClose } from './support.js';

const plane = Grid.generate({ width: 8, height: 6 }, (x, y) => x + 0.5 + 10 * (y + 0.5));
const sampler = createSpatialSampler(plane, {
  bounds: { minX: 0, minY: 0, maxX: 8, maxY: 6 },
  yAxis: 'down',
});
const path = [
  [1, 1],
  [2.5, 1],
  [2.5, 1],
  [2.5, 3],
].map(([x, y]) => ({ x, y }));

it('samples each point of a path, and at most a cell apart between them', () => {
  const { distances, values } = sampler.profile(path);
  expectClose(distances, [0, 0.75, 1.5, 2.5, 3.5]);
  expectClose(values, [11, 11.75, 12.5, 22.5, 32.5]);
});

it('spreads a count of samples evenly over a path', () => {
  const { distances, values } = sampler.profile(path, { count: 3 });
  expectClose(distances, [0, 1.75, 3.5]);
  expectClose(values, [11, 15, 32.5]);
  expectClose(sampler.profile([path[1], path[2]], { count: 3 }).values, [12.5, 12.5, 12.5]);
  const pairs = path.map(({ x, y }) => [x, y]);
  expectClose(sampler.profile(pairs, { count: 3 }).values, [11, 15, 32.5]);
  for (const points of [[], [path[0]], [path[0], [1]], [path[0], ['1', '2']], [1, 2]])
    expect(() => sampler.profile(points)).toThrow(DomainError);
});
