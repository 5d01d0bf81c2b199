import { requireChoice } from '../errors/checks.js';
import type { Grid } from '../grid/grid.js';

/** Asks for one answer for each row, column or channel. Rows and columns take in all their channels. */
export type Per = 'row' | 'column' | 'channel';

export interface StatisticOptions {
  /** Without it there is one answer for the whole grid. */
  readonly per?: Per;
  /** With `false`, one NaN makes the answer NaN, as in IEEE arithmetic. @defaultValue true */
  readonly skipNaN?: boolean;
}

/** `Many` if options of type `O` have `per`, and otherwise `One`. */
export type PerGroup<O, One = number, Many = Float64Array> = O extends { per: Per }
  ? Many
  : 'per' extends keyof O
    ? One | Many
    : One;

/** How values fall into groups: `run` values in a row belong to one, and the groups take turns. */
export interface Groups {
  readonly count: number;
  readonly run: number;
  /** Values in each group. */
  readonly size: number;
}

export function groupsOf({ width, height, channels, data }: Grid, per: Per | undefined): Groups {
  if (per === undefined) return { count: 1, run: data.length, size: data.length };
  requireChoice('per', per, ['row', 'column', 'channel']);
  if (per === 'row') return { count: height, run: width * channels, size: width * channels };
  if (per === 'column') return { count: width, run: channels, size: height * channels };
  return { count: channels, run: 1, size: width * height };
}

/** The answers in the form that the options ask for. The public functions state its type. */
export function answer<R>(results: ArrayLike<unknown>, options: StatisticOptions | undefined): R {
  return (options?.per === undefined ? results[0] : results) as R;
}

const BATCH = 4096;

/** Visits the values in storage order, as runs of `values` from `start` to `end` that are all in one group. */
export function forEachRun(
  { data }: Grid,
  { count, run }: Groups,
  visit: (group: number, values: Float64Array, start: number, end: number, offset: number) => void,
): void {
  const values = new Float64Array(Math.min(BATCH, data.length));
  for (let offset = 0, group = 0, left = run; offset < data.length; offset += BATCH) {
    const length = Math.min(BATCH, data.length - offset);
    values.set(data.subarray(offset, offset + length));
    for (let start = 0; start < length;) {
      const end = Math.min(length, start + left);
      visit(group, values, start, end, offset);
      left -= end - start;
      start = end;
      if (left > 0) continue;
      left = run;
      if (++group === count) group = 0;
    }
  }
}
