import type { Region, Size } from '@grid/core';
import { checkFillRule, type FillRule, type FillRuleOption, IS_INSIDE } from '../geometry/fill-rule.js';
import type { Geometry } from '../geometry/geojson.js';
import { type FlatPolygon, readGeometry } from '../geometry/read-geometry.js';
import { boundsOf, type Coordinates, forEachRingEdge } from '../geometry/ring.js';
import { type BoundsOption, moveToCells } from '../geometry/world.js';
import type { Filter } from './filters.js';
import { Spans } from './spans.js';
import { boundarySpans } from './sweep.js';

/** A shape's boundary on a filter's lattice. It winds once around the inside, and not at all elsewhere. */
export interface Outline {
  readonly edges: Float64Array;
  readonly spans: Spans;
  /** The cells of the grid that the shape can reach. */
  readonly window: Region;
}

/** What the winding number gains where y grows along an edge: a ring of positive area winds +1. */
const GAIN_DOWNWARD = -1;

export function traceOutline(
  shape: Geometry,
  size: Size,
  { bounds, fillRule }: BoundsOption & FillRuleOption,
  { taps, shift }: Filter,
): Outline {
  const { polygons } = readGeometry(shape, checkFillRule(fillRule));
  const allRings = polygons.flatMap(({ rings }) => rings);
  if (bounds !== undefined) moveToCells(allRings, size, bounds);
  // World coordinates are mirrored on their way to cells.
  const gain = bounds === undefined ? GAIN_DOWNWARD : -GAIN_DOWNWARD;
  const edges = new Float64Array(2 * allRings.reduce((sum, ring) => sum + ring.length, 0));
  let used = 0;

  function fill(rings: Coordinates[], rule: FillRule): Spans {
    const spans = new Spans();
    const { minX, maxX } = boundsOf(rings);
    if (maxX < -taps || minX > size.width + taps) return spans;
    const add = (x0: number, y0: number, x1: number, y1: number, sign: number): void => {
      spans.add(used, Math.max(y0 - shift, -taps), Math.min(y1 - shift, size.height + taps), sign);
      edges[used++] = x0 - shift;
      edges[used++] = y0 - shift;
      edges[used++] = x1 - shift;
      edges[used++] = y1 - shift;
    };
    for (const ring of rings)
      forEachRingEdge(ring, (x0, y0, x1, y1) =>
        y0 < y1 ? add(x0, y0, x1, y1, gain) : add(x1, y1, x0, y0, -gain),
      );
    return spans.count === 0 ? spans : boundarySpans(edges, spans, IS_INSIDE[rule]);
  }

  /** The first part together with the others, or for a sign of −1 without them. */
  function combine([first = new Spans(), ...others]: Spans[], sign: number): Spans {
    const ownCount = first.count;
    for (const other of others) first.append(other, sign);
    return first.count === ownCount ? first : boundarySpans(edges, first, IS_INSIDE.positive);
  }

  const fillPolygon = ({ rings, rule }: FlatPolygon): Spans =>
    rule
      ? fill(rings, rule)
      : combine(
          rings.map((ring) => fill([ring], 'nonzero')),
          -1,
        );
  const spans = combine(polygons.map(fillPolygon), 1);

  const { minX, minY, maxX, maxY } = boundsOf(allRings);
  const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, value));
  const [x, y] = [clamp(Math.floor(minX) - taps, size.width), clamp(Math.floor(minY) - taps, size.height)];
  const width = clamp(Math.ceil(maxX) + taps - x, size.width - x);
  const height = clamp(Math.ceil(maxY) + taps - y, size.height - y);
  return { edges, spans, window: { x, y, width, height } };
}
