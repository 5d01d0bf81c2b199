import {
  contourBands,
  contours,
  difference,
  dissolve,
  intersection,
  symmetricDifference,
  union,
} from '@grid/canvas/vector';
import { createRandom, Grid } from '@grid/core';
import { describe, expect, it } from 'vitest';
import { areaOf, total } from './support.js';
import { contactsOf, faultOf } from './validity.js';

const whole = (random, count) => Math.floor(count * random());

/** Points that fall on and near each other's edges. */
export const POINTS = {
  'thousandths of a degree': (r) => [(13_400 + whole(r, 7)) / 1000, (52_500 + whole(r, 7)) / 1000],
  'noise of 1e-14': (r) => [0, 1].map(() => whole(r, 5) + 1e-14 * (r() - 0.5)),
  'noise in the last bits': (r) => [0, 1].map(() => whole(r, 5) - 2 + 1e-15 * (r() - 0.5)),
  'tenths about the origin': (r) => [0, 1].map(() => 0.1 * (whole(r, 9) - 4)),
  'a few steps of the lattice': (r) => [1 + whole(r, 9) * 2 ** -52, -1 - whole(r, 9) * 2 ** -52],
  'a turned grid in UTM': (r) => {
    const [x, y] = [whole(r, 5), whole(r, 5)];
    return [500_000 + 0.8 * x - 0.6 * y, 5_000_000 + 0.6 * x + 0.8 * y];
  },
  'very unequal sizes': (r) => [0, 1].map(() => (whole(r, 5) - 2) * 10 ** (-6 * whole(r, 4))),
};

export function operationsOn(point, seed) {
  const random = createRandom({ seed });
  const [a, b, c] = [0, 1, 2].map(() => [Array.from({ length: 3 + whole(random, 5) }, () => point(random))]);
  const [either, both, onlyA] = [union, intersection, difference].map((operation) => operation(a, b));
  const chained = [
    symmetricDifference(either, c),
    union(onlyA, both),
    difference(either, both),
    intersection(onlyA, b),
  ];
  return { inputs: [a, b], results: [dissolve(a), dissolve(b), either, both, onlyA, ...chained] };
}

export function terrainOf(seed) {
  const random = createRandom({ seed });
  const odd = [0.1, NaN, 1e17][seed % 3];
  const grid = Grid.generate({ width: 7, height: 6 }, () => (random() < 0.08 ? odd : whole(random, 7) * 0.1));
  const bounds = [
    { minX: 500_000, minY: 5_000_000, maxX: 500_007, maxY: 5_000_006 },
    { minX: -0.0003, minY: 52.5, maxX: 0.0004, maxY: 52.5006 },
    undefined,
    { minX: 0.1, minY: -3, maxX: 700, maxY: 3 },
  ][seed % 4];
  const cell = bounds ? [(bounds.maxX - bounds.minX) / 7, (bounds.maxY - bounds.minY) / 6] : [1, 1];
  const shaping = [{}, {}, { simplify: 2 * cell[0] }, { smooth: 2 }, { simplify: cell[0] / 2, smooth: true }][
    seed % 5
  ];
  return { grid, cell, options: { levels: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, Infinity], bounds, ...shaping } };
}

export function describeFamilies(firstSeed, count) {
  const seeds = Array.from({ length: count }, (_, i) => firstSeed + i);
  describe(`${count} seeds`, () => {
    it.each(Object.keys(POINTS))('give valid polygons of the right area for %s', (family) => {
      for (const seed of seeds) {
        const { inputs, results } = operationsOn(POINTS[family], seed);
        for (const { coordinates } of results) expect(faultOf(coordinates), `seed ${seed}`).toBeUndefined();
        const [xs, ys] = [0, 1].map((axis) => inputs.flat(2).map((point) => point[axis]));
        const span = (values) => Math.max(...values) - Math.min(...values);
        const lastBit = (values) => Number.EPSILON * Math.max(...values.map(Math.abs));
        // Each of 14 edges may move by a step.
        const tolerance = 14 * (span(xs) * lastBit(ys) + span(ys) * lastBit(xs));
        const [a, b, either, both, onlyA] = results.map(areaOf);
        expect(Math.abs(either + both - a - b)).toBeLessThanOrEqual(tolerance);
        expect(Math.abs(onlyA + both - a)).toBeLessThanOrEqual(tolerance);
      }
    });

    it('give valid bands that tile the data, and lines that never cross', () => {
      for (const seed of seeds) {
        const { grid, cell, options } = terrainOf(seed);
        const bands = contourBands(grid, options).features.map(({ geometry }) => geometry);
        for (const { coordinates } of bands) expect(faultOf(coordinates), `seed ${seed}`).toBeUndefined();
        expect(total(bands.map(areaOf)) / cell[0] / cell[1]).toBeCloseTo(
          grid.data.filter(Number.isFinite).length,
          7,
        );
        const lines = contours(grid, options).features.flatMap(({ geometry }) => geometry.coordinates);
        expect(
          [...contactsOf(lines)].filter(({ crosses }) => crosses),
          `seed ${seed}`,
        ).toEqual([]);
      }
    });
  });
}
