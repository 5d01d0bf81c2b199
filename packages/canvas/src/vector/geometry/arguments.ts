import { DomainError, type Point } from '@grid/core';
import { requireCoordinate } from './coordinates.js';

export function requirePoint(name: string, point: Point): Point {
  return { x: requireCoordinate(`${name}.x`, point?.x), y: requireCoordinate(`${name}.y`, point?.y) };
}

export function requireDirection(name: string, direction: Point): Point {
  const { x, y } = requirePoint(name, direction);
  if (x === 0 && y === 0) throw new DomainError(`${name} must not be (0, 0)`);
  return { x, y };
}

export function requireLength(name: string, value: number): number {
  if (requireCoordinate(name, value) > 0) return value;
  throw new DomainError(`${name} must be positive, not ${value}`);
}
