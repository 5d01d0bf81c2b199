import { type PointLike, ValidationError } from '@grid/core';
import { describeValue, pointOf, requireGivenOptions, requireList } from '@grid/core/kernel';
import { type Mapping, mappingBetween } from '../systems/mapping.js';
import type { Pair } from '../systems/projection.js';
import { type Crs, requireLatitude, type System, systemOf, WGS84 } from '../systems/system.js';

/** `[x, y]` or `{ x, y }`: x is east or longitude. Further numbers in a list, such as a height, are left as they are. */
export type Position = PointLike;

export interface TransformOptions {
  /** @defaultValue `'EPSG:4326'` */
  readonly from?: Crs;
  /** @defaultValue `'EPSG:4326'` */
  readonly to?: Crs;
}

export function requirePoint(point: Position, system?: System): Pair {
  const { x, y } = Object(pointOf(point)) as Record<string, unknown>;
  if (typeof x !== 'number' || typeof y !== 'number')
    throw new ValidationError(`a point must be two numbers, [x, y] or { x, y }, not ${describeValue(point)}`);
  if (system) requireLatitude(system, x, y);
  return [x, y];
}

/** The numbers that follow x and y. */
export const restOf = (point: Position): number[] => ('length' in point ? Array.from(point).slice(2) : []);

/** Also takes a list that is no array, such as a typed one. */
export const listOf = <T>(name: string, list: readonly T[]): readonly T[] =>
  Array.from(requireList(name, list));

export const requirePoints = (points: readonly Position[], system?: System): Pair[] =>
  listOf('points', points).map((point) => requirePoint(point, system));

export function readTransform(options: TransformOptions): { source: System; target: System; map: Mapping } {
  const { from, to } = requireGivenOptions(options, ['from', 'to']);
  if (from === undefined && to === undefined) throw new ValidationError('give a system as from, to or both');
  const [source, target] = [systemOf(from ?? WGS84, 'from'), systemOf(to ?? WGS84, 'to')];
  return { source, target, map: mappingBetween(source, target) };
}

/**
 * Points in another coordinate system, each as `[x, y]`. One that the system cannot show becomes `[NaN, NaN]`.
 *
 * @throws {@link ValidationError} for an unknown system, and {@link DomainError} for a latitude past a pole.
 * @example
 * transformPoints([[15, 0]], { from: 'EPSG:4326', to: 'EPSG:32633' }); // [[500000, 0]]
 */
export function transformPoints(
  points: readonly Position[],
  options: TransformOptions,
): [x: number, y: number, ...rest: number[]][] {
  const { source, map } = readTransform(options);
  return listOf('points', points).map((point) => [...map(...requirePoint(point, source)), ...restOf(point)]);
}
