import { Face, faceArea } from '@grid/canvas/vector';
import { Grid } from '@grid/core';
import { describe, expect, it } from 'vitest';
import { exportGeoJson } from '../src/jobs/export-lines.js';
import { createRegistry, createWorkbench } from '../src/model/workbench.js';

const [A, E2] = [6_378_137, 0.00669437999014];
const RADIANS = Math.PI / 180;

/** The radius of a parallel of WGS 84, and the area of one radian of the zone between it and the equator. */
const radiusAt = (latitude: number) =>
  (A * Math.cos(latitude * RADIANS)) / Math.sqrt(1 - E2 * Math.sin(latitude * RADIANS) ** 2);
function zoneTo(latitude: number) {
  const [sine, e] = [Math.sin(latitude * RADIANS), Math.sqrt(E2)];
  return ((A * A * (1 - E2)) / 2) * (sine / (1 - E2 * sine * sine) + Math.atanh(e * sine) / e);
}

/** Cells of one degree, with heights of 100 north of 60° and 0 elsewhere. */
function world(crs: string | null = 'EPSG:4326') {
  const model = createWorkbench(createRegistry());
  model.open({
    grid: Grid.generate({ width: 360, height: 180, dtype: 'float32' }, (x, y) =>
      x === 0 ? NaN : y < 30 ? 100 : 0,
    ),
    info: {
      title: '',
      note: '',
      cellSize: { x: 111_319, y: 110_574 },
      bounds: { minX: -180, minY: -90, maxX: 180, maxY: 90 },
      crs,
    },
  });
  return model;
}
const cell = (longitude: number, latitude: number) => ({ x: longitude + 180, y: 90 - latitude });
const box = (west, south, east, north) => [
  cell(west, south),
  cell(east, south),
  cell(east, north),
  cell(west, north),
];

describe('on a terrain in degrees', () => {
  it.each(['EPSG:4326', null])('a line across Greenland has the length of its parallel, in %s', (crs) => {
    const { measures } = world(crs);
    measures.line.set({ from: cell(-56, 75.5), to: cell(-21, 75.5) });
    expect(measures.profile.value!.length / (35 * RADIANS * radiusAt(75.5))).toBeCloseTo(1, 6);
  });

  it('a line from pole to pole is half a meridian', () => {
    const { measures } = world();
    measures.line.set({ from: cell(10, 90), to: cell(10, -90) });
    expect(measures.profile.value!.length).toBeCloseTo(20_003_931.46, 0);
  });

  it('an area is that of its data on the ellipsoid, and weighs the mean', () => {
    const { measures } = world();
    measures.polygon.set(box(-180, 40, -169, 80));
    const [all, high] = [40, 60].map((south) => 10 * RADIANS * (zoneTo(80) - zoneTo(south)));
    const { area, mean, std } = measures.statistics.value!;
    expect(area / all).toBeCloseTo(1, 9);
    expect(mean).toBeCloseTo((100 * high) / all, 6);
    expect(std).toBeCloseTo(100 * Math.sqrt((high / all) * (1 - high / all)), 4);
  });

  it('an unknown system is measured by its cell size, and has no longitude', () => {
    const { measures, terrain } = world('EPSG:1');
    measures.line.set({ from: cell(0, 70), to: cell(2, 70) });
    expect(measures.profile.value!.length).toBe(2 * 111_319);
    expect(terrain.ground.value.toDegrees).toBeUndefined();
  });
});

it('exports GeoJSON in longitude and latitude', () => {
  const grid = Grid.generate({ width: 4, height: 2, dtype: 'float32' }, (x) => 10 * x + 5);
  const side = A * RADIANS;
  const bounds = { minX: 0, minY: -side, maxX: 4 * side, maxY: side };
  const info = { title: '', note: '', cellSize: { x: side, y: side }, bounds, crs: 'EPSG:3857' };
  const line = { from: { x: 1, y: 1 }, to: { x: 3, y: 1 } };
  const polygon = [line.from, line.to, { x: 2, y: 0 }];
  const { features } = JSON.parse(exportGeoJson({ grid, info, contourInterval: 20, line, polygon }));
  const [contour, profile, area] = features;

  expect(contour.properties.level).toBe(20);
  expect(new Set(contour.geometry.coordinates.flat(2).filter((_, i) => i % 2 === 0))).toEqual(new Set([2]));
  expect([0, -1].map((end) => profile.geometry.coordinates.at(end))).toEqual([
    [1, 0],
    [3, 0],
  ]);
  const north = Math.atan(Math.sinh(RADIANS)) / RADIANS;
  expect(area.geometry.coordinates[0][0]).toContainEqual([2, expect.closeTo(north, 6)]);
});

