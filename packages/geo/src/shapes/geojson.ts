import { DomainError, FormatError } from '@grid/core';
import { describeValue, pointOf } from '@grid/core/kernel';
import { nearest } from '../systems/projection.js';
import {
  type Position,
  readTransform,
  listOf,
  requirePoint,
  restOf,
  type TransformOptions,
} from './points.js';

/** Any GeoJSON geometry, feature or collection. It is checked when it is read. */
export interface GeoJson {
  readonly type: string;
  readonly coordinates?: unknown;
  readonly geometries?: unknown;
  readonly geometry?: unknown;
  readonly features?: unknown;
  readonly properties?: unknown;
  readonly bbox?: unknown;
}

/** An outline alone, an outline and then its holes, a list of such polygons, or GeoJSON. */
export type Polygons =
  | readonly Position[]
  | readonly (readonly Position[])[]
  | readonly (readonly (readonly Position[])[])[]
  | GeoJson;

/** How many arrays lie around a position. */
const DEPTHS: Partial<Record<string, number>> = {
  Point: 0,
  MultiPoint: 1,
  LineString: 1,
  MultiLineString: 2,
  Polygon: 2,
  MultiPolygon: 3,
};

/** The member that holds an object's parts. */
function memberOf(node: GeoJson): 'features' | 'geometries' | 'geometry' | 'coordinates' {
  const type = node?.type;
  if (type === 'FeatureCollection') return 'features';
  if (type === 'GeometryCollection') return 'geometries';
  if (type === 'Feature') return 'geometry';
  if (typeof DEPTHS[type] === 'number') return 'coordinates';
  throw new FormatError(`${describeValue(type ?? node)} is not a type of GeoJSON`);
}

const isPoint = (value: unknown): boolean => typeof pointOf(value as Position)?.x === 'number';

/** The polygons of a shape. Points and lines have none. */
export function polygonsOf(shape: Polygons): Position[][][] {
  if (Array.isArray(shape)) {
    const [first] = shape as unknown[][];
    if (isPoint(first)) return [[shape as Position[]]];
    return (Array.isArray(first?.[0]) && !isPoint(first[0]) ? shape : [shape]) as Position[][][];
  }
  const node = shape as GeoJson;
  const member = memberOf(node);
  if (member === 'geometry') return node.geometry ? polygonsOf(node.geometry as GeoJson) : [];
  if (member !== 'coordinates') return listOf(member, node[member] as GeoJson[]).flatMap(polygonsOf);
  return node.type.endsWith('Polygon') ? polygonsOf(listOf(member, node.coordinates as Position[][])) : [];
}

/**
 * A copy of GeoJSON in another coordinate system. Each vertex is moved, and none is added. A line that crosses the
 * antimeridian stays in one piece, with longitudes past ±180, as web maps draw it. A `bbox` is worked out anew.
 *
 * @throws {@link DomainError} for a vertex that the new system cannot show.
 * @example
 * transformGeoJson(contours(raster.grid, { bounds: raster.bounds }), { from: raster, to: 'EPSG:4326' });
 */
export function transformGeoJson<G extends GeoJson>(geoJson: G, options: TransformOptions): G {
  const { source, target, map } = readTransform(options);
  const moved: number[][] = [];

  const movePoint = (position: number[]): number[] => {
    const point = map(...requirePoint(position, source));
    if (!Number.isFinite(point[0] + point[1]))
      throw new DomainError(`[${position.join(', ')}] of ${source.name} has no place in ${target.name}`);
    moved.push([...point, ...restOf(position)]);
    return moved[moved.length - 1];
  };

  // `anchor` keeps a hole on the same side of the antimeridian as its outline.
  const moveLine = (positions: number[][], isRing: boolean, anchor?: number): number[][] => {
    const line = listOf('coordinates', positions).map(movePoint);
    const period = target.turn?.length;
    if (!period || line.length === 0) return line;
    const xs = [nearest(line[0][0], anchor ?? line[0][0], period)];
    for (let i = 1; i < line.length; i++) {
      const step = source.turn ? ((positions[i][0] - positions[i - 1][0]) * period) / source.turn.length : 0;
      xs.push(nearest(line[i][0], xs[i - 1] + step, period));
    }
    // A ring around a pole would no longer close.
    const last = line.length - 1;
    const isOpened = isRing && line[0][0] === line[last][0] && Math.abs(xs[0] - xs[last]) > period / 2;
    if (!isOpened) line.forEach((point, i) => (point[0] = xs[i]));
    return line;
  };

  const move = (coordinates: unknown, depth: number, type: string): unknown => {
    const list = listOf('coordinates', coordinates as unknown[]);
    if (depth === 0) return list.length === 0 ? [] : movePoint(list as number[]);
    if (depth === 1 && type !== 'MultiPoint') return moveLine(list as number[][], false);
    if (depth !== 2 || !type.endsWith('Polygon') || list.length === 0)
      return list.map((part) => move(part, depth - 1, type));
    const [outline, ...holes] = list as number[][][];
    const ring = moveLine(outline, true);
    const [west, east] = rangeOf(ring, 0);
    return [
      ring,
      ...holes.map((hole) => moveLine(hole, true, ring.length > 0 ? (west + east) / 2 : undefined)),
    ];
  };

  const copy = (node: GeoJson): GeoJson => {
    const [member, start] = [memberOf(node), moved.length];
    const result: GeoJson & Record<string, unknown> = { ...node };
    // The `crs` member of older GeoJSON would now be wrong.
    delete result.crs;
    const parts: Record<string, unknown> = result;
    if (member === 'coordinates') parts[member] = move(node.coordinates, DEPTHS[node.type] ?? 0, node.type);
    else if (member === 'geometry') parts[member] = node.geometry ? copy(node.geometry as GeoJson) : null;
    else parts[member] = listOf(member, node[member] as GeoJson[]).map(copy);
    if (Array.isArray(node.bbox) && moved.length > start) {
      const [[west, east], [south, north]] = [0, 1].map((axis) => rangeOf(moved.slice(start), axis));
      const old = node.bbox as number[];
      const half = old.length / 2;
      parts.bbox = [west, south, ...old.slice(2, half), east, north, ...old.slice(half + 2)];
    } else delete parts.bbox;
    return result;
  };
  return copy(geoJson) as G;
}

/** The least and the greatest coordinate along an axis. NaN is skipped. */
export function rangeOf(points: readonly (readonly number[])[], axis: number): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (const { [axis]: value } of points) {
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return [least, greatest];
}
