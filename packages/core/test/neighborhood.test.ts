import * as core from '@grid/core';
import {
  connectedComponents,
  floodFill,
  floodMask,
  Grid,
  mapWindows,
  neighbors,
  neighborValues,
  summedAreaTable,
} from '@grid/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyGrid, expectClose, expectRows, forAll, gridOf } from './support.js';

describe('neighbors', () => {
  const grid = gridOf('1 2 3 / 4 5 6');

  it('describes each cell, row by row, and leaves out those off the grid', () => {
    expect(neighborValues(grid, 0, 1)).toEqual([1, 2, 5]);
    expect(neighborValues(grid, 0, 1, { center: true })).toEqual([1, 2, 4, 5]);
    expect(neighbors(grid, 0, 1)[1]).toEqual({
      x: 1,
      y: 0,
      dx: 1,
      dy: -1,
      distance: Math.SQRT2,
      manhattan: 2,
      value: 2,
      rise: -2,
    });
    expect(neighbors(Grid.from(['ab']), 0, 0)[0]).toMatchObject({ value: 'b', rise: undefined });
    expect(() => neighbors(grid, 3, 0)).toThrow(core.BoundsError);
  });

  it.each([
    ['square', 48],
    ['diamond', 24],
    ['disc', 28],
    ['ring', 24],
  ])('finds the cells of a %s of radius 3', (shape, count) => {
    expect(neighbors(grid, 0, 0, { shape, radius: 3, edge: 0 })).toHaveLength(count);
  });

  it('wraps round', () => {
    expect(neighbors(grid, 0, 0, { edge: 'repeat' })[0]).toMatchObject({
      x: 2,
      y: 1,
      dx: -1,
      dy: -1,
      value: 6,
    });
  });
});

describe('mapWindows', () => {
  it('agrees with the maximum filter, through one reused window', () => {
    forAll(
      anyGrid({ least: 1, holes: [0] }),
      fc.nat(3),
      fc.constantFrom('mirror', 'repeat', 'clamp', 50),
      (grid, radius, edge) => {
        const seen = new Set();
        const result = mapWindows(grid, (window) => seen.add(window) && Math.max(...window), {
          radius,
          edge,
        });
        expectClose(result, core.maximumFilter(grid, radius, { edge }));
        expect(seen.size).toBe(1);
      },
    );
  });

  it('works on plain values', () => {
    expect(
      mapWindows(Grid.from(['ab', 'cd']), (window) => window.join(''), { shape: 'diamond', edge: 'none' })
        .data,
    ).toEqual(['abc', 'abd', 'acd', 'bcd']);
  });
});

describe('summedAreaTable', () => {
  it('agrees with the statistics of a crop', () => {
    forAll(anyGrid({ least: 4 }), fc.nat(2), fc.nat(2), fc.nat(2), (grid, x, y, width) => {
      const region = { x, y, width, height: 2 };
      const table = summedAreaTable(grid);
      core.stats(core.crop(grid, region), { per: 'channel' }).forEach(({ sum, count, mean }, c) => {
        expectClose(
          [table.sum(region, c), table.count(region, c), table.mean(region, c)],
          [sum, count, mean],
          1e-10,
        );
      });
    });
  });

  it('refuses Infinity and regions off the grid', () => {
    expect(() => summedAreaTable(gridOf('1 Infinity'))).toThrow(core.DomainError);
    expect(() => summedAreaTable(gridOf('1')).sum({ x: 0, y: 0, width: 2, height: 1 })).toThrow(
      core.BoundsError,
    );
  });
});

describe('flood fill and components', () => {
  const grid = gridOf('1 0 1 2 / 1 1 0 2 / NaN 0 1 3');

  it('fills by sides or corners, within a tolerance', () => {
    expectRows(floodFill(grid, 0, 0, 9), '9 0 1 2 / 9 9 0 2 / NaN 0 1 3');
    expectRows(floodFill(grid, 0, 0, 9, { connectivity: 8 }), '9 0 9 2 / 9 9 0 2 / NaN 0 9 3');
    expectRows(floodMask(grid, 3, 2, { tolerance: 1 }), '0 0 0 1 / 0 0 0 1 / 0 0 0 1');
    expectRows(floodFill(gridOf('1 2 1 2 1 3', { channels: 2 }), 0, 0, [7, 8]), '7 8 7 8 1 3');
    expect(floodFill(Grid.from(['..#.']), 0, 0, 'o').data.join('')).toBe('oo#.');
  });

  it('labels patches of equal cells', () => {
    const { labels, components } = connectedComponents(grid);
    expectRows(labels, '1 0 2 3 / 1 1 0 3 / 0 0 4 5');
    expect(components[0]).toEqual({ label: 1, size: 3, bounds: { x: 0, y: 0, width: 2, height: 2 } });
    expect(connectedComponents(grid, { background: NaN }).components).toHaveLength(8);
  });

  it('gives the labels that spreading the least index gives', () => {
    forAll(anyGrid({ most: 12, channels: 1 }), fc.constantFrom(4, 8), (noise, connectivity) => {
      const mask = core.greaterThan(noise, 0);
      const roots = core.map(mask, (on, x, y) => (on ? 1 + y * mask.width + x : NaN));
      const shape = connectivity === 4 ? 'diamond' : 'square';
      for (let before; !before || !core.equals(before, roots);) {
        before = core.clone(roots);
        core.forEach(roots, (root, x, y) =>
          roots.set(x, y, Math.min(root, ...neighborValues(roots, x, y, { shape }).filter(Boolean))),
        );
      }
      const order = [...new Set(roots.data.filter(Boolean))];
      expectClose(
        connectedComponents(mask, { connectivity }).labels,
        roots.data.map((root) => order.indexOf(root) + 1),
      );
    });
  });

  it('follows a path far longer than the call stack', () => {
    const snake = Grid.generate(
      { width: 501, height: 400, dtype: 'uint8' },
      (x, y) => +(x % 2 === 0 || y === (x % 4 === 1 ? 399 : 0)),
    );
    expect(core.equals(floodMask(snake, 0, 0), snake)).toBe(true);
  });
});
