import { createArray } from '@grid/core/kernel';
import type { Align } from '../filters/align.js';
import { FILTERS } from '../filters/filters.js';

export type ResizeFilter = 'nearest' | 'area' | 'bilinear' | 'bicubic' | 'lanczos3' | 'mode';

type WeightedFilter = Exclude<ResizeFilter, 'mode'>;

/** How the cells of a resized axis lie on those of its source. */
export class Scaling {
  /** Source cells for each cell of the result. */
  readonly step: number;
  // Positions are quotients of whole numbers, so that those on a cell's edge or centre are exact.
  private readonly base: number;
  private readonly numerator: number;
  /** Every position times this is a whole number. */
  readonly denominator: number;

  constructor(
    readonly from: number,
    readonly to: number,
    align: Align = 'center',
  ) {
    const isCorner = align === 'corner' && from > 1 && to > 1;
    this.base = isCorner ? to - 1 : from;
    this.numerator = isCorner ? from - 1 : from;
    this.denominator = 2 * (isCorner ? to - 1 : to);
    this.step = (2 * this.numerator) / this.denominator;
  }

  /** Where cell `i` of the result has its start (−1), centre (0) or end (1), from the source's outer edge. */
  at(i: number, side: -1 | 0 | 1): number {
    return (this.base + (2 * i + side) * this.numerator) / this.denominator;
  }

  /** The first source cell under cell `i`: of those it covers when shrinking, else the one under its centre. */
  firstUnder(i: number): number {
    return Math.max(0, Math.floor(this.at(i, this.step > 1 ? -1 : 0)));
  }

  endUnder(i: number): number {
    return this.step > 1 ? Math.min(this.from, Math.ceil(this.at(i, 1))) : this.firstUnder(i) + 1;
  }

  /** How far a source cell is from cell `i`, in the filter's units, which widen when shrinking. */
  distance(i: number, cell: number): number {
    return Math.abs(cell + 0.5 - this.at(i, 0)) / Math.max(1, this.step);
  }
}

/** The weights that make `length` cells of a resized axis, from cell `offset` on. */
export interface Taps {
  readonly scaling: Scaling;
  readonly filter: WeightedFilter;
  readonly offset: number;
  readonly length: number;
  /** For each cell: its first source cell, their count, and where their weights start. */
  readonly firsts: Int32Array;
  readonly counts: Int32Array;
  readonly starts: Uint32Array;
  readonly weights: Float64Array;
  readonly longest: number;
  /** The source cells drawn on are those from `low` to before `high`. */
  readonly low: number;
  readonly high: number;
}

function weigher(scaling: Scaling, filter: WeightedFilter): (i: number, cell: number) => number {
  if (filter === 'nearest') return (i, cell) => Number(cell === Math.floor(scaling.at(i, 0)));
  if (filter === 'area') {
    return (i, cell) => Math.max(0, Math.min(cell + 1, scaling.at(i, 1)) - Math.max(cell, scaling.at(i, -1)));
  }
  const { weight } = FILTERS[filter];
  return (i, cell) => weight(scaling.distance(i, cell));
}

/** Pillow's definition: the filter widens when shrinking, and its weights are renormalised at the border. */
export function computeTaps(scaling: Scaling, filter: WeightedFilter, offset = 0, length = scaling.to): Taps {
  const { step, from } = scaling;
  const reach =
    filter === 'nearest' ? 0 : filter === 'area' ? step / 2 : FILTERS[filter].radius * Math.max(1, step);
  const weightOf = weigher(scaling, filter);
  const [firsts, counts] = [createArray('int32', length), createArray('int32', length)];
  const starts = createArray('uint32', length);
  const weights = createArray('float64', length * Math.min(from, Math.ceil(2 * reach) + 2));
  let [used, longest, low, high] = [0, 0, from, 0];
  for (let n = 0; n < length; n++) {
    const i = offset + n;
    const center = scaling.at(i, 0);
    let first = Math.max(0, Math.floor(center - reach));
    let last = Math.min(from - 1, Math.floor(center + reach));
    while (weightOf(i, first) === 0) first++;
    while (weightOf(i, last) === 0) last--;
    const count = last - first + 1;
    let total = 0;
    for (let k = 0; k < count; k++) total += weights[used + k] = weightOf(i, first + k);
    for (let k = 0; k < count; k++) weights[used + k] /= total;
    firsts[n] = first;
    counts[n] = count;
    starts[n] = used;
    used += count;
    longest = Math.max(longest, count);
    low = Math.min(low, first);
    high = Math.max(high, last + 1);
  }
  return {
    scaling,
    filter,
    offset,
    length,
    firsts,
    counts,
    starts,
    weights: weights.subarray(0, used),
    longest,
    low,
    high,
  };
}
