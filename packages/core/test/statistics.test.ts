import * as core from '@grid/core';
import {
  argMax,
  argMin,
  Grid,
  histogram,
  median,
  quantile,
  quantiles,
  stats,
  sum,
  variance,
} from '@grid/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyGrid, expectClose, forAll, gridOf, noisy } from './support.js';

const total = (values) => values.reduce((a, b) => a + b, 0);
function spread(values) {
  const centre = total(values) / values.length;
  return total(values.map((value) => (value - centre) ** 2)) / values.length;
}
const BY_DEFINITION = {
  sum: total,
  mean: (values) => total(values) / values.length,
  min: (values) => (values.length ? Math.min(...values) : NaN),
  max: (values) => (values.length ? Math.max(...values) : NaN),
  variance: spread,
  std: (values) => Math.sqrt(spread(values)),
  median(values) {
    const sorted = values.toSorted((a, b) => a - b);
    return values.includes(NaN) ? NaN : (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
  },
};

function groups(grid, per) {
  const lists = Array.from(
    { length: { row: grid.height, column: grid.width, channel: grid.channels }[per] ?? 1 },
    () => [],
  );
  Grid.generate(grid, (x, y, c) =>
    lists[{ row: y, column: x, channel: c }[per] ?? 0].push(grid.get(x, y, c)),
  );
  return lists;
}

describe('statistics', () => {
  it.each(Object.keys(BY_DEFINITION))('%s follows its definition for every grouping', (name) => {
    forAll(
      anyGrid({ most: 50, holes: [0, 0.02] }),
      fc.constantFrom(undefined, 'row', 'column', 'channel'),
      fc.boolean(),
      (grid, per, skipNaN) => {
        const expected = groups(grid, per).map((values) =>
          BY_DEFINITION[name](skipNaN ? values.filter((value) => !Number.isNaN(value)) : values),
        );
        const actual = core[name](grid, { per, skipNaN });
        expectClose(per ? actual : [actual], expected, 1e-8);
      },
    );
  });

  it('handles rows wider than a strip', () => {
    const grid = noisy({ width: 4099, height: 3, holes: 0.01 });
    for (const per of ['row', 'column'])
      expectClose(
        sum(grid, { per }),
        groups(grid, per).map((values) => total(values.map((value) => value || 0))),
        1e-9,
      );
  });

  it('sums 1e7 cells without drift, and through cancellation', () => {
    expect(sum(Grid.create({ width: 4000, height: 2500, fill: 0.1 }))).toBe(1e6);
    expect(sum(gridOf('1e100 1 -1e100'))).toBe(1);
    expect(sum(gridOf('1 Infinity'))).toBe(Infinity);
  });

  it('keeps the variance of values far from zero, with ddof', () => {
    const grid = core.add(gridOf('4 7 13 16'), 1e12);
    expect([variance(grid), variance(grid, { ddof: 1 }), variance(grid, { ddof: 4 })]).toEqual([
      22.5,
      30,
      NaN,
    ]);
    expect(stats(gridOf('1 3 / 2 2'), { per: 'row' }).map(({ std }) => std)).toEqual([1, 0]);
  });

  it('multiplies', () => {
    const grid = gridOf('2 3 NaN / 4 5 6');
    expect([core.product(grid), core.product(grid, { skipNaN: false })]).toEqual([720, NaN]);
    expectClose(core.product(grid, { per: 'column' }), [8, 15, 6]);
  });

  it('finds the first extreme', () => {
    const grid = gridOf('5 1 NaN / 1 9 NaN');
    expect([argMin(grid), argMax(grid)]).toEqual([
      { x: 1, y: 0, channel: 0 },
      { x: 1, y: 1, channel: 0 },
    ]);
    expect(argMax(grid, { per: 'column' }).map((at) => at?.y)).toEqual([0, 1, undefined]);
    expect(argMin(grid, { skipNaN: false })).toMatchObject({ x: 2, y: 0 });
  });

  it('interpolates quantiles linearly', () => {
    const ramp = Grid.generate({ width: 101, height: 1 }, (x) => (x * 37) % 101);
    expect(quantile(ramp, 0.255)).toBeCloseTo(25.5, 12);
    const levels = Array.from({ length: 41 }, (_, i) => i / 40);
    expectClose(
      quantiles(ramp, levels),
      levels.map((q) => 100 * q),
      1e-12,
    );
    expect(median(gridOf('1 Infinity Infinity Infinity'))).toBe(Infinity);
    expect(() => quantile(ramp, 50)).toThrow('from 0 to 1, not 50');
  });

  it('counts into bins, the last of which is closed', () => {
    const grid = gridOf('0 1 2 / 3 4 NaN');
    expect(histogram(grid, { bins: 2 })).toEqual({
      counts: Uint32Array.of(2, 3),
      edges: Float64Array.of(0, 2, 4),
    });
    expect(histogram(grid, { bins: 2, min: 1, max: 3, per: 'row' }).map(({ counts }) => [...counts])).toEqual(
      [
        [1, 1],
        [0, 1],
      ],
    );
    expectClose(histogram(gridOf('7 7'), { bins: 1 }).edges, [6.5, 7.5]);
    expect(() => histogram(grid, { bins: 1e9 })).toThrow(core.LimitError);
  });
});

it.each([2 ** 53, -1e300, Number.MAX_VALUE])('counts the one value %d in a bin that holds it', (value) => {
  const { counts, edges } = core.histogram(core.Grid.from([[value, value]]), { bins: 5 });
  const bin = counts.indexOf(2);
  expect([edges[bin] <= value && value <= edges[bin + 1], new Set(edges).size]).toEqual([true, 6]);
});
