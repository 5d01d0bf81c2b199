import { Face, faceArea, findCrossings, integerEdges, latticeTransform } from '@grid/canvas/vector';
import { DomainError, LimitError } from '@grid/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { box, runs } from './support.js';

const edge = (x0, y0, x1, y1) => ({ x0, y0, x1, y1 });
const print = ({ numerator, denominator }) => `${numerator}/${denominator}`;
const summarize = (edges) =>
  findCrossings(edges).map(({ kind, alongA, alongB, x, y }) =>
    [kind, ...[alongA, alongB, x, y].map(print)].join(' '),
  );

it('scales a tile by a power of two about its centre', () => {
  expect(latticeTransform({ minX: 0, minY: 256, maxX: 256, maxY: 456 })).toEqual([
    4096,
    0,
    0,
    4096,
    -(2 ** 19),
    -356 * 4096,
  ]);
  expect(latticeTransform({ minX: -5, minY: -1, maxX: 5, maxY: 1 }, { bits: 8 })).toEqual([
    16, 0, 0, 16, 0, 0,
  ]);
});

it('snaps symmetrically, drops what collapses, and remembers the path', () => {
  const line = {
    type: 'LineString',
    coordinates: [
      [-2.5, 0.5],
      [2.5, -0.5],
      [2.6, -0.6],
    ],
  };
  expect(integerEdges([[box(0, 0, 0.4, 0.4)], line])).toEqual([{ ...edge(-3, 1, 3, -1), path: 1 }]);
});

it('clips rings so that they stay closed, and lines so that they stay open', () => {
  const options = { clip: { minX: 0, minY: 0, maxX: 4, maxY: 2 }, transform: { scale: 10 } };
  const ring = integerEdges(
    [
      [
        [
          [-9, -9],
          [12, -9],
          [-9, 12],
        ],
      ],
    ],
    options,
  );
  expect(faceArea(Face.fromEdges(ring.map(({ x0, y0, x1, y1 }) => [x0, y0, x1, y1])))).toBe(400);
  const line = {
    type: 'LineString',
    coordinates: [
      [-4, 0],
      [1, 0],
      [1, 8],
    ],
  };
  expect(integerEdges([line], options)).toMatchObject([edge(0, 0, 10, 0), edge(10, 0, 10, 20)]);
});

it('tells crossings, T-junctions and overlaps apart', () => {
  const base = edge(0, 0, 6, 2);
  expect(summarize([base, edge(0, 1, 1, 0)])).toEqual(['cross 1/8 3/4 3/4 1/4']);
  expect(summarize([base, edge(3, 5, 3, 1)])).toEqual(['junction 1/2 1/1 3/1 1/1']);
  expect(summarize([base, edge(9, 3, 3, 1)])).toEqual(['overlap 1/2 1/1 3/1 1/1', 'overlap 1/1 1/2 6/1 2/1']);
  expect(summarize([base, base, edge(6, 2, 0, 0), edge(6, 2, 9, 3), edge(0, 0, 0, 5)])).toEqual([]);
  expect(summarize([])).toEqual([]);
});

/** The pairs that meet, once for each point, by trying all of them in BigInt. */
function bruteForce(edges) {
  const ends = edges.map(({ x0, y0, x1, y1 }) => [[x0, y0].map(BigInt), [x1, y1].map(BigInt)]);
  const side = ([p, q], r) => (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
  const holds = ([p, q], r) =>
    side([p, q], r) === 0n && (r[0] - p[0]) * (r[0] - q[0]) + (r[1] - p[1]) * (r[1] - q[1]) < 0n;
  const parts = (e, f) => side(e, f[0]) * side(e, f[1]) < 0n;
  return ends.flatMap((e, a) =>
    ends.flatMap((f, b) =>
      [parts(e, f) && parts(f, e), ...f.map((r) => holds(e, r)), ...e.map((r) => holds(f, r))]
        .filter((meets) => meets && a < b)
        .map(() => [a, b]),
    ),
  );
}

const small = fc.integer({ min: -3, max: 3 });
it.each([
  ['small', small],
  [
    'huge and nearly aligned',
    fc.tuple(small, fc.constantFrom(0, 0, 1, -1)).map(([n, nudge]) => n * 1_234_567_890_123_457 + nudge),
  ],
])('finds what brute force finds among %s edges, at points exactly on both', (_, number) => {
  const edges = fc
    .tuple(number, number, number, number)
    .filter(([a, b, c, d]) => a !== c || b !== d)
    .map((ends) => edge(...ends));
  fc.assert(
    fc.property(fc.array(edges, { maxLength: 40, size: 'max' }), (list) => {
      const crossings = findCrossings(list);
      expect(crossings.map(({ a, b }) => [a, b])).toEqual(bruteForce(list));
      const isAt = (value, from, to, t) =>
        value.numerator * t.denominator ===
        value.denominator * (BigInt(from) * t.denominator + BigInt(to - from) * t.numerator);
      const isOn = ({ x, y }, { x0, y0, x1, y1 }, t) => isAt(x, x0, x1, t) && isAt(y, y0, y1, t);
      expect(crossings.filter((c) => !isOn(c, list[c.a], c.alongA) || !isOn(c, list[c.b], c.alongB))).toEqual(
        [],
      );
    }),
    runs(60),
  );
});

it('refuses edges that are off the lattice', () => {
  expect(() => findCrossings([edge(0, 0.5, 1, 1)])).toThrow('edges[0].y0 must be a whole number');
  expect(() => findCrossings([edge(1, 1, 1, 1)])).toThrow(DomainError);
  expect(() => integerEdges([[box(0, 0, 1, 1)]], { transform: { scale: 1e17 } })).toThrow(LimitError);
});
