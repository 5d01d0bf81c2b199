import { DomainError, LimitError, ValidationError } from '@grid/core';
import { describeValue, requireOptions } from '@grid/core/kernel';
import type { Bounds } from '../../raster/raster.js';
import { cutToBox } from '../faces/cut.js';
import type { Geometry } from '../geometry/geojson.js';
import { readGeometry } from '../geometry/read-geometry.js';
import { forEachRingEdge } from '../geometry/ring.js';
import { type Affine, toAffine, type Transform, transformInPlace } from '../geometry/transform.js';
import { requireBounds } from '../geometry/world.js';
import { LATTICE_LIMIT, snap } from './contacts.js';

/** A directed edge between two points of the integer lattice, each within ±2⁵². */
export interface IntegerEdge {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

export interface PathEdge extends IntegerEdge {
  /** The index of the path that it came from. */
  readonly path: number;
}

export interface IntegerEdgeOptions {
  /** A box, in the paths' own coordinates, to which they are cut first. Rings stay closed. */
  readonly clip?: Bounds;
  /** Leads to the lattice: see `latticeTransform`. @defaultValue none */
  readonly transform?: Transform;
}

/**
 * Clips, transforms and snaps the rings and lines of some paths to whole numbers, with halves away from zero.
 * Edges that collapse are dropped.
 *
 * @example
 * integerEdges([lake, road], { clip: tile, transform: latticeTransform(tile) });
 */
export function integerEdges(paths: readonly Geometry[], options: IntegerEdgeOptions = {}): PathEdge[] {
  const { clip, transform } = requireOptions(options, ['clip', 'transform']);
  const list: unknown = paths;
  if (!Array.isArray(list))
    throw new ValidationError(`paths must be a list of shapes, not ${describeValue(list)}`);
  const box = clip === undefined ? undefined : requireBounds(clip, 'clip');
  const matrix = toAffine(transform);
  const result: PathEdge[] = [];
  const add = (points: Float64Array, isClosed: boolean, path: number): void => {
    const whole: number[] = [];
    forEachRingEdge(points, (x0, y0, x1, y1) => whole.push(x0, y0, x1, y1));
    if (!isClosed) whole.splice(-4);
    const edges = transformInPlace(Float64Array.from(box ? cutToBox(whole, box, isClosed) : whole), matrix);
    for (let at = 0; at < edges.length; at += 4) {
      const [x0, y0, x1, y1] = [0, 1, 2, 3].map((i) =>
        requireOnLattice('a scaled coordinate', snap(edges[at + i])),
      );
      if (x0 !== x1 || y0 !== y1) result.push({ x0, y0, x1, y1, path });
    }
  };
  for (const [path, shape] of paths.entries()) {
    const { polygons, lines } = readGeometry(shape);
    for (const { rings } of polygons) for (const ring of rings) add(ring, true, path);
    for (const line of lines) add(line, false, path);
  }
  return result;
}

/**
 * Centres a box on the origin, and scales it by the greatest power of two at which it spans at most
 * 2^`bits` steps. `bits` is from 1 to 52, and by default 20.
 */
export function latticeTransform(box: Bounds, options: { readonly bits?: number } = {}): Affine {
  const { bits = 20 } = requireOptions(options, ['bits']);
  const { minX, minY, maxX, maxY } = requireBounds(box, 'box');
  if (!(Number.isInteger(bits) && bits >= 1 && bits <= 52))
    throw new DomainError(`bits must be a whole number from 1 to 52, not ${describeValue(bits)}`);
  const scale = 2 ** (bits - Math.ceil(Math.log2(Math.max(maxX - minX, maxY - minY))));
  return [scale, 0, 0, scale, 0 - (scale * (minX + maxX)) / 2, 0 - (scale * (minY + maxY)) / 2];
}

export function requireOnLattice(name: string, value: number): number {
  if (!Number.isInteger(value))
    throw new DomainError(`${name} must be a whole number, not ${describeValue(value)}`);
  if (Math.abs(value) > LATTICE_LIMIT)
    throw new LimitError(`${name} is ${value}, and the lattice ends at ±2^52`);
  return value;
}
