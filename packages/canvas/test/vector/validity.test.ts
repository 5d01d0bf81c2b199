import { contourBands, intersection } from '@grid/canvas/vector';
import { Grid } from '@grid/core';
import { expect, it } from 'vitest';
import { describeFamilies } from './families.js';
import { box } from './support.js';
import { faultOf } from './validity.js';

const ringOf = (text) => text.split(',').map((point) => point.trim().split(' ').map(Number));
const closed = (polygons) => polygons.map((rings) => rings.map((ring) => [...ring, ring[0]]));
const square = box(0, 0, 4, 4);

// Shapely gives the same verdicts.
it.each([
  [undefined, [[square, ringOf('0 2, 2 1, 2 3')], [box(4, 4, 5, 5)]]],
  ['edges cross or overlap', [[ringOf('0 0, 4 4, 4 0, 0 4')]]],
  ['edges cross or overlap', [[square], [box(4, 1, 5, 2)]]],
  ['a ring touches itself', [[ringOf('0 0, 4 0, 4 4, 2 0, 0 4')]]],
  ['rings cross at a vertex', [[square], [ringOf('4 1, 5 2, 4 3, 3 2')]]],
  ['the inside is not connected', [[square, ringOf('0 2, 2 1, 4 2')]]],
  ['a hole lies outside', [[square, box(5, 5, 6, 6)]]],
  ['holes are nested', [[box(-1, -1, 5, 5), square, box(1, 1, 2, 2)]]],
  ['outlines are nested', [[square], [box(1, 1, 2, 2)]]],
])('the checker finds that %s', (fault, polygons) => expect(faultOf(closed(polygons))).toBe(fault));

it('leaves no spike where heights in decimetres nearly equal a level', () => {
  const grid = Grid.wrap({ width: 3, height: 2, data: [2, 2, 1, 5, 6, 2].map((value) => value * 0.1) });
  const bounds = { minX: 500_000, minY: 5_000_000, maxX: 500_003, maxY: 5_000_002 };
  const { features } = contourBands(grid, { interval: 0.1, bounds });
  expect(features.length).toBeGreaterThan(4);
  for (const { geometry } of features) expect(faultOf(geometry.coordinates)).toBeUndefined();
});

it('intersects triangles of which one has a corner all but on an edge of the other', () => {
  const { coordinates } = intersection(
    [ringOf('13.401 52.506, 13.406 52.506, 13.401 52.501')],
    [ringOf('13.4 52.506, 13.403 52.505, 13.403 52.503')],
  );
  expect([coordinates.length, faultOf(coordinates)]).toEqual([1, undefined]);
});

describeFamilies(0, 20);
