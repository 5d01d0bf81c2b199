import * as core from '@grid/core';
import { ambientOcclusion, aspect, castShadows, crop, Grid, hillshade, slope, stats } from '@grid/core';
import { corpusJson, corpusPath, describeCorpus } from '@grid/tooling/corpus';
import { fromFile } from 'geotiff';
import { describe, expect, it } from 'vitest';
import { expectClose, expectRows, gridOf, noisy } from './support.js';

const DEGREE = Math.PI / 180;
const inner = (grid, margin = 1) =>
  crop(grid, { x: margin, y: margin, width: grid.width - 2 * margin, height: grid.height - 2 * margin });
const expectAll = (grid, value, tolerance = 1e-10) => expectClose(grid, core.fill(grid, value), tolerance);

/** A plane that falls towards `bearing` at `steepness` degrees, on cells of 10 by 25. */
const cellSize = { x: 10, y: 25 };
const plane = (bearing, steepness) =>
  Grid.generate(
    { width: 17, height: 12 },
    (x, y) =>
      -Math.tan(steepness * DEGREE) *
      (10 * x * Math.sin(bearing * DEGREE) - 25 * y * Math.cos(bearing * DEGREE)),
  );

it('lights a plane that faces the sun fully, up to its border and around a hole', () => {
  const grid = Grid.generate({ width: 6, height: 5 }, (x, y) => (10 * x + 20 * y) * Math.SQRT1_2);
  grid.set(2, 2, NaN);
  const shade = hillshade(grid, { cellSize: { x: 10, y: 20 } });
  expect([...shade.data]).toEqual([...grid.data].map((z) => (Number.isNaN(z) ? NaN : expect.closeTo(1, 12))));
});

describe.each([0, 20, 90, 135, 180, 250, 270, 315])('a plane that faces %d°', (bearing) => {
  const grid = plane(bearing, 30);

  it('has that aspect, its slope and its normal', () => {
    expectAll(aspect(grid, { cellSize }), bearing);
    expectAll(slope(grid, { cellSize }), 30);
    expectClose(
      core.getRow(core.surfaceNormals(grid, { cellSize }), 0).slice(0, 3),
      [Math.sin(bearing * DEGREE) / 2, Math.cos(bearing * DEGREE) / 2, Math.sqrt(0.75)],
      1e-12,
    );
  });

  it('is in shadow just when the sun behind it is lower than its slope', () => {
    const light = (altitude) => inner(castShadows(grid, { cellSize, azimuth: bearing + 180, altitude }), 2);
    expectAll(light(29.9), 0);
    expectAll(light(30.1), 1);
  });

  it.each([Infinity, 3])('sees the sky that geometry leaves it, within %d cells', (radius) => {
    const hidden = Array.from({ length: 16 }, (_, i) =>
      Math.sin(Math.atan(Math.max(0, -Math.tan(30 * DEGREE) * Math.cos((22.5 * i - bearing) * DEGREE)))),
    );
    expectAll(
      inner(ambientOcclusion(grid, { cellSize, radius }), 2),
      1 - hidden.reduce((a, b) => a + b) / 16,
      1e-9,
    );
  });
});

describe('terrain', () => {
  it('has no aspect where it is flat, and never 360', () => {
    expectRows(aspect(gridOf('5 5 / 5 5')), 'NaN NaN / NaN NaN');
    expectAll(aspect(core.toDtype(gridOf('0 1e-30 / 1 1'), 'float32')), 0);
  });

  it('casts a shadow as long as a wall is high, across a hole', () => {
    const wall = gridOf('0 3.5 0 NaN 0 0 0');
    expectRows(castShadows(wall, { azimuth: 270 }), '1 1 0 NaN 0 1 1');
    expectRows(core.transpose(castShadows(core.transpose(wall), { azimuth: 180 })), '0 1 1 NaN 1 1 1');
    expect(castShadows(gridOf('1 0'), { azimuth: 270, softness: 10 }).get(1, 0)).toBeCloseTo(0.5, 12);
  });

  it('finds the same horizons by convex hull as by search', () => {
    const grid = noisy({ width: 31, height: 23, holes: 0.05 });
    const padded = core.pad(grid, 25, { edge: 'none' });
    expectClose(ambientOcclusion(padded), ambientOcclusion(padded, { radius: 50 }), 1e-12);
  });

  it('encodes normals as a texture, and exaggerates', () => {
    expectRows(
      core.normalMap(gridOf('0 NaN / 1 NaN')),
      '128 218 218 255 128 128 255 0 / 128 218 218 255 128 128 255 0',
    );
    expect(core.normalMap(gridOf('0 / 1'), { green: 'down' }).get(0, 0, 1)).toBe(37);
    expectAll(slope(gridOf('0 1 2'), { cellSize: 4, exaggeration: 4 }), 45);
  });

  it('refuses a bad cell size and several channels', () => {
    expect(() => slope(gridOf('1'), { cellSize: { x: 1, y: -30 } })).toThrow('not -30');
    expect(() => slope(gridOf('1 2', { channels: 2 }))).toThrow('one channel, not 2');
  });
});

describeCorpus('terrain against gdaldem', () => {
  it.each([
    ['slope', slope, 1e-4],
    ['aspect', aspect, 1e-4],
    ['hillshade', (...args) => core.map(hillshade(...args), (light) => Math.round(1 + 254 * light)), 1e-3],
  ])('%s', async (name, measure, tolerance) => {
    const { width, height, count, min, max, mean, cells } = corpusJson('dem/terrain-expected.json')[name];
    const file = await fromFile(corpusPath('dem/geotiff/bigtujunga.tif'));
    const image = await file.getImage();
    const [data] = await image.readRasters();
    await file.close();
    const grid = { width: image.getWidth(), height: image.getHeight(), data };
    const result = inner(measure(grid, { cellSize: image.getResolution()[0] }));
    const found = stats(result);
    expect([result.width, result.height, found.count]).toEqual([width, height, count]);
    expectClose([found.min, found.max, found.mean], [min, max, mean], tolerance);
    expectClose(
      cells.map(([x, y]) => result.get(x, y)),
      cells.map(([, , value]) => value),
      tolerance,
    );
  });
});

it('finds a plane from any neighbours that fix it, and the gentlest one from a diagonal', () => {
  expect(
    slope(
      Grid.from([
        [0, NaN, NaN],
        [NaN, 1, 1],
      ]),
    ).get(1, 1),
  ).toBeCloseTo(45, 12);
  const whole = plane(20, 30);
  for (let mask = 0; mask < 512; mask++) {
    const cells = [0, 1, 2, 3, 5, 6, 7, 8].filter((i) => mask & (1 << i));
    if (!cells.some((i) => cells.some((j) => i !== j && i + j !== 8))) continue;
    const grid = Grid.generate({ width: 3, height: 3 }, (x, y) =>
      [4, ...cells].includes(3 * y + x) ? whole.get(x, y) : NaN,
    );
    expect(slope(grid, { cellSize }).get(1, 1)).toBeCloseTo(30, 10);
    expect(aspect(grid, { cellSize }).get(1, 1)).toBeCloseTo(20, 10);
  }
  expect(
    slope(
      Grid.from([
        [0, NaN],
        [NaN, 5],
      ]),
      { cellSize: { x: 3, y: 4 } },
    ).get(0, 0),
  ).toBeCloseTo(45, 12);
});
