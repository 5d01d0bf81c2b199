import { encodeGeoTiff, readRaster } from '@grid/canvas';
import { zonalStats } from '@grid/canvas/vector';
import { BoundsError, LimitError, stats, sum, toMeters } from '@grid/core';
import {
  cellAreas,
  cropRaster,
  groundArea,
  groundLength,
  heightsAt,
  mosaic,
  profileAlong,
  reproject,
  resizeRaster,
  transformPoints,
  withCrs,
} from '@grid/geo';
import { describe, expect, it } from 'vitest';
import { centersOf, rasterOf } from './support.js';

const plane = (x, y) => (x - 400_000) / 10 + (y - 5_099_000) / 5;
const utm = rasterOf('EPSG:32632', 50, 30, [400_000, 30, 0, 5_100_000, 0, -30], plane, 'float64');
const globe = rasterOf('EPSG:4326', 36, 18, [0, 10, 0, 90, 0, -10], (x) => x);
/** Like SRTM's: the outer cells are centred on whole degrees. */
const tile = (west, south, value) =>
  rasterOf('EPSG:4326', 3, 3, [west - 0.25, 0.5, 0, south + 1.25, 0, -0.5], () => value);
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

describe('mosaic', () => {
  it.each([
    ['first', 4],
    ['last', 1],
    ['mean', 2.5],
    ['min', 1],
    ['max', 4],
  ])('counts a shared edge once, by %s', (overlap, shared) => {
    const joined = mosaic([tile(8, 46, 4), tile(7, 46, 1), tile(7, 46, NaN), tile(7, 45, NaN)], { overlap });
    expect(joined.grid.toRows()[2]).toEqual([1, 1, shared, 4, 4]);
    expect(joined.grid.toRows()[3]).toEqual(Array(5).fill(NaN));
    expect(joined.bounds).toEqual({ minX: 6.75, minY: 44.75, maxX: 9.25, maxY: 47.25 });
  });

  it('joins across the antimeridian, across units, and across spellings of a system', () => {
    expect(mosaic([tile(-180, 0, 2), tile(179, 0, 1)]).bounds).toMatchObject({ minX: 178.75, maxX: 181.25 });
    expect(mosaic([tile(0, 0, 1), { ...tile(1, 0, 10), heightUnit: 'foot' }]).grid.get(4, 0)).toBeCloseTo(
      3.048,
      6,
    );
    expect(mosaic([utm, { ...utm, wkt: '+proj=utm +zone=32 +datum=WGS84' }]).width).toBe(50);
  });

  it('refuses what does not line up', () => {
    for (const other of [
      { ...utm, crs: 'EPSG:32633' },
      resizeRaster(utm, { width: 25 }),
      rasterOf('EPSG:32632', 2, 2, [400_010, 30, 0, 5.1e6, 0, -30], plane),
    ])
      expect(() => mosaic([utm, other])).toThrow(/reproject/);
    expect(() => mosaic([tile(0, 0, 1), tile(50, 50, 1)], { maxCells: 1000 })).toThrow(LimitError);
  });
});

