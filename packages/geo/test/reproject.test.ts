import { encodePng, readRaster } from '@grid/canvas';
import { configureThreads, LimitError, mergeChannels, splitChannels, stats } from '@grid/core';
import { renderTile, reproject, tileBounds, tilesCovering, transformPoints } from '@grid/geo';
import { resize } from '@grid/sampler';
import { corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { expect, it } from 'vitest';
import { centersOf, fixture, largestDifference, rasterOf } from './support.js';

const FILTERS = ['nearest', 'area', 'bilinear', 'bicubic', 'lanczos3', 'mode'];
const rough = (_x, _y, i, j) => 1000 + 50 * Math.sin(i * 0.7 + j * j * 0.01) + ((i * 7 + j * 13) % 10);
const utm = (valueAt = rough, dtype?) =>
  rasterOf('EPSG:32632', 150, 90, [400_000, 30, 0, 5_100_000, 0, -30], valueAt, dtype);
const onSphere = (x, y) =>
  1000 * (Math.cos((y * Math.PI) / 180) * Math.sin((x * Math.PI) / 180 + 1) + y / 90);
const missOf = (result) =>
  largestDifference(
    result.grid.data,
    transformPoints(centersOf(result), { from: result }).map(([x, y]) => onSphere(x, y)),
  );

describeCorpus('against gdalwarp', () => {
  it.each(fixture('warps.json'))(
    '$file to $crs at $cellSize by $filter',
    async ({ file, crs, cellSize, bounds, filter, cells, values, ...like }) => {
      const raster = { crs: 'EPSG:4326', ...(await readRaster(corpusPath(file))) };
      const { data } = reproject(raster, { like: { ...like, crs }, filter }).grid;
      const { min, max } = stats(raster.grid);
      const misses = cells.map((cell, i) =>
        values[i] === null ? (Number.isNaN(data[cell]) ? 0 : NaN) : Math.abs(data[cell] - values[i]),
      );
      expect(misses.reduce((sum, miss) => sum + miss) / misses.length / (max - min)).toBeLessThan(5e-4);
      if (bounds) return;
      const own = reproject(raster, { crs, cellSize: cellSize ?? undefined, filter: 'nearest' });
      expect([own.width, own.height]).toEqual([like.width, like.height]);
      expect(largestDifference(own.geoTransform, like.geoTransform) / own.cellSize.x).toBeLessThan(0.05);
    },
  );
});

it.each(FILTERS)('gives a raster back as it is by %s, holes too', (filter) => {
  for (const dtype of ['float32', 'float64']) {
    const raster = utm((x, y, i, j) => ((i * j) % 17 === 3 ? NaN : rough(x, y, i, j)), dtype);
    expect(reproject(raster, { filter }).grid.data).toEqual(raster.grid.data);
  }
});

it.each(['area', 'bilinear', 'bicubic', 'lanczos3'])(
  'enlarges and shrinks by %s as the sampler does',
  (filter) => {
    const raster = utm();
    for (const [width, height, rim] of [
      [260, 200, 8],
      [47, 31, 3],
    ]) {
      const inner = (grid) =>
        grid
          .toRows()
          .slice(rim, -rim)
          .flatMap((row) => row.slice(rim, -rim));
      const ours = reproject(raster, { width, height, filter }).grid;
      expect(
        largestDifference(inner(ours), inner(resize(raster.grid, { width, height, filter }))),
      ).toBeLessThan(2e-3);
    }
  },
);

it.each(['area', 'bilinear', 'bicubic', 'lanczos3'])('draws float64 by %s as it does float32', (filter) => {
  const holed = (x, y, i, j) => ((i * j) % 97 === 3 ? NaN : Math.round(rough(x, y, i, j)));
  const [single, double] = ['float32', 'float64'].map((dtype) =>
    reproject(utm(holed, dtype), { crs: 4326, width: 70, filter }).grid.data.map((value) => value || 0),
  );
  expect(largestDifference(single, double)).toBeLessThan(0.01);
});

it.each([3, 10])('takes the commonest of %d² classes, and in a tie the least', (side) => {
  const classOf = (i, j) => (i * i + 3 * j * i + j) % 7;
  const raster = utm((_x, _y, i, j) => classOf(i, j));
  const { grid } = reproject(raster, { cellSize: 30 * side, filter: 'mode' });
  const expected = Array.from(grid.data, (_, at) => {
    const counts = Array(7).fill(0);
    for (let k = 0; k < side * side; k++)
      counts[
        classOf(
          (at % grid.width) * side + (k % side),
          Math.floor(at / grid.width) * side + Math.floor(k / side),
        )
      ]++;
    return counts.indexOf(Math.max(...counts));
  });
  expect([...grid.data]).toEqual(expected);
});

it('averages however far it shrinks, and never blends no-data', () => {
  const checks = rasterOf(
    'EPSG:32632',
    600,
    400,
    [4e5, 1, 0, 5e6, 0, -1],
    (_x, _y, i, j) => 100 * ((i + j) % 2),
  );
  for (const width of [100, 6])
    expect(largestDifference(reproject(checks, { width }).grid.data, Array(1e4).fill(50))).toBeLessThan(0.5);
  for (const filter of FILTERS)
    expect(
      stats(
        reproject(
          utm((_x, _y, i) => (i % 9 < 2 ? NaN : 7.25)),
          { crs: 4326, filter },
        ).grid,
      ),
    ).toMatchObject({ min: expect.closeTo(7.25, 5), max: expect.closeTo(7.25, 5) });
});

it('finds each cell within an eighth of one, also in a rotated source', () => {
  const transform = [-2e6, 9000, 4000, 1e6, 4000, -9000];
  const bounds = { minX: -170, minY: 75, maxX: 170, maxY: 88 };
  const [xs, ys] = [0, 1].map((axis) =>
    reproject(
      rasterOf('EPSG:3413', 400, 400, transform, (...point) => point[axis], 'float64'),
      { crs: 4326, bounds, width: 700, height: 100, filter: 'bicubic' },
    ),
  );
  const exact = transformPoints(centersOf(xs), { to: 3413 });
  const misses = exact.flatMap(([x, y], i) =>
    Math.hypot(x - 6e5, y) < 1.8e6 ? Math.hypot(xs.grid.data[i] - x, ys.grid.data[i] - y) : [],
  );
  expect(misses.length).toBeGreaterThan(40_000);
  expect(
    largestDifference(
      misses,
      misses.map(() => 0),
    ) / Math.hypot(9000, 4000),
  ).toBeLessThan(1 / 8);
});

it.each([
  [-180, 360, 90],
  [0, 360, 90],
  [-180.5, 361, 90.5],
])('goes over the poles and round the globe from longitude %d', (west, width, north) => {
  const globe = rasterOf('EPSG:4326', width, 2 * north, [west, 1, 0, north, 0, -1], onSphere);
  const square = { minX: -2e6, minY: -2e6, maxX: 2e6, maxY: 2e6 };
  for (const crs of [3413, 3031])
    expect(missOf(reproject(globe, { crs, bounds: square, width: 41 }))).toBeLessThan(10);
  for (const [minX, maxX] of [
    [170, -170],
    [-10, 10],
    [340, 365],
  ])
    expect(
      missOf(reproject(globe, { bounds: { minX, minY: 10, maxX, maxY: 20 }, cellSize: 0.4 })),
    ).toBeLessThan(0.1);
  expect(stats(renderTile(globe, { z: 0, x: 0, y: 0, size: 64 }).grid).count).toBe(64 * 64);
  expect(tilesCovering(globe, { z: 2 })).toHaveLength(16);
});

it('keeps a raster on the antimeridian small, and gives one on a pole all longitudes', () => {
  const fiji = rasterOf('EPSG:32760', 60, 40, [790_000, 1000, 0, 8_150_000, 0, -1000], () => 1);
  const { bounds, grid } = reproject(fiji, { crs: 4326 });
  expect(bounds.maxX - bounds.minX).toBeLessThan(1);
  expect(stats(grid).count / grid.data.length).toBeGreaterThan(0.9);
  expect(tilesCovering(fiji, { z: 3 })).toEqual([
    { z: 3, x: 7, y: 4 },
    { z: 3, x: 0, y: 4 },
  ]);
  const cap = reproject(
    rasterOf('EPSG:3413', 50, 50, [-5e5, 2e4, 0, 5e5, 0, -2e4], () => 1),
    { crs: 4326 },
  );
  expect(cap.bounds).toMatchObject({ minX: -180, maxX: 180, maxY: 90 });
  expect(stats(cap.grid).count).toBeGreaterThan(0);
});

it('takes each channel alone, and gives the same bits on two threads', () => {
  const raster = rasterOf('EPSG:32632', 700, 600, [4e5, 30, 0, 5.1e6, 0, -30], rough);
  const alone = reproject(raster, { crs: 4326 }).grid;
  configureThreads({ count: 2 });
  try {
    const [, second] = splitChannels(
      reproject({ ...raster, grid: mergeChannels([raster.grid, raster.grid]) }, { crs: 4326 }).grid,
    );
    expect(Buffer.from(second.data.buffer).equals(Buffer.from(alone.data.buffer))).toBe(true);
  } finally {
    configureThreads({ count: 1 });
  }
});

it('makes tiles without seams, which Terrain-RGB holds', async () => {
  const raster = utm();
  const [[x, y]] = transformPoints([[402_250, 5_098_650]], { from: raster, to: 3857 });
  const holds = ({ minX, minY, maxX, maxY }) => minX < x && x < maxX && minY < y && y < maxY;
  const tile = tilesCovering(raster, { z: 15 }).find((candidate) => holds(tileBounds(candidate)));
  const [west, east] = [tile, { ...tile, x: tile.x + 1 }].map((which) =>
    renderTile(raster, { ...which, size: 64 }),
  );
  const both = reproject(raster, {
    crs: 3857,
    bounds: { ...west.bounds, maxX: east.bounds.maxX },
    width: 128,
    height: 64,
  });
  const joined = west.grid.toRows().flatMap((row, j) => [...row, ...east.grid.toRows()[j]]);
  expect(largestDifference(joined, both.grid.data)).toBeLessThan(0.2);
  expect(west).toMatchObject({ crs: 'EPSG:3857', ground: { kind: 'web-mercator' } });
  const read = await readRaster(await encodePng(west, { encoding: 'terrain-rgb' }), {
    encoding: 'terrain-rgb',
  });
  expect(largestDifference(read.grid.data, west.grid.data)).toBeLessThan(0.051);
});

it('names the cause of each refusal', () => {
  expect(() => reproject({ ...utm(), crs: undefined }, { crs: 4326 })).toThrow(/no coordinate system/);
  expect(() => reproject(utm(), { cellSize: 0.0003 })).toThrow(LimitError);
  expect(() => reproject(utm(), { cellsize: 3 })).toThrow(/cellSize/);
  expect(() => reproject(utm(), { like: utm(), width: 3 })).toThrow(/leave out width/);
  expect(() =>
    reproject(utm(), { crs: 4326, bounds: { minX: 34, minY: -119, maxX: 35, maxY: -118 } }),
  ).toThrow(/swapped/);
  expect(() => reproject(utm(), { crs: 4326, bounds: { minX: 46, minY: 7, maxX: 47, maxY: 8 } })).toThrow(
    /swapped/,
  );
  const globe = rasterOf('EPSG:4326', 36, 18, [-180, 10, 0, 90, 0, -10], onSphere);
  expect(() => reproject(globe, { crs: 3413 })).toThrow(/give bounds/);
  expect(() => renderTile(utm(), { z: 1, x: 2, y: 0 })).toThrow(/no tile 1\/2\/0/);
});
