import { DomainError, LimitError, type Point } from '@grid/core';
import { requireSize } from '@grid/core/kernel';
import type { Profile } from './types.js';

const MAX_PROFILE_POINTS = 16_777_216;

/** What a profile needs of a sampler. */
export interface Surface {
  readonly valueAt: (x: number, y: number) => number;
  /** How many steps of at most a cell lead from one point to another. */
  readonly stepsBetween: (from: Point, to: Point) => number;
}

/** `count` samples at even steps along a path, or else each of its points and even steps between them. */
export function sampleProfile(path: readonly Point[], count: number | undefined, surface: Surface): Profile {
  if (
    path.length < 2 ||
    !Array.from(path).every((point) => Number.isFinite(point?.x) && Number.isFinite(point.y))
  )
    throw new DomainError('a profile needs two or more finite points, { x, y } or [x, y]');
  const lengths = path.slice(1).map((to, i) => Math.hypot(to.x - path[i].x, to.y - path[i].y));
  const total = lengths.reduce((sum, length) => sum + length);
  if (total === Infinity) throw new DomainError('a profile must have a finite length');
  // A point that repeats adds no sample, unless there is no other.
  const steps = lengths.map((length, i) =>
    length > 0 ? surface.stepsBetween(path[i], path[i + 1]) : Number(total === 0),
  );
  const size = requireSize('count', count ?? steps.reduce((sum, more) => sum + more, 1), 2);
  if (size > MAX_PROFILE_POINTS)
    throw new LimitError(`a profile of ${size} points is past the limit of ${MAX_PROFILE_POINTS}`);

  const [distances, values] = [new Float64Array(size), new Float64Array(size)];
  // A leg starts at this distance, and at this share of the way or this sample.
  let [leg, distance, start] = [0, 0, 0];
  const spans = count === undefined ? steps : lengths.map((length) => length / total || 0);
  for (let i = 0; i < size - 1; i++) {
    const place = count === undefined ? i : i / (size - 1);
    while (leg < spans.length - 1 && place >= start + spans[leg]) {
      start += spans[leg];
      distance += lengths[leg++];
    }
    const t = Math.min(1, (place - start) / spans[leg] || 0);
    const [from, to] = [path[leg], path[leg + 1]];
    distances[i] = distance + t * lengths[leg];
    values[i] = surface.valueAt(from.x + t * (to.x - from.x), from.y + t * (to.y - from.y));
  }
  // A sum could round past the end, and so off the grid.
  distances[size - 1] = total;
  values[size - 1] = surface.valueAt(path[path.length - 1].x, path[path.length - 1].y);
  return { distances, values };
}
