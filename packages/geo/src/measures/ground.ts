import { DomainError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import geodesic from 'geographiclib-geodesic';
import { type Polygons, polygonsOf } from '../shapes/geojson.js';
import { type Position, listOf, requirePoints } from '../shapes/points.js';
import type { Pair } from '../systems/projection.js';
import { type CrsOption, type System, systemOf, WGS84 } from '../systems/system.js';

type Ellipsoid = InstanceType<typeof geodesic.Geodesic.Geodesic>;

export const ellipsoidOf = ({ radius, flattening }: System): Ellipsoid =>
  new geodesic.Geodesic.Geodesic(radius, flattening);

export function inDegrees(points: readonly Position[], system: System): Pair[] {
  return requirePoints(points, system).map(([x, y]) => {
    const point = system.toDegrees(x, y);
    if (Number.isFinite(point[0] + point[1])) return point;
    throw new DomainError(`[${x}, ${y}] is not a place in ${system.name}`);
  });
}

function measure(
  points: readonly Position[],
  system: System,
  isLine: boolean,
): { perimeter: number; area?: number } {
  const polygon = ellipsoidOf(system).Polygon(isLine);
  for (const [longitude, latitude] of inDegrees(points, system)) polygon.AddPoint(latitude, longitude);
  return polygon.Compute(false, true);
}

/**
 * The length of a path in metres, by the shortest way on the ellipsoid from each point to the next.
 *
 * @example
 * groundLength([[0, 0], [1, 0]]); // 111319.49…
 */
export function groundLength(points: readonly Position[], options: CrsOption = {}): number {
  return measure(points, systemOf(requireOptions(options, ['crs']).crs ?? WGS84), true).perimeter;
}

/**
 * The area of a polygon on the ellipsoid, in square metres. The first ring is the outline and the others are holes,
 * whichever way they run. Edges are shortest ways. The areas of several polygons are added.
 */
export function groundArea(rings: Polygons, options: CrsOption = {}): number {
  const system = systemOf(requireOptions(options, ['crs']).crs ?? WGS84);
  let total = 0;
  for (const polygon of polygonsOf(rings))
    for (const [i, ring] of listOf('a polygon', polygon).entries())
      total += (i === 0 ? 1 : -1) * Math.abs(measure(ring, system, false).area ?? 0);
  return total;
}
