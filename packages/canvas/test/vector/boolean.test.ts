import {
  difference,
  dissolve,
  intersection,
  rasterize,
  symmetricDifference,
  union,
} from '@grid/canvas/vector';
import { createRandom } from '@grid/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  anyRule,
  areaOf,
  box,
  COORDINATES,
  expectClose,
  isInside,
  polygonsOf,
  runs,
  shoelace,
  slabCoverage,
} from './support.js';

const size = { width: 6, height: 5 };
const OPERATIONS = [
  [union, (a, b) => a || b],
  [intersection, (a, b) => a && b],
  [difference, (a, b) => a && !b],
  [symmetricDifference, (a, b) => a !== b],
];
const closed = (ring) => [...ring, ring[0]];
const ringCounts = ({ coordinates }) => coordinates.map((rings) => rings.length);
const corner = fc.integer({ min: 0, max: 24 }).map((n) => n / 4);
const side = fc.integer({ min: 1, max: 12 }).map((n) => n / 4);
/** Small parts that seldom touch, so that many are islands and holes. */
const islands = fc.array(
  fc.tuple(corner, corner, side, fc.boolean()).map(([x, y, r, isBox]) => [
    isBox
      ? box(x - r, y - r, x + r, y + r)
      : [
          [x - r, y],
          [x, y - r],
          [x + r, y],
          [x, y + r],
        ],
    box(x - r / 2, y - r / 4, x + r / 4, y + r / 2),
  ]),
  { maxLength: 4 },
);
const SHAPES = {
  ...Object.fromEntries(Object.entries(COORDINATES).map(([kind, value]) => [kind, polygonsOf(value)])),
  islands,
};

describe.each(Object.keys(SHAPES))('on %s shapes', (kind) => {
  const shapes = SHAPES[kind];

  it('each operation covers what its definition says', () => {
    fc.assert(
      fc.property(
        shapes,
        shapes,
        anyRule,
        fc.constantFrom(...OPERATIONS),
        (a, b, fillRule, [operation, keep]) => {
          const test = (x, y) => keep(isInside(a, x, y, fillRule), isInside(b, x, y, fillRule));
          expectClose(
            rasterize(operation(a, b, { fillRule }), size).data,
            slabCoverage([...a, ...b], size, test),
          );
        },
      ),
      runs(40),
    );
  });

  it('areas obey the identities of sets, also when results are used again', () => {
    fc.assert(
      fc.property(shapes, shapes, (a, b) => {
        const [either, both, onlyA, one] = OPERATIONS.map(([operation]) => operation(a, b));
        const [areaA, areaB] = [a, b].map((shape) => areaOf(dissolve(shape)));
        expectClose(areaOf(either) + areaOf(both), areaA + areaB);
        expectClose(areaOf(onlyA) + areaOf(both), areaA);
        expectClose(areaOf(one), areaOf(either) - areaOf(both));
        expectClose(areaOf(symmetricDifference(union(onlyA, both), a)), 0);
        expectClose(areaOf(intersection(onlyA, b)), 0);
        expect(difference(a, a).coordinates).toEqual([]);
      }),
      runs(60),
    );
  });

  it('rings are closed and wound as GeoJSON asks, and holes lie in their own outline', () => {
    fc.assert(
      fc.property(shapes, shapes, (a, b) => {
        for (const [outline, ...holes] of symmetricDifference(a, b).coordinates) {
          expect(outline.at(-1)).toEqual(outline[0]);
          expect(shoelace(outline)).toBeGreaterThan(0);
          for (const hole of holes) {
            expect(shoelace(hole)).toBeLessThan(0);
            expectClose(areaOf(difference([hole], [outline])), 0);
          }
        }
      }),
      runs(60),
    );
  });
});