describe('cropRaster and resizeRaster', () => {
  it('keep each value in its place, also through a file', async () => {
    const rotated = rasterOf('EPSG:32632', 20, 20, [400_000, 24, 18, 5_100_000, 18, -24], plane, 'float64');
    const window = { x: 3, y: 5, width: 7, height: 4 };
    const bounds = { minX: 400_090, minY: 5_099_731, maxX: 400_300, maxY: 5_099_850 };
    expect(cropRaster(utm, { bounds })).toEqual(cropRaster(utm, { window }));
    for (const part of [cropRaster(utm, { window }), cropRaster(rotated, { window })]) {
      const read = await readRaster(await encodeGeoTiff(part));
      expect([...read.grid.data]).toEqual(centersOf(read).map(([x, y]) => plane(x, y)));
      expect(part.groundCellSize).toEqual({ x: 30, y: 30 });
    }
    expect(resizeRaster(utm, { width: 10 })).toMatchObject({
      height: 6,
      bounds: utm.bounds,
      cellSize: { x: 150, y: 150 },
    });
  });

  it('cut to a polygon in longitude and latitude, with its hole', () => {
    const rings = [box(400_061, 5_099_401, 400_659, 5_099_939), box(400_150, 5_099_700, 400_300, 5_099_820)];
    const polygon = {
      type: 'Polygon',
      coordinates: rings.map((ring) => transformPoints(ring, { from: utm })),
    };
    const { grid } = cropRaster(utm, { polygon });
    expect([grid.width, grid.height, stats(grid).count]).toEqual([20, 18, 360 - 20]);
    expect(() => cropRaster(utm, { polygon: [box(46, 7, 47, 8)] })).toThrow(BoundsError);
  });

  it('cut across the seam of a global raster', () => {
    expect(cropRaster(globe, { bounds: { minX: -20, minY: 0, maxX: 10, maxY: 10 } }).grid.toRows()).toEqual([
      [345, 355, 5],
    ]);
    expect(cropRaster(globe, { bounds: { minX: -100, minY: 0, maxX: -80, maxY: 10 } }).grid.toRows()).toEqual(
      [[265, 275]],
    );
  });

  it('give files a system that came as PROJ text', async () => {
    const moved = reproject(utm, { crs: '+proj=laea +lat_0=46 +lon_0=8 +datum=WGS84' });
    const [point] = transformPoints([[0, 0]], { from: await readRaster(await encodeGeoTiff(moved)) });
    expect(point).toEqual([expect.closeTo(8, 8), expect.closeTo(46, 8)]);
  });
});

describe('measures', () => {
  const WGS84_AREA = 510_065_621_724_088;

  it('know the quarter meridian and the area of WGS 84', () => {
    expect(
      groundLength([
        [5, 0],
        [5, 40],
        [5, 90],
      ]),
    ).toBeCloseTo(10_001_965.729, 2);
    expect(
      groundLength([
        [179.5, 0],
        [-179.5, 0],
      ]),
    ).toBeCloseTo((6_378_137 * Math.PI) / 180, 6);
    expect(
      groundArea([
        [
          [0, 0],
          [0, 90],
          [90, 0],
        ],
      ]) / WGS84_AREA,
    ).toBeCloseTo(1 / 8, 12);
    expect(sum(cellAreas(globe).grid) / WGS84_AREA).toBeCloseTo(1, 12);
    expect(
      groundArea([box(4e6, 3e6, 4.001e6, 3.001e6), box(4_000_100, 3_000_100, 4_000_600, 3_000_600)], {
        crs: 3035,
      }),
    ).toBeCloseTo(750_000, 0);
  });

  it('give zones their true area', () => {
    const north = rasterOf('EPSG:4326', 40, 40, [10, 0.005, 0, 70.2, 0, -0.005], () => 1);
    const zone = [box(10.0512, 70.0533, 10.1017, 70.1121)];
    expect(
      zonalStats(cellAreas(north).grid, zone, { bounds: north.bounds }).sum / groundArea(zone),
    ).toBeCloseTo(1, 4);
    expect(
      sum(cellAreas(utm).grid) / groundArea([box(400_000, 5_099_100, 401_500, 5_100_000)], { crs: utm }),
    ).toBeCloseTo(1, 6);
  });

  it('read heights in metres, with NaN off the raster', () => {
    const points = transformPoints(
      [
        [400_512, 5_099_377],
        [399_990, 5_099_377],
      ],
      { from: utm },
    );
    expect([...heightsAt({ ...utm, heightUnit: 'foot' }, points)]).toEqual([
      expect.closeTo(0.3048 * plane(400_512, 5_099_377), 6),
      NaN,
    ]);
    expect([
      ...heightsAt(globe, [
        [-90, 0],
        [2.5, 0],
      ]),
    ]).toEqual([expect.closeTo(270, 9), expect.closeTo(92.5, 9)]);
    expect(() => heightsAt(utm, [points[0].toReversed()])).toThrow(/swapped/);
  });

  it('follow a track up and down', () => {
    const track = transformPoints(
      [
        [400_100, 5_099_500],
        [401_100, 5_099_500],
        [401_100, 5_099_300],
      ],
      { from: utm },
    );
    const { distances, heights, climb, descent } = profileAlong(utm, track);
    expect([climb, descent, distances.at(-1)]).toEqual(
      [100, 40, groundLength(track)].map((value) => expect.closeTo(value, 4)),
    );
    expect(heights).toHaveLength(1 + 34 + 7);
    expect(profileAlong(utm, track, { spacing: Infinity }).points).toEqual(track);
  });
});

