import { ValidationError } from '@grid/core';
import { describeValue, requireFiniteNumber } from '@grid/core/kernel';
import { requireCoordinate } from './coordinates.js';
import type { Coordinates } from './ring.js';

/** `[a, b, c, d, e, f]`, as in canvas and SVG: (x, y) goes to (a·x + c·y + e, b·x + d·y + f). */
export type Affine = readonly [number, number, number, number, number, number];

/** Scales, then rotates, then moves. */
export interface Pose {
  readonly x?: number;
  readonly y?: number;
  readonly scale?: number | { readonly x: number; readonly y: number };
  /** In degrees, from the x axis toward the y axis: clockwise on a screen. */
  readonly rotation?: number;
}

/** The six numbers of an {@link Affine}, a `DOMMatrix`, or a {@link Pose}. */
export type Transform =
  readonly number[] | Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>> | Pose;

export const IDENTITY: Affine = Object.freeze([1, 0, 0, 1, 0, 0] as const);

export function toAffine(transform: Transform = IDENTITY): Affine {
  if (
    typeof transform !== 'object' ||
    transform === null ||
    ('length' in transform && transform.length !== 6)
  ) {
    throw new ValidationError(
      `a transform is six numbers, a DOMMatrix or { x, y, scale, rotation }, not ${describeValue(transform)}`,
    );
  }
  if (!('length' in transform || 'a' in transform)) return fromPose(transform);
  const entry = (name: 'a' | 'b' | 'c' | 'd' | 'e' | 'f', index: number): number =>
    requireFiniteNumber(
      `the transform's ${name}`,
      'length' in transform ? transform[index] : transform[name],
    );
  return [entry('a', 0), entry('b', 1), entry('c', 2), entry('d', 3), entry('e', 4), entry('f', 5)];
}

function fromPose({ x = 0, y = 0, scale = 1, rotation = 0, ...rest }: Pose): Affine {
  const [stranger] = Object.keys(rest);
  if (stranger) throw new ValidationError(`a transform has x, y, scale and rotation, but no ${stranger}`);
  const { x: scaleX, y: scaleY } = typeof scale === 'object' && scale ? scale : { x: scale, y: scale };
  for (const [name, value] of Object.entries({ x, y, scaleX, scaleY, rotation }))
    requireFiniteNumber(`the transform's ${name}`, value);
  const radians = (rotation * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)].map((v) =>
    rotation % 90 ? v : Math.round(v) + 0,
  );
  return [cos * scaleX, sin * scaleX, 0 - sin * scaleY, cos * scaleY, x, y];
}

/** The transform that applies `inner` first. */
export function compose([a, b, c, d, e, f]: Affine, inner: Affine): Affine {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export const determinant = ([a, b, c, d]: Affine): number => a * d - b * c;

export function invert(matrix: Affine): Affine {
  const [a, b, c, d, e, f] = matrix;
  const det = determinant(matrix);
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export function transformInPlace(flat: Coordinates, [a, b, c, d, e, f]: Affine): Coordinates {
  for (let i = 0; i < flat.length; i += 2) {
    const x = flat[i];
    const y = flat[i + 1];
    flat[i] = requireCoordinate('a transformed x', a * x + c * y + e);
    flat[i + 1] = requireCoordinate('a transformed y', b * x + d * y + f);
  }
  return flat;
}
