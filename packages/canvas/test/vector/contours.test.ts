import {
  cellsToWorld,
  contourBands,
  contourLabels,
  contours,
  rasterize,
  worldToCells,
} from '@grid/canvas/vector';
import { DomainError, Grid, LimitError, ValidationError } from '@grid/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { areaOf, box, expectClose, runs, shoelace, total } from './support.js';

const ramp = Grid.generate({ width: 4, height: 2 }, (x) => 10 * x);
const cone = Grid.generate({ width: 90, height: 70 }, (x, y) => -Math.hypot(x + 0.5 - 40, y + 0.5 - 33));
const levelsOf = ({ features }) => features.map(({ properties }) => properties.level);
/** Few distinct values, so that many equal a level. */
const rough = fc
  .array(fc.constantFrom(0, 1, 1, 2, 2, 3, 0.3, 2.6, NaN), { minLength: 20, maxLength: 20 })
  .map((data) => Grid.wrap({ width: 5, height: 4, data: Float64Array.from(data) }));

it('interpolates between the centres of cells, and reaches the border', () => {
  expect(contours(ramp, { levels: [12.5, 99] }).features).toEqual([
    {
      type: 'Feature',
      properties: { level: 12.5 },
      geometry: {
        type: 'MultiLineString',
        coordinates: [
          [
            [1.75, 2],
            [1.75, 1.5],
            [1.75, 0.5],
            [1.75, 0],
          ],
        ],
      },
    },
  ]);
});

it('closes a circle around a peak, with high ground on its left in cells and in the world', () => {
  const [[line]] = contours(cone, { levels: [-25] }).features.map(({ geometry }) => geometry.coordinates);
  expect(line.at(-1)).toEqual(line[0]);
  expectClose(
    line.map(([x, y]) => Math.hypot(x - 40, y - 33)),
    line.map(() => 25),
    0.01,
  );
  expectClose(shoelace(line) / (Math.PI * 625), 1, 1e-3);
  const bounds = { minX: 1000, minY: 0, maxX: 1180, maxY: 210 };
  const [world] = contours(cone, { levels: [-25], bounds }).features[0].geometry.coordinates;
  expectClose(
    world.toReversed().flat(),
    line.flatMap(([x, y]) => [1000 + 2 * x, 210 - 3 * y]),
  );
  expect(cellsToWorld({ ...cone, bounds })).toEqual([2, 0, 0, -3, 1000, 210]);
  expectClose(worldToCells({ ...cone, bounds }), [0.5, 0, 0, -1 / 3, -500, 70]);
});

it('ends lines only at the border of the data', () => {
  fc.assert(
    fc.property(rough, (grid) => {
      const around = (v) => [...new Set([Math.floor(v), Math.ceil(v) - 1])];
      const hasData = (x, y) => x >= 0 && x < 5 && y >= 0 && y < 4 && !Number.isNaN(grid.get(x, y));
      const cellsAt = ([x, y]) => around(x).flatMap((i) => around(y).map((j) => hasData(i, j)));
      for (const line of contours(grid, { interval: 0.5 }).features.flatMap(
        ({ geometry }) => geometry.coordinates,
      )) {
        expect(line.every((point) => cellsAt(point).includes(true))).toBe(true);
        if (String(line[0]) !== String(line.at(-1)))
          for (const end of [line[0], line.at(-1)]) expect(cellsAt(end)).toContain(false);
      }
    }),
    runs(100),
  );
});

it('tiles the cells that have data with bands, without gap or overlap', () => {
  fc.assert(
    fc.property(rough, fc.constantFrom(0.5, 1, 0.7), (grid, interval) => {
      const { features } = contourBands(grid, { interval });
      const masks = features.map((band) => rasterize(band, grid).data);
      const hasData = grid.data.map((value) => Number(!Number.isNaN(value)));
      expectClose(
        hasData.map((_, i) => total(masks.map((mask) => mask[i]))),
        hasData,
      );
      expectClose(total(features.map(({ geometry }) => areaOf(geometry))), total(hasData));
    }),
    runs(100),
  );
});