it('exports what is drawn around a pole as it lies on the map', () => {
  const grid = Grid.generate({ width: 20, height: 20, dtype: 'float32' }, (x, y) =>
    Math.hypot(x - 9.5, y - 9.5),
  );
  const bounds = { minX: -1e6, minY: -1e6, maxX: 1e6, maxY: 1e6 };
  const info = { title: '', note: '', cellSize: { x: 1e5, y: 1e5 }, bounds, crs: 'EPSG:3031' };
  const polygon = [
    [2, 2],
    [18, 2],
    [18, 18],
    [2, 18],
  ].map(([x, y]) => ({ x, y }));
  const line = { from: polygon[0], to: polygon[1] };
  const { features } = JSON.parse(exportGeoJson({ grid, info, contourInterval: 8, line, polygon }));
  const [contour, profile, [[outline]]] = features.slice(-3).map(({ geometry }) => geometry.coordinates);

  for (const part of contour) {
    expect(Math.max(...part.map(([x]) => Math.abs(x)))).toBeLessThanOrEqual(180);
    expect(Math.max(...part.slice(1).map(([x], i) => Math.abs(x - part[i][0])))).toBeLessThan(10);
  }
  // The middle of the line is √2 times as near to the pole as its ends.
  const fromPole = profile.map(([, latitude]) => 90 + latitude);
  expect(fromPole[0] / Math.min(...fromPole)).toBeCloseTo(Math.SQRT2, 1);
  expect(outline).toEqual(
    expect.arrayContaining([
      [-180, -90],
      [180, -90],
    ]),
  );
});

it('cuts what it exports at the antimeridian', () => {
  const grid = Grid.create({ width: 4, height: 4, dtype: 'float32' });
  const bounds = { minX: 178, minY: 0, maxX: 182, maxY: 4 };
  const info = { title: '', note: '', cellSize: { x: 111_000, y: 111_000 }, bounds, crs: 'EPSG:4326' };
  const line = { from: { x: 1, y: 3 }, to: { x: 3, y: 1 } };
  const polygon = [line.from, line.to, { x: 3, y: 3 }];
  const [profile, area] = JSON.parse(
    exportGeoJson({ grid, info, contourInterval: null, line, polygon }),
  ).features;
  expect(profile.geometry.coordinates.map((part) => [part[0], part.at(-1)])).toEqual([
    [
      [179, 1],
      [180, 2],
    ],
    [
      [-180, 2],
      [-179, 3],
    ],
  ]);
  const areas = area.geometry.coordinates.map((rings) => faceArea(Face.fromRings(rings)));
  expect(areas.sort()).toEqual([expect.closeTo(0.5, 5), expect.closeTo(1.5, 5)]);
});

it('exports a line that ends beyond a pole', () => {
  const grid = Grid.create({ width: 4, height: 4, dtype: 'float32' });
  const bounds = { minX: 0, minY: 86.5, maxX: 4, maxY: 90.5 };
  const info = { title: '', note: '', cellSize: { x: 3000, y: 111_700 }, bounds, crs: 'EPSG:4326' };
  const line = { from: { x: 1, y: 0 }, to: { x: 1, y: 4 } };
  const [{ geometry }] = JSON.parse(
    exportGeoJson({ grid, info, contourInterval: null, line, polygon: [] }),
  ).features;
  expect([geometry.coordinates[0], geometry.coordinates.at(-1)]).toEqual([
    [1, expect.closeTo(90, 0)],
    [1, 86.5],
  ]);
});
