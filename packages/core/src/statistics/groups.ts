import { requireChoice } from '../errors/checks.js';
import type { Grid } from '../grid/grid.js';
import type { Arena } from '../kernel/arena.js';
import { forEachStrip } from '../kernel/transfer.js';

/** Asks for one answer for each row, column or channel. Rows and columns take in all their channels. */
export type Per = 'row' | 'column' | 'channel';

export interface StatisticOptions {
  /** Without it there is one answer for the whole grid. */
  readonly per?: Per;
  /** With `false`, one NaN makes the answer NaN, as in IEEE arithmetic. @defaultValue true */
  readonly skipNaN?: boolean;
}

export const STATISTIC_OPTIONS = ['per', 'skipNaN'];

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

/** Takes `values` from `start` to `end`, all of one group. `values[0]` is at `offset` in the grid's data. */
export type RunVisitor = (
  group: number,
  values: Float64Array,
  start: number,
  end: number,
  offset: number,
) => void;

/** Visits the values in storage order, run by run, in the caller's arena if one is given. */
export function forEachRun({ data }: Grid, { count, run }: Groups, visit: RunVisitor, arena?: Arena): void {
  let [group, left] = [0, run];
  forEachStrip(
    [data],
    ([values], length, offset) => {
      for (let start = 0; start < length;) {
        const end = Math.min(length, start + left);
        visit(group, values, start, end, offset);
        left -= end - start;
        start = end;
        if (left > 0) continue;
        left = run;
        if (++group === count) group = 0;
      }
    },
    arena,
  );
}
