import { Face, rasterize, zonalStats } from '@grid/canvas/vector';
import {
  DomainError,
  FormatError,
  Grid,
  LimitError,
  randomUniform,
  ShapeError,
  stats,
  ValidationError,
} from '@grid/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  anyRule,
  box,
  COORDINATES,
  expectClose,
  isInside,
  polygonsOf,
  runs,
  slabCoverage,
  total,
} from './support.js';

const size = { width: 6, height: 5 };
const FILTERS = ['box', 'bilinear', 'mitchell'];

describe('rasterize', () => {
  it.each(Object.keys(COORDINATES))('agrees with brute force on crossing rings of %s coordinates', (kind) => {
    fc.assert(
      fc.property(polygonsOf(COORDINATES[kind]), anyRule, (polygons, fillRule) => {
        const expected = slabCoverage(polygons, size, (x, y) => isInside(polygons, x, y, fillRule));
        expectClose(rasterize(polygons, { ...size, fillRule }).data, expected);
      }),
      runs(100),
    );
  });

  it('takes holes in either winding, closed or not', () => {
    const [outline, hole] = [box(0, 0, 3, 1), box(1, 0.25, 2, 0.75)];
    for (const rings of [
      [outline, hole],
      [outline.toReversed(), hole],
      [[...outline, [0, 0]], hole.toReversed()],
    ])
      expect(rasterize(rings, { width: 4, height: 1 }).toRows()).toEqual([[1, 0.5, 1, 0]]);
  });

  it.each(FILTERS)('leaves no seam and loses no area with the %s filter', (filter) => {
    const options = { width: 70, height: 100, filter };
    const cut = [
      [20.3, -9],
      [51.7, 31.9],
      [3.1, 64.2],
      [44.4, 120],
    ];
    const [left, right] = [-50, 150].map((x) => rasterize([[...cut, [x, 120], [x, -9]]], options).data);
    expectClose(
      left.map((value, i) => value + right[i]),
      left.map(() => 1),
    );
    expectClose(
      total(
        rasterize(
          [
            [
              [4, 4],
              [11, 4],
              [4, 9],
            ],
          ],
          options,
        ).data,
      ),
      17.5,
    );
  });

  it('gives the known integrals of the filters', () => {
    const at = (ring, filter) => rasterize([ring], { width: 8, height: 7, filter });
    const triangle = [
      [3.5, 2.5],
      [4.5, 2.5],
      [3.5, 3.5],
    ];
    expectClose(at(triangle, 'bilinear').get(3, 2), 5 / 24, 1e-15);
    expectClose(at(triangle, 'mitchell').get(3, 2), 0.21479552469135801, 1e-15);
    const square = at(box(3.5, 2.5, 4.5, 3.5), 'mitchell');
    expectClose(
      [square.get(3, 2), square.get(2, 2), square.get(5, 4)],
      [1369 / 5184, -37 / 5184, 1 / 5184],
      1e-15,
    );
  });

  it.each(FILTERS)('gives a window the %s values of a larger grid', (filter) => {
    fc.assert(
      fc.property(polygonsOf(COORDINATES.general), (polygons) => {
        const moved = polygons.map((rings) => rings.map((ring) => ring.map(([x, y]) => [x + 8, y + 30])));
        const large = rasterize([...moved, [box(0, 0, 1, 1)]], { width: 20, height: 45, filter });
        const expected = Grid.generate(size, (x, y) => large.get(x + 8, y + 30));
        expectClose(rasterize(polygons, { ...size, filter }).data, expected.data);
      }),
      runs(40),
    );
  });

  it.each([1, 1e3, 1e9, 2 ** 48])(
    'stays within 1e-12 along a long edge that reaches %d cells out',
    (reach) => {
      // The line 3x = y, from far outside, through thousands of rows.
      const far = 2000 + reach;
      const { data } = rasterize(
        [
          [
            [-reach, -3 * reach],
            [far, 3 * far],
            [-reach, 3 * far],
          ],
        ],
        { width: 1500, height: 4400 },
      );
      const expected = Grid.generate({ width: 1500, height: 4400 }, (x, y) =>
        x === Math.floor(y / 3) ? (2 * (y % 3) + 1) / 6 : Number(x < y / 3),
      );
      expectClose(data, expected.data);
    },
  );

  it('keeps slivers and crossings whose edges come from far away', () => {
    const reach = 2 ** 48;
    const slanted = (x, y) => [x + y / 3, y];
    for (let i = 1; i <= 20; i++) {
      const [x, width] = [i / 8, (i % 2 ? 1 : -1) * 2 ** -i];
      const base = [slanted(x, 6 * i), slanted(x + width, 6 * i)];
      const near = [slanted(x + width, -3), slanted(x, -3), ...base];
      expectClose(rasterize([[slanted(x, -3 * reach), ...base]], size).data, slabCoverage([[near]], size));
      const bowTie = (r) => [
        [
          [x - r, 2 - 3 * r],
          [x + r, 2 + 3 * r],
          [x + 3 * r, 2 + r],
          [x - 3 * r, 2 - r],
        ],
      ];
      expectClose(rasterize(bowTie(reach), size).data, slabCoverage([bowTie(9)], size));
    }
  });

  it('reads GeoJSON in world coordinates, with north in row 0', () => {
    const options = { width: 4, height: 2, bounds: { minX: 100, minY: 50, maxX: 140, maxY: 60 } };
    const geometry = { type: 'Polygon', coordinates: [box(100, 55, 115, 60).map((point) => [...point, 7])] };
    const others = [
      null,
      { type: 'Point', coordinates: [1, 2] },
      { type: 'LineString', coordinates: box(0, 0, 200, 200) },
    ];
    const features = [geometry, geometry, ...others].map((member) => ({ type: 'Feature', geometry: member }));
    for (const shape of [
      geometry,
      { type: 'MultiPolygon', coordinates: [geometry.coordinates] },
      { type: 'GeometryCollection', geometries: [geometry] },
      { type: 'FeatureCollection', features },
      Face.fromRings(geometry.coordinates, { form: 'edges' }),
    ])
      expect([...rasterize(shape, options).data]).toEqual([1, 0.5, 0, 0, 0, 0, 0, 0]);
    expect(total(rasterize(geometry, { ...options, fillRule: 'positive' }).data)).toBe(1.5);
  });

  it('gives zero for shapes without area', () => {
    const point = [1.5, 1.5];
    for (const shape of [
      [],
      [[]],
      [[[]]],
      [[point]],
      [[point, point, point]],
      [
        [
          [0, 0],
          [1, 1],
          [4, 4],
        ],
      ],
      [box(9, 9, 12, 12)],
      [[], box(1, 1, 2, 2)],
    ])
      for (const filter of FILTERS)
        expect(rasterize(shape, { ...size, filter }).data).toEqual(new Float64Array(30));
    expect(rasterize([box(0, 0, 1, 1)], { width: 0, height: 3 }).data.length).toBe(0);
  });

  it('overwrites out, but not when the shape is refused', () => {
    const out = Grid.create({ width: 2, height: 1, dtype: 'float32', fill: 7 });
    expect(() => rasterize([[[0, NaN]]], { width: 2, height: 1, out })).toThrow(DomainError);
    expect(out.toRows()).toEqual([[7, 7]]);
    expect(rasterize([box(0, 0, 0.5, 1)], { width: 2, height: 1, out })).toBe(out);
    expect(out.toRows()).toEqual([[0.5, 0]]);
  });

  it.each([
    [
      [
        [
          [0, 0],
          [Infinity, 1],
        ],
      ],
      {},
      DomainError,
      'rings[0][1][0] must be a finite number, not Infinity',
    ],
    [[[[0, '1']]], {}, DomainError, 'not "1"'],
    [[[[0, 1e200]]], {}, LimitError, 'the limit is'],
    [box(0, 0, 1, 1), {}, FormatError, 'a level of brackets is missing'],
    [[[[0, 0], null]], {}, FormatError, 'rings[0][1] must be a position'],
    [{ type: 'polygon' }, {}, FormatError, 'the type "polygon"'],
    [{ type: 'Polygon' }, {}, FormatError, 'shape.coordinates must be an array'],
    [
      { type: 'FeatureCollection', features: [{ type: 'Feature' }] },
      {},
      FormatError,
      'shape.features[0].geometry',
    ],
    [null, {}, FormatError, 'not null'],
    [[], { width: 1.5 }, ShapeError, 'width'],
    [[], { filter: 'cubic' }, ValidationError, 'filter'],
    [[], { fillRule: 'odd' }, ValidationError, 'fillRule'],
    [[], { out: Grid.create({ ...size, dtype: 'uint8' }) }, ValidationError, 'fractions'],
    [[], { bounds: { minX: 0, minY: 1, maxX: 1, maxY: 0 } }, DomainError, 'maxY above minY'],
  ])('names what is wrong with %j', (shape, options, kind, message) => {
    expect(() => rasterize(shape, { ...size, ...options })).toThrow(kind);
    expect(() => rasterize(shape, { ...size, ...options })).toThrow(message);
  });
});