it('takes a point as { x, y } wherever it takes [x, y]', () => {
  const raster = rasterOf('EPSG:4326', 20, 10, [7, 0.1, 0, 47, 0, -0.1], (x, y) => x + 10 * y);
  const lists = [
    [7.2, 46.2],
    [8.7, 46.3],
    [7.9, 46.9],
  ];
  const calls = [
    (points) => transformPoints(points, { to: 32632 }),
    (points) => heightsAt(raster, points),
    (points) => profileAlong(raster, points),
    (points) => groundLength(points),
    (points) => [points, [points], [[points], [points]]].map((shape) => groundArea(shape)),
    (points) => cropRaster(raster, { polygon: [points] }),
  ];
  for (const call of calls) expect(call(lists.map(([x, y]) => ({ x, y })))).toEqual(call(lists));
  expect(() => heightsAt(raster, [{ x: 46.2, y: 7.2 }])).toThrow(/swapped/);
  expect(() => groundLength([{ lon: 1, lat: 2 }])).toThrow(/\{ x, y \}/);
});

it('crops to bounds whose edges bend, or have no place in the system of the raster', () => {
  const arctic = rasterOf('EPSG:3413', 100, 100, [-2e6, 4e4, 0, 2e6, 0, -4e4], () => 1);
  // In PROJ, 80° north lies 1,086 km from the pole.
  const cap = cropRaster(arctic, { bounds: { minX: -180, minY: 80, maxX: 180, maxY: 90 }, crs: 4326 });
  expect(cap.bounds).toEqual({ minX: -1.12e6, minY: -1.12e6, maxX: 1.12e6, maxY: 1.12e6 });
  const world = { minX: -180, minY: -90, maxX: 180, maxY: 90 };
  for (const crs of ['EPSG:32615', 'EPSG:32660', 'EPSG:27700']) {
    const raster = rasterOf(crs, 30, 20, [7e5, 1e4, 0, 9e5, 0, -1e4], () => 1);
    expect(cropRaster(raster, { bounds: world, crs: 4326 }).bounds).toEqual(raster.bounds);
    expect(() => cropRaster(raster, { bounds: { ...world, maxY: -80 }, crs: 4326 })).toThrow(BoundsError);
  }
});

it('keeps the meaning of heights over a ground in feet', async () => {
  const metric = rasterOf('EPSG:32610', 6, 4, [55e4, 30, 0, 418e4, 0, -30], () => 100);
  const copy = await readRaster(await encodeGeoTiff(reproject(metric, { crs: 2227 })));
  expect(stats(toMeters(copy).grid).max).toBe(100);
  expect([2227, 2222, 32610].map((crs) => withCrs(metric, crs).heightUnit)).toEqual([
    'us-survey-foot',
    'foot',
    undefined,
  ]);
});

it('lets a new code win over the text of the old system, but not over another unit', async () => {
  const { grid, bounds } = rasterOf('EPSG:32632', 2, 2, [5e5, 1, 0, 0, 0, -1], () => 1);
  const inFeet = await readRaster(await encodeGeoTiff(grid, { bounds, crs: 'EPSG:32632', unit: 'foot' }));
  expect(transformPoints([[5e5 / 0.3048, 0]], { from: inFeet })[0][0]).toBeCloseTo(9, 9);
  expect(transformPoints([[5e5, 0]], { from: { ...inFeet, crs: 'EPSG:32633' } })[0][0]).toBeCloseTo(15, 9);
});
