import { FILTERS } from '../filters/filters.js';

export type ResizeFilter = 'nearest' | 'area' | 'bilinear' | 'bicubic' | 'lanczos3';

/** The run of source cells that makes one cell of the result. */
export interface Taps {
  readonly first: number;
  readonly weights: readonly number[];
}

/** Pillow's definition: the filter widens when shrinking, and its weights are renormalised at the border. */
export function tapsAlong(from: number, to: number, filter: ResizeFilter): Taps[] {
  const scale = from / to,
    widening = Math.max(1, scale);
  return Array.from({ length: to }, (_, i) => {
    const centre = (i + 0.5) * scale;
    if (filter === 'nearest') return { first: Math.floor(centre), weights: [1] };
    const reach = filter === 'area' ? scale / 2 : FILTERS[filter].radius * widening;
    const first = Math.max(0, Math.floor(centre - reach));
    const weights = Array.from({ length: Math.min(from, Math.ceil(centre + reach)) - first }, (_, k) =>
      filter === 'area'
        ? Math.min(first + k + 1, centre + reach) - Math.max(first + k, centre - reach)
        : FILTERS[filter].weight(Math.abs(first + k + 0.5 - centre) / widening),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    return { first, weights: weights.map((weight) => weight / total) };
  });
}
