import { DomainError, type Point, type PointLike } from '@grid/core';
import { pointOf } from '@grid/core/kernel';
import { requireCoordinate } from './coordinates.js';

export function requirePoint(name: string, given: PointLike): Point {
  const point = pointOf(given);
  return { x: requireCoordinate(`${name}.x`, point?.x), y: requireCoordinate(`${name}.y`, point?.y) };
}

export function requireDirection(name: string, direction: PointLike): Point {
  const { x, y } = requirePoint(name, direction);
  if (x === 0 && y === 0) throw new DomainError(`${name} must not be (0, 0)`);
  return { x, y };
}

export function requireLength(name: string, value: number): number {
  if (requireCoordinate(name, value) > 0) return value;
  throw new DomainError(`${name} must be positive, not ${value}`);
}
