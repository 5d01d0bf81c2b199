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
function world(crs = 'EPSG:4326') {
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
  it('a line across Greenland has the length of its parallel', () => {
    const { measures } = world();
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
  expect(profile.geometry.coordinates).toEqual([
    [1, 0],
    [3, 0],
  ]);
  const north = Math.atan(Math.sinh(RADIANS)) / RADIANS;
  expect(area.geometry.coordinates[0][0]).toContainEqual([2, expect.closeTo(north, 6)]);
});
