import {
  ambientOcclusion,
  aspect,
  castShadows,
  describePlace,
  geoTransformOf,
  Grid,
  groundCellSizeAt,
  hillshade,
  normalMap,
  slope,
  surfaceNormals,
  toMeters,
} from '@grid/core';
import { expect, it } from 'vitest';

const DEGREE = Math.PI / 180;
const size = { width: 7, height: 5 };
const FLAT = { kind: 'flat', unit: 1 };
const placed = (grid, transform, ground, more = {}) => ({
  grid,
  ...describePlace(grid, transform, ground),
  ...more,
});
const expectClose = (a, b) => a.data.forEach((value, i) => expect(value).toBeCloseTo(b.data[i], 9));

it('applies scale, offset and unit, and leaves its input alone', () => {
  const raster = {
    grid: Grid.from([[100, NaN]]),
    scale: 0.5,
    offset: 10,
    heightUnit: 'foot',
    verticalCrs: 'EPSG:8228',
    crs: 'EPSG:2222',
  };
  expect(toMeters(raster)).toStrictEqual({
    grid: Grid.from([[0.1524 * 100 + 3.048, NaN]]),
    heightUnit: 'meter',
    crs: 'EPSG:2222',
  });
  expect(raster.grid.get(0, 0)).toBe(100);
  expect(() => toMeters({ ...raster, heightUnit: 'yard' })).toThrow(/us-survey-foot/);
});

it.each([slope, aspect, hillshade, surfaceNormals, normalMap, castShadows, ambientOcclusion])(
  'measures a scaled raster in feet as it does the same ground in metres (%#)',
  (measure) => {
    const meters = Grid.generate(size, (x, y) => 3 * Math.sin(x + 2 * y) + x);
    for (const scale of [0.01, -2]) {
      const stored = Grid.generate(size, (x, y) => meters.get(x, y) / 0.3048 / scale);
      const raster = placed(
        stored,
        [0, 3, 0, 0, 0, -4],
        { kind: 'flat', unit: 0.3048 },
        { scale, heightUnit: 'foot' },
      );
      const expected = measure(meters, { cellSize: { x: 0.9144, y: 1.2192 } });
      expectClose(measure(raster), expected);
      expectClose(measure(raster.grid, raster), expected);
    }
  },
);

it("follows each row's latitude", () => {
  const radius = 3_396_190;
  const raster = placed(
    Grid.generate(size, (x) => 1e5 * x),
    [0, 2, 0, 80, 0, -15],
    { kind: 'geographic', unit: 1, radius },
  );
  const steepness = slope(raster);
  for (let y = 0; y < size.height; y++) {
    const rise = 1e5 / (2 * DEGREE * radius * Math.cos((72.5 - 15 * y) * DEGREE));
    expect(steepness.get(3, y)).toBeCloseTo(Math.atan(rise) / DEGREE, 9);
    expect(castShadows(raster, { azimuth: 90, altitude: 50 }).get(3, y)).toBe(
      +(rise < Math.tan(50 * DEGREE)),
    );
  }
});

it('finds true north on a rotated and sheared raster', () => {
  const t = [0, 8, 3, 0, 5, -9];
  const raster = placed(
    Grid.generate(size, (x, y) => t[4] * x + t[5] * y),
    t,
    FLAT,
  );
  expect(raster.bounds).toBeUndefined();
  expect([slope(raster).get(3, 2), aspect(raster).get(3, 2)]).toEqual([
    expect.closeTo(45),
    expect.closeTo(180),
  ]);
  const lit = (altitude) => castShadows(raster, { azimuth: 0, altitude }).get(3, 2);
  expect([lit(44), lit(46)]).toEqual([0, 1]);
});

it('lets a cell size that the caller gives win', () => {
  const raster = placed(
    Grid.generate(size, (x) => 5 * x),
    [7, 0.01, 0, 47, 0, -0.01],
    { kind: 'geographic', unit: 1 },
  );
  expect(slope(raster, { cellSize: 5 }).get(1, 1)).toBeCloseTo(45);
  expect(slope(raster.grid, { ...raster, cellSize: { x: 5, y: 5 } }).get(1, 1)).toBeCloseTo(45);
});

it('gives the lengths of a degree on WGS 84, and a width at the pole', () => {
  const globe = describePlace({ width: 360, height: 181 }, [0, 1, 0, 90.5, 0, -1], {
    kind: 'geographic',
    unit: 1,
  });
  expect(groundCellSizeAt(globe, 30.5)).toEqual({
    x: expect.closeTo(55_800, 0),
    y: expect.closeTo(111_412, 0),
  });
  expect(groundCellSizeAt(globe, 0.5).x).toBeGreaterThan(400);
});

it('takes a grid of another size, or new bounds, to be meant', () => {
  const raster = placed(Grid.create({ width: 4, height: 2 }), [10, 1, 0, 20, 0, -2], FLAT);
  expect(geoTransformOf({ ...raster, grid: Grid.create({ width: 2, height: 1 }) })).toEqual([
    10, 2, 0, 20, 0, -4,
  ]);
  expect(geoTransformOf({ ...raster, bounds: { minX: 0, minY: 0, maxX: 8, maxY: 2 } })).toEqual([
    0, 2, 0, 2, 0, -1,
  ]);
});

it.each([31, 68])('casts a shadow along its true bearing at latitude %d of a tall raster', (latitude) => {
  const [x, y] = [30, 4 * (75 - latitude)];
  const grid = Grid.generate({ width: 120, height: 220 }, (i, j) => (Math.hypot(i - x, j - y) < 2 ? 1e6 : 0));
  const raster = {
    grid,
    ...describePlace(grid, [0, 0.25, 0, 75, 0, -0.25], { kind: 'geographic', unit: 1 }),
  };
  const row = castShadows(raster, { azimuth: 315, altitude: 10 }).toRows()[y + 20];
  // A line that keeps to the south-east gains as much longitude as it loses of Mercator's y.
  const mercator = (j) => Math.asinh(Math.tan(((75 - (j + 0.5) / 4) * Math.PI) / 180));
  const expected = x + ((mercator(y) - mercator(y + 20)) * 720) / Math.PI;
  expect(Math.abs((row.indexOf(0) + row.lastIndexOf(0)) / 2 - expected)).toBeLessThan(1.5);
});
