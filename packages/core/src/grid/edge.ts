import { describeValue } from '../errors/checks.js';
import { ValidationError } from '../errors/errors.js';

/**
 * What lies beyond the border: the nearest cell (`'clamp'`), the far side (`'repeat'`), a reflection that
 * repeats the border cell (`'mirror'`: c b a | a b c), nothing (`'none'`), or a constant.
 */
export type Edge = 'clamp' | 'repeat' | 'mirror' | 'none' | number;

export function requireEdge(edge: Edge): Edge {
  if (typeof edge === 'number' || ['clamp', 'repeat', 'mirror', 'none'].includes(edge)) return edge;
  throw new ValidationError(
    `edge must be clamp, repeat, mirror, none or a number, not ${describeValue(edge)}`,
  );
}

/** The cell that stands at whole position `i` of an axis, however far out; −1 where the edge supplies none. */
export function edgeIndex(i: number, size: number, edge: Edge): number {
  if (i >= 0 && i < size) return i;
  if (edge === 'clamp') return i < 0 ? 0 : size - 1;
  if (edge === 'repeat') return ((i % size) + size) % size;
  if (edge !== 'mirror') return -1;
  const period = 2 * size;
  const phase = ((i % period) + period) % period;
  return phase < size ? phase : period - 1 - phase;
}