it('makes a ring of a band around a peak, and keeps a plateau at the top level', () => {
  const [ring] = contourBands(cone, {
    levels: [-30, -10],
    bounds: { minX: 0, minY: 0, maxX: 90, maxY: 70 },
  }).features;
  expect(ring.properties).toEqual({ min: -30, max: -10 });
  expectClose(
    ring.geometry.coordinates[0].map((r) => shoelace(r) / Math.PI),
    [900, -100],
    0.5,
  );
  const flat = contourBands(Grid.from([[5, 5]]), { levels: [0, 5] });
  expect(flat.features[0].geometry.coordinates).toEqual([[[...box(0, 0, 2, 1), [0, 0]]]]);
  expect(contourBands(Grid.from([[5, 5]])).features.map(({ geometry }) => areaOf(geometry))).toEqual([2]);
  const open = contourBands(ramp, { levels: [Infinity, 5, -Infinity] });
  expect(open.features.map(({ geometry }) => areaOf(geometry))).toEqual([2, 6]);
});

it('chooses round levels', () => {
  expect(levelsOf(contours(Grid.from([[0.05, 0.45]]), { interval: 0.1 }))).toEqual([0.1, 0.2, 0.3, 0.4]);
  expect(levelsOf(contours(ramp, { interval: 10, base: 3 }))).toEqual([3, 13, 23]);
  expect(levelsOf(contours(Grid.from([[130, 1090]]), { count: 5 }))).toEqual([200, 400, 600, 800, 1000]);
  for (const grid of [Grid.from([[NaN]]), Grid.create({ width: 0, height: 0 })])
    expect([contours(grid).features, contourBands(grid).features]).toEqual([[], []]);
});

it('refuses bad levels', () => {
  expect(() => contours(ramp, { interval: 0 })).toThrow(DomainError);
  expect(() => contours(ramp, { levels: [NaN] })).toThrow(DomainError);
  expect(() => contours(ramp, { levels: 5 })).toThrow(ValidationError);
  expect(() => contours(ramp, { levels: [1], interval: 1 })).toThrow(ValidationError);
  expect(() => contours(ramp, { interval: 1e-9 })).toThrow(LimitError);
});

it.each([-1, 1])('finds a round step for a level grid of %d times the largest number', (sign) => {
  const grid = { width: 1, height: 1, data: [sign * Number.MAX_VALUE] };
  expect(contourBands(grid, { count: 1 }).features.map(({ properties }) => properties)).toEqual([
    sign < 0 ? { min: -Infinity, max: -1e308 } : { min: 1e308, max: Infinity },
  ]);
});

it('puts labels on their lines, along them and apart', () => {
  const labels = contourLabels(contours(cone, { levels: [-30, -28, -1] }), { length: 8, spacing: 40 });
  expect(new Set(labels.map(({ level }) => level))).toEqual(new Set([-30, -28]));
  for (const { x, y, level, rotation } of labels) {
    const radians = (rotation * Math.PI) / 180;
    expectClose(
      [Math.hypot(x - 40, y - 33), (x - 40) * Math.cos(radians) + (y - 33) * Math.sin(radians)],
      [-level, 0],
      0.05,
    );
    expect(labels.filter((other) => Math.hypot(other.x - x, other.y - y) < 8)).toHaveLength(1);
  }
});

it('simplifies within the tolerance, in the coordinates of the result', () => {
  const bounds = { minX: 0, minY: 0, maxX: 900, maxY: 700 };
  const [line] = contours(cone, { levels: [-25], bounds, simplify: 5 }).features[0].geometry.coordinates;
  // A chord of a circle of 250 that is 5 away from it spans a sixteenth.
  expect(line.length).toBeGreaterThan(16);
  expect(line.length).toBeLessThan(33);
  const middles = line
    .slice(1)
    .map(([x, y], i) => Math.hypot((x + line[i][0]) / 2 - 400, (y + line[i][1]) / 2 - 370));
  expect(Math.min(...middles)).toBeGreaterThan(244.9);
});

it('smooths by cutting a quarter off each edge, and keeps the smallest ring', () => {
  const peak = Grid.generate({ width: 3, height: 3 }, (x, y) => Number(x === 1 && y === 1));
  const ringOf = (options) =>
    contours(peak, { levels: [0.5], ...options }).features[0].geometry.coordinates[0];
  expectClose(shoelace(ringOf({ smooth: 1 })), 0.5 * (1 - 4 / 32));
  expect([ringOf({ smooth: true }).length, ringOf({ simplify: 100 }).length]).toEqual([17, 4]);
  for (const options of [{ smooth: 0.5 }, { smooth: 6 }, { simplify: -1 }])
    expect(() => ringOf(options)).toThrow(DomainError);
});
