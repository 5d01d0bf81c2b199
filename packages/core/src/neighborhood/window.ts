import { requireAtMost, requireChoice, requireSize } from '../errors/checks.js';
import type { Edge } from '../grid/edge.js';
import type { Point } from '../grid/shape.js';

/** The cells within a radius by the greater offset, by Manhattan or by Euclidean distance; or the square's rim. */
export type WindowShape = 'square' | 'diamond' | 'disc' | 'ring';

export interface WindowOptions {
  /** In cells, up to 1000. @defaultValue 1 */
  readonly radius?: number;
  /** @defaultValue `'square'` */
  readonly shape?: WindowShape;
  /** Whether the cell itself is among them. @defaultValue false for neighbours; for windows true, except in a ring */
  readonly center?: boolean;
  /** @defaultValue `'none'` for neighbours, `'mirror'` for windows */
  readonly edge?: Edge;
}

/** The offsets of a window's cells, row by row. */
export function windowOffsets({ radius = 1, shape = 'square' }: WindowOptions, center: boolean): Point[] {
  requireAtMost('radius', requireSize('radius', radius), 1000);
  requireChoice('shape', shape, ['square', 'diamond', 'disc', 'ring']);
  const holds = (x: number, y: number): boolean => {
    if (x === 0 && y === 0) return center;
    if (shape === 'diamond') return x + y <= radius;
    if (shape === 'disc') return x * x + y * y <= radius * radius;
    return shape === 'square' || Math.max(x, y) === radius;
  };
  const offsets: Point[] = [];
  for (let y = 0 - radius; y <= radius; y++) {
    for (let x = 0 - radius; x <= radius; x++) if (holds(Math.abs(x), Math.abs(y))) offsets.push({ x, y });
  }
  return offsets;
}
