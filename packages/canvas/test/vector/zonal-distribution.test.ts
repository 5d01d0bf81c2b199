import { rasterize, zonalStats } from '@grid/canvas/vector';
import { createRandom, Grid, median } from '@grid/core';
import { expect, it } from 'vitest';
import { box, total } from './support.js';

const grid = Grid.from([[7, 1, 7, 3, NaN, 2]]);

it('weighs quantiles and the mode by coverage', () => {
  const options = { quantiles: [1, 0.5, 0, 0.3], mode: true };
  expect(zonalStats(grid, [box(0.8, 0, 2.3, 1)], options)).toMatchObject({
    quantiles: [7, 1, 1, 1],
    mode: 1,
  });
  expect(zonalStats(grid, [box(0.5, 0, 2.5, 1)], options)).toMatchObject({
    quantiles: [7, 4, 1, 1],
    mode: 1,
  });
  expect(zonalStats(grid, [box(0, 0, 6, 1)], options)).toMatchObject({
    quantiles: [7, median(grid), 1, 2],
    mode: 7,
  });
  expect(zonalStats(grid, [box(4, 0, 5, 1)], options)).toMatchObject({
    quantiles: [NaN, NaN, NaN, NaN],
    mode: NaN,
  });
  expect(() => zonalStats(grid, [], { quantiles: [50] })).toThrow('from 0 to 1');
});

it('agrees with sums over a mask', () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = createRandom({ seed });
    const classes = Grid.generate({ width: 14, height: 11 }, () => Math.floor(6 * random()));
    const zone = [Array.from({ length: 5 }, () => [14 * random(), 11 * random()])];
    const mask = rasterize(zone, classes).data;
    const areas = [0, 1, 2, 3, 4, 5].map((value) => total(mask.filter((_, i) => classes.data[i] === value)));
    const levels = [0.1, 0.5, 0.77];
    expect(zonalStats(classes, zone, { quantiles: levels, mode: true })).toMatchObject({
      mode: areas.indexOf(Math.max(...areas)),
      quantiles: levels.map((level) =>
        areas.findIndex((_, i) => total(areas.slice(0, i + 1)) >= level * total(areas)),
      ),
    });
  }
});

it('takes the features of a collection one by one, or together', () => {
  const geometries = [box(0, 0, 2, 1), box(1, 0, 4, 1)].map((ring) => ({
    type: 'Polygon',
    coordinates: [ring],
  }));
  const zones = {
    type: 'FeatureCollection',
    features: [...geometries, null].map((geometry) => ({ type: 'Feature', geometry })),
  };
  expect(zonalStats(grid, zones, { per: 'feature' }).map(({ sum }) => sum)).toEqual([8, 11, 0]);
  expect(zonalStats(grid, zones).sum).toBe(18);
  expect(() => zonalStats(grid, geometries[0], { per: 'feature' })).toThrow('FeatureCollection');
});
