import { DomainError, Grid, ShapeError, SingularMatrixError } from '@grid/core';
import { createSpatialSampler, perspectiveTransform } from '@grid/sampler';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectClose, noise, seeds } from './support.js';

const bounds = { minX: 500_000, minY: 4_100_000, maxX: 500_120, maxY: 4_100_030 };
// Cells of 30 × 10 m. The ground rises 0.1 to the east and 0.5 to the north.
const ground = Grid.generate({ width: 4, height: 3 }, (x, y) => 0.1 * (30 * x + 15) + 0.5 * (25 - 10 * y));
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const square = points([0, 0], [1, 0], [1, 1], [0, 1]);

it('reads heights, slopes and profiles on a map, with north up', () => {
  const sampler = createSpatialSampler(ground, { bounds });
  expect(sampler.sample(500_050, 4_100_020)).toBeCloseTo(15, 10);
  expectClose(sampler.sampleMany([500_015, 4_100_025, 499_999, 4_100_025]), [14, NaN]);
  expectClose(Object.values(sampler.gradient(500_050, 4_100_020)), [0.1, 0.5]);
  const { distances, values } = sampler.profile(...points([500_015, 4_100_005], [500_105, 4_100_005]));
  expectClose([...distances, ...values], [0, 30, 60, 90, 4, 7, 10, 13], 1e-9);
});

it('puts row 0 at minY when y runs down', () => {
  const sampler = createSpatialSampler(ground, { bounds, yAxis: 'down' });
  expect(sampler.sample(bounds.minX, bounds.minY)).toBe(ground.get(0, 0));
  expect(sampler.gradient(500_050, 4_100_020).y).toBeCloseTo(-0.5, 10);
});

it('keeps the very corners on the grid', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const [minX, minY, width, height] = noise({ width: 4, height: 1, seed }).data;
      const [maxX, maxY] = [minX + width, minY + height];
      const matrix = [1 / width, 0, -minX / width, 0, 1 / height, -minY / height];
      for (const options of [{ matrix }, { bounds: { minX, minY, maxX, maxY }, yAxis: 'down' }]) {
        expectClose(createSpatialSampler(ground, options).sampleMany([minX, minY, maxX, maxY]), [
          ground.get(0, 0),
          ground.get(3, 2),
        ]);
      }
    }),
  );
});

it('takes a matrix in each of its forms', () => {
  const rows = [
    [0, 0.1, 0],
    [0.5, 0, -1],
    [0, 0, 1],
  ];
  for (const matrix of [
    rows,
    rows.slice(0, 2),
    rows.flat(),
    { rows: 3, cols: 3, data: Float64Array.from(rows.flat()) },
  ]) {
    expect(createSpatialSampler(ground, { matrix }).sample(3, 3.75)).toBeCloseTo(ground.get(1, 1), 10);
  }
});

it('follows a perspective, in samples and in gradients', () => {
  const corners = points([500_010, 4e6], [500_090, 4e6 + 5], [500_070, 4e6 + 60], [500_000, 4e6 + 40]);
  const sampler = createSpatialSampler(ground, {
    matrix: perspectiveTransform(corners, square),
    align: 'corner',
  });
  expectClose(
    corners.map(({ x, y }) => sampler.sample(x, y)),
    [14, 23, 13, 4],
    1e-8,
  );
  const [x, y] = [500_040, 4e6 + 25];
  const slope = (dx, dy) => (sampler.sample(x + dx, y + dy) - sampler.sample(x - dx, y - dy)) / 0.02;
  expectClose(Object.values(sampler.gradient(x, y)), [slope(0.01, 0), slope(0, 0.01)], 1e-6);
});

it('refuses what does not place the grid', () => {
  const make = (options) => () => createSpatialSampler(ground, options);
  expect(make({ bounds: undefined })).toThrow(/needs bounds or a matrix/);
  expect(make({ bounds, matrix: [1, 0, 0, 0, 1, 0] })).toThrow(/without bounds/);
  expect(make({ bounds: { ...bounds, maxX: bounds.minX } })).toThrow(DomainError);
  expect(make({ bounds: [0, 0, 1, 1] })).toThrow(/bounds\.minX/);
  expect(make({ matrix: [0.1, 0.3, 5, 0.2, 0.6, 7] })).toThrow(SingularMatrixError);
  expect(make({ matrix: [1, 0, NaN, 0, 1, 0] })).toThrow(DomainError);
  for (const matrix of [
    [1, 0, 0, 1],
    [
      [1, 0],
      [0, 1],
      [0, 0],
    ],
    'identity',
  ])
    expect(make({ matrix })).toThrow(ShapeError);
  expect(make({ matrix: [1e-12, 0, 1e6, 0, 1e-12, 1e6] })).not.toThrow();
  expect(() => perspectiveTransform(points([0, 0], [1, 1], [2, 2], [0, 1]), square)).toThrow(/one line/);
  expect(() => perspectiveTransform(square, square.slice(1))).toThrow(/4 points, not 3/);
});
