import { FormatError, LimitError, type Point, type PointLike } from '@grid/core';
import { describeValue, requireFiniteNumber } from '@grid/core/kernel';
import type { Coordinates } from './ring.js';

/** x and y. Anything after them, such as a height, is ignored. */
export type Position = readonly number[];

/** Closed or not. In a polygon the first ring is the outline and the others are holes, in either winding. */
export type Rings = readonly (readonly Position[])[];

/** The same as an argument, where a point may also be `{ x, y }`. */
export type RingsLike = readonly (readonly PointLike[])[];

/** Keeps a product of three coordinates finite. */
const MAX_COORDINATE = 1e100;

export const isCoordinate = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE;

export function requireCoordinate(name: string, value: unknown): number {
  if (isCoordinate(value)) return value;
  throw new LimitError(`${name} is ${requireFiniteNumber(name, value)}, and the limit is ±${MAX_COORDINATE}`);
}

export const readRings = (rings: unknown, path: string): Coordinates[] => mapList(rings, path, readPositions);

function requireList(value: unknown, path: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new FormatError(`${path} must be an array, not ${describeValue(value)}`);
}

export function mapList<T>(list: unknown, path: string, read: (member: unknown, path: string) => T): T[] {
  return Array.from(requireList(list, path), (member, i) => read(member, `${path}[${i}]`));
}

export function readPositions(value: unknown, path: string): Coordinates {
  const positions = requireList(value, path);
  const flat = new Float64Array(2 * positions.length);
  for (let i = 0; i < positions.length; i++) {
    const given = positions[i] as (ArrayLike<unknown> & Partial<Point>) | undefined;
    const position = given?.x === undefined ? given : [given.x, given.y];
    if (typeof position !== 'object' || !(position?.length >= 2)) {
      const hint = typeof position === 'number' ? '; a level of brackets is missing' : '';
      throw new FormatError(`${path}[${i}] must be a position [x, y], not ${describeValue(position)}${hint}`);
    }
    for (let axis = 0; axis < 2; axis++) {
      const number = position[axis];
      flat[2 * i + axis] = isCoordinate(number)
        ? number
        : requireCoordinate(`${path}[${i}][${axis}]`, number);
    }
  }
  return flat;
}
