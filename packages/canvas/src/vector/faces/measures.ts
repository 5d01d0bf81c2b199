import type { Point, PointLike } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import type { ValueRange } from '../../color/range.js';
import type { Bounds } from '../../raster/raster.js';
import { requireDirection, requirePoint } from '../geometry/arguments.js';
import { checkFillRule, type FillRule, IS_INSIDE } from '../geometry/fill-rule.js';
import { boundsOf } from '../geometry/ring.js';
import { areaAbout } from '../numeric/products.js';
import { edgesOf, type Face, requireFace } from './face.js';

/** The box around a face, or undefined if it is empty. */
export function faceBounds(face: Face): Bounds | undefined {
  return requireFace(face).edgeCount === 0 ? undefined : boundsOf([edgesOf(face)]);
}

/** The signed area: positive for an outline that runs counter-clockwise with y up. */
export function faceArea(face: Face): number {
  return moments(face).area;
}

/** The centre of mass, or undefined if the area is 0. */
export function faceCentroid(face: Face): Point | undefined {
  const { area, origin, momentX, momentY } = moments(face);
  return area === 0 ? undefined : { x: origin.x + momentX / area, y: origin.y + momentY / area };
}

/** Taken about a vertex, so that a small face far from (0, 0) keeps its digits. */
function moments(face: Face): { area: number; origin: Point; momentX: number; momentY: number } {
  let origin: Point | undefined;
  let [twiceArea, sumX, sumY] = [0, 0, 0];
  requireFace(face).forEachEdge((x0, y0, x1, y1) => {
    const { x, y } = (origin ??= { x: x0, y: y0 });
    const twice = (x0 - x) * (y1 - y) - (x1 - x) * (y0 - y);
    twiceArea += twice;
    sumX += twice * (x0 - x + (x1 - x));
    sumY += twice * (y0 - y + (y1 - y));
  });
  return { area: twiceArea / 2, origin: origin ?? { x: 0, y: 0 }, momentX: sumX / 6, momentY: sumY / 6 };
}

/**
 * Whether a face winds around a point, by the non-zero rule unless another is given. A point on the boundary
 * counts as if it lay a hair toward greater x and y, so of faces that fit together just one contains it.
 */
export function faceContains(
  face: Face,
  point: PointLike,
  options: { readonly fillRule?: FillRule } = {},
): boolean {
  requireOptions(options, ['fillRule']);
  const { x, y } = requirePoint('point', point);
  const isInside = IS_INSIDE[checkFillRule(options.fillRule) ?? 'nonzero'];
  let winding = 0;
  requireFace(face).forEachEdge((x0, y0, x1, y1) => {
    if (y0 <= y && y < y1 && areaAbout(x, y, x0, y0, x1, y1) > 0) winding++;
    if (y1 <= y && y < y0 && areaAbout(x, y, x1, y1, x0, y0) > 0) winding--;
  });
  return isInside(winding);
}

/** The least and greatest dot product of `direction` with a point of the face, or undefined if it is empty. */
export function faceRange(face: Face, direction: PointLike): ValueRange | undefined {
  const { x, y } = requireDirection('direction', direction);
  let [min, max] = [Infinity, -Infinity];
  requireFace(face).forEachEdge((x0, y0) => {
    min = Math.min(min, x * x0 + y * y0);
    max = Math.max(max, x * x0 + y * y0);
  });
  return min <= max ? { min, max } : undefined;
}