describe('zonalStats', () => {
  it('weighs cells by their coverage, and skips no-data', () => {
    const grid = Grid.from([
      [10, 20, 90],
      [NaN, 40, 90],
    ]);
    const { std, ...rest } = zonalStats(grid, [box(0, 0, 1.5, 2)]);
    expect(rest).toEqual({ count: 2, min: 10, max: 40, sum: 40, mean: 20 });
    expectClose(std, Math.sqrt(150));
  });

  it('follows the definition on any shape', () => {
    const grid = randomUniform({ ...size, seed: 1 });
    fc.assert(
      fc.property(polygonsOf(COORDINATES.whole), (polygons) => {
        const weights = slabCoverage(polygons, size);
        fc.pre(total(weights) > 1e-9);
        const weighted = (term) => total(weights.map((weight, i) => weight * term(grid.data[i])));
        const mean = weighted((v) => v) / total(weights);
        const touched = grid.data.filter((_, i) => weights[i] > 1e-12);
        const found = zonalStats(grid, polygons);
        expectClose(
          [found.count, found.mean, found.std ** 2, found.min, found.max],
          [
            total(weights),
            mean,
            weighted((v) => (v - mean) ** 2) / total(weights),
            Math.min(...touched),
            Math.max(...touched),
          ],
        );
      }),
      runs(60),
    );
  });

  it("equals the grid's own statistics under a shape that covers it, also far from zero", () => {
    const grid = randomUniform({ width: 90, height: 70, min: 1e9, max: 1e9 + 1, seed: 2 });
    const found = zonalStats(grid, [box(-5, -5, 100, 100)]);
    for (const [name, value] of Object.entries(stats(grid))) expectClose(found[name] / value, 1);
  });

  it('does not graze the neighbours of a box that lies on cell borders in degrees', () => {
    const grid = Grid.generate({ width: 30, height: 30 }, (x, y) => x + 100 * y);
    const bounds = { minX: 120.1, minY: 45.3, maxX: 120.4, maxY: 45.6 };
    expect(zonalStats(grid, [box(120.13, 45.51, 120.17, 45.57)], { bounds })).toMatchObject({
      count: 24,
      min: 303,
      max: 806,
    });
  });

  it('handles nothing, infinity and several channels', () => {
    expect(zonalStats(Grid.from([[NaN, 1]]), [box(0, 0, 1, 1)])).toEqual({
      count: 0,
      sum: 0,
      min: NaN,
      max: NaN,
      mean: NaN,
      std: NaN,
    });
    expect(zonalStats(Grid.from([[Infinity, 1]]), [box(0, 0, 2, 1)])).toMatchObject({
      mean: Infinity,
      min: 1,
      std: NaN,
    });
    expect(() => zonalStats(Grid.create({ ...size, channels: 3 }), [])).toThrow(ShapeError);
  });
});