it('merges along a shared edge, and gives back the coordinates as they came', () => {
  expect(union([box(0.1, 0.1, 0.7, 30)], [box(0.7, 0.1, 1000, 30)])).toEqual({
    type: 'MultiPolygon',
    coordinates: [[closed(box(0.1, 0.1, 1000, 30))]],
  });
  expect(intersection([box(0.1, 0.1, 0.7, 30)], [box(0.3, -9, 1000, 0.2)]).coordinates).toEqual([
    [closed(box(0.3, 0.1, 0.7, 0.2))],
  ]);
});

it('keeps apart what touches at a point', () => {
  expect(ringCounts(union([box(0, 0, 1, 1)], [box(1, 1, 2, 2)]))).toEqual([1, 1]);
  expect(ringCounts(intersection([box(0, 0, 1, 1)], [box(1, 0, 2, 2)]))).toEqual([]);
  expect(
    ringCounts(
      difference(
        [box(0, 0, 4, 4)],
        [
          [
            [0, 2],
            [2, 1],
            [2, 3],
          ],
        ],
      ),
    ),
  ).toEqual([2]);
  expect(
    ringCounts(
      difference(
        [box(0, 0, 4, 4)],
        [
          [
            [0, 2],
            [2, 0],
            [4, 2],
            [2, 4],
          ],
        ],
      ),
    ),
  ).toEqual([1, 1, 1, 1]);
});

it('fills a pentagram by either rule', () => {
  const star = [[0, 2, 4, 1, 3].map((k) => [Math.cos(0.4 * Math.PI * k), Math.sin(0.4 * Math.PI * k)])];
  expect(dissolve(star, { fillRule: 'nonzero' }).coordinates.map(([ring]) => ring.length)).toEqual([11]);
  expect(dissolve(star, { fillRule: 'evenodd' }).coordinates.map(([ring]) => ring.length)).toEqual([
    4, 4, 4, 4, 4,
  ]);
});

it.each([1e-200, 1e-9, 1e90])('works at a scale of %d', (scale) => {
  const scaled = (...corners) => box(...corners.map((value) => value * scale));
  expect(intersection([scaled(0, 0, 2, 2)], [scaled(1, 1, 3, 4)]).coordinates).toEqual([
    [closed(scaled(1, 1, 2, 2))],
  ]);
});

it('keeps a sliver of one bit, and takes empty shapes', () => {
  expect(areaOf(difference([box(0, 0, 1, 1)], [box(0, 0, 1 - 2 ** -52, 1)]))).toBe(2 ** -52);
  expect(union([], { type: 'MultiPolygon', coordinates: [] }).coordinates).toEqual([]);
  expect(
    union(
      [
        [
          [1, 1],
          [2, 2],
        ],
      ],
      [box(0, 0, 1, 1)],
    ).coordinates,
  ).toEqual([[closed(box(0, 0, 1, 1))]]);
});

it.each([
  ['anywhere', (value) => value],
  ['on a coarse lattice', (value) => Math.round(value / 8) * 8],
  ['on a turned lattice', (value) => Math.round(value / 8) * 7.3, 0.3],
])('agrees with the sweep of rasterize on large tangles of points %s', (_, place, turn = 0) => {
  const random = createRandom({ seed: 5 });
  const point = () => {
    const [x, y] = [place(80 * random()), place(80 * random())];
    return [x * Math.cos(turn) - y * Math.sin(turn), x * Math.sin(turn) + y * Math.cos(turn)];
  };
  const tangle = [Array.from({ length: 200 }, point)];
  for (const fillRule of ['evenodd', 'positive']) {
    const options = { width: 70, height: 75 };
    expectClose(
      rasterize(dissolve(tangle, { fillRule }), options).data,
      rasterize(tangle, { ...options, fillRule }).data,
    );
  }
});

it('nests islands within lakes within islands', () => {
  const rings = Array.from({ length: 60 }, (_, i) => box(-i - 1, -i - 1, i + 1, i + 1));
  const { coordinates } = dissolve(rings, { fillRule: 'evenodd' });
  expect(coordinates.map(([outline, ...holes]) => holes.map((hole) => hole[0][0] - outline[0][0]))).toEqual(
    new Array(30).fill([1]),
  );
});
