import { requireOptions } from '@grid/core/kernel';
import { checkFillRule, FILL_RULE_OPTION, type FillRuleOption, IS_INSIDE } from '../geometry/fill-rule.js';
import type { Geometry, MultiPolygon } from '../geometry/geojson.js';
import { readGeometry } from '../geometry/read-geometry.js';
import { forEachRingEdge, toClosedRing } from '../geometry/ring.js';
import { overlay } from './overlay.js';

/** What lies in either shape. To merge many polygons, `dissolve` them at once. */
export function union(a: Geometry, b: Geometry, options: FillRuleOption = {}): MultiPolygon {
  requireOptions(options, FILL_RULE_OPTION);
  return combine([a, b], options, (inA, inB) => inA || inB);
}

/** What lies in both shapes. Where they only touch, there is nothing. */
export function intersection(a: Geometry, b: Geometry, options: FillRuleOption = {}): MultiPolygon {
  requireOptions(options, FILL_RULE_OPTION);
  return combine([a, b], options, (inA, inB) => inA && inB);
}

/** What lies in `a` and not in `b`. */
export function difference(a: Geometry, b: Geometry, options: FillRuleOption = {}): MultiPolygon {
  requireOptions(options, FILL_RULE_OPTION);
  return combine([a, b], options, (inA, inB) => inA && !inB);
}

/** What lies in just one of the shapes. */
export function symmetricDifference(a: Geometry, b: Geometry, options: FillRuleOption = {}): MultiPolygon {
  requireOptions(options, FILL_RULE_OPTION);
  return combine([a, b], options, (inA, inB) => inA !== inB);
}

/**
 * The area of a shape as polygons that neither cross nor overlap: it merges the shape's parts,
 * and resolves rings that cross themselves.
 *
 * @example
 * dissolve(pentagram, { fillRule: 'evenodd' }); // five triangles
 */
export function dissolve(shape: Geometry, options: FillRuleOption = {}): MultiPolygon {
  requireOptions(options, FILL_RULE_OPTION);
  return combine([shape], options, (inside) => inside);
}

/** Rings that share a winding number, and the polygon in which they are the outline or a hole. */
interface Path {
  readonly polygon: { readonly operand: number; score: number };
  /** A polygon is inside at a score above 0. Its outline gives 1, and each hole takes 1. */
  readonly points: 1 | -1;
  readonly isInside: (winding: number) => boolean;
  winding: number;
}

function combine(
  shapes: Geometry[],
  { fillRule }: FillRuleOption,
  keep: (inA: boolean, inB: boolean) => boolean,
): MultiPolygon {
  const edges: number[] = [];
  const pathOfEdge: Path[] = [];
  shapes.forEach((shape, operand) => {
    for (const { rings, rule } of readGeometry(shape, checkFillRule(fillRule)).polygons) {
      const polygon = { operand, score: 0 };
      const isInside = IS_INSIDE[rule ?? 'nonzero'];
      const outline: Path = { polygon, points: 1, isInside, winding: 0 };
      rings.forEach((ring, i) => {
        const path: Path = rule || i === 0 ? outline : { polygon, points: -1, isInside, winding: 0 };
        forEachRingEdge(ring, (x0, y0, x1, y1) => {
          edges.push(x0, y0, x1, y1);
          pathOfEdge.push(path);
        });
      });
    }
  });

  const polygonsAround = [0, 0];
  const polygons = overlay(edges, {
    cross(edge, step) {
      const path = pathOfEdge[edge];
      const { polygon } = path;
      const wasInside = polygon.score > 0;
      polygon.score +=
        path.points * (Number(path.isInside(path.winding + step)) - Number(path.isInside(path.winding)));
      path.winding += step;
      polygonsAround[polygon.operand] += Number(polygon.score > 0) - Number(wasInside);
    },
    isInside: () => keep(polygonsAround[0] > 0, polygonsAround[1] > 0),
  });
  return { type: 'MultiPolygon', coordinates: polygons.map((rings) => rings.map(toClosedRing)) };
}
