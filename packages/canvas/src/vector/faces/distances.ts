import type { PointLike } from '@grid/core';
import { requireChoice, requireOptions } from '@grid/core/kernel';
import type { ValueRange } from '../../color/range.js';
import { requirePoint } from '../geometry/arguments.js';
import { areaAbout } from '../numeric/products.js';
import { type Face, requireFace } from './face.js';
import { faceArea, faceContains } from './measures.js';

export interface FaceDistanceOptions {
  /** From a point within the face, the least distance to `'inside'` is 0. @defaultValue `'inside'` */
  readonly to?: 'inside' | 'edges';
}

/** The least and greatest distance from a point to a face, or undefined if it is empty. */
export function faceDistanceRange(
  face: Face,
  point: PointLike,
  options: FaceDistanceOptions = {},
): ValueRange | undefined {
  const { to = 'inside' } = requireOptions(options, ['to']);
  const { x, y } = requirePoint('point', point);
  requireChoice('to', to, ['inside', 'edges']);
  let [min, max] = [Infinity, -Infinity];
  requireFace(face).forEachEdge((x0, y0, x1, y1) => {
    const { across, start, length } = viewOfEdge(x, y, x0, y0, x1, y1);
    const toStart = Math.hypot(x0 - x, y0 - y);
    min = Math.min(min, start < 0 && start + length > 0 ? Math.abs(across) : toStart);
    max = Math.max(max, toStart);
  });
  if (face.edgeCount === 0) return undefined;
  return { min: to === 'inside' && faceContains(face, { x, y }) ? 0 : min, max };
}

/** The mean distance from a point over the area of a face, in closed form. It is NaN if the area is 0. */
export function faceMeanDistance(face: Face, point: PointLike): number {
  const { x, y } = requirePoint('point', point);
  let sum = 0;
  requireFace(face).forEachEdge((x0, y0, x1, y1) => {
    // Over the triangle of the point and an edge, ∫r dA = h/6 · [s·r + h²·asinh(s/|h|)].
    const { across: h, start: s0, length } = viewOfEdge(x, y, x0, y0, x1, y1);
    const s1 = s0 + length;
    const r0 = Math.hypot(h, s0);
    const r1 = Math.hypot(h, s1);
    if (Math.abs(h) <= 1e-30 * (r0 + r1)) return;
    // Both differences are rearranged, so that nothing cancels for a short edge far away.
    const rise = (length * (s0 + s1)) / (r0 + r1);
    const sinh = s0 * s1 > 0 ? (length * (s0 + s1)) / (s1 * r0 + s0 * r1) : (s1 * r0 - s0 * r1) / (h * h);
    sum += h * ((length * (r0 + r1) + (s0 + s1) * rise) / 2 + h * h * Math.asinh(sinh));
  });
  const area = faceArea(face);
  return area === 0 ? NaN : sum / (6 * area);
}

/** The signed distance from (x, y) to an edge's line, and where the edge starts, counted from the foot of that distance. */
function viewOfEdge(
  x: number,
  y: number,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): Record<'across' | 'start' | 'length', number> {
  const length = Math.hypot(x1 - x0, y1 - y0);
  return {
    across: areaAbout(x, y, x0, y0, x1, y1) / length,
    start: ((x0 - x) * (x1 - x0) + (y0 - y) * (y1 - y0)) / length,
    length,
  };
}
