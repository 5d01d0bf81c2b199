import type { Grid } from '../grid/grid.js';
import { withArena } from '../kernel/arena.js';
import { allocateStrip, STRIP, Transfer } from '../kernel/transfer.js';
import type { Groups } from './groups.js';
import { roundedAway, slotOf, type StatisticsKernels, statisticsKernels } from './kernels.js';

type Pass = Exclude<keyof StatisticsKernels, 'tally'>;

/** The slots of a pass, as the kernels describe them, with one entry for each group. */
export type Totals = readonly [first: Float64Array, second: Float64Array, count: Float64Array];

/** Enough independent lanes that no addition waits for the one before. */
const LEAST_LANES = 16;

/** Runs several passes over one reading of the grid. `squares` needs each group's centre. */
export function fold(
  { data }: Grid,
  groups: Groups,
  passes: readonly Pass[],
  centres?: Float64Array,
): Totals[] {
  const totals = passes.map((pass): Totals => {
    const start = pass === 'extremes' ? Infinity : 0;
    const column = (value: number): Float64Array => new Float64Array(groups.count).fill(value);
    return [column(start), column(0 - start), column(0)];
  });
  if (data.length === 0) return totals;

  // Groups that lie in one piece are swept one by one. Groups that take turns get lanes of their own.
  const inOnePiece = groups.count === 1 || (groups.run === groups.size && groups.run >= LEAST_LANES);
  const period = inOnePiece ? 1 : groups.count * groups.run;
  const lanes = period * (period < LEAST_LANES ? LEAST_LANES : 1 + (period % 2));
  const sweep = inOnePiece ? groups.size : data.length;
  const capacity = lanes * Math.max(1, Math.floor(Math.min(STRIP, sweep + lanes) / lanes));

  return withArena(12 * capacity + 24 * lanes * passes.length, (arena) => {
    const { f64, u32 } = arena;
    const kernels = arena.kernels(statisticsKernels);
    const transfer = new Transfer(arena, data, capacity);
    const strip = allocateStrip(arena, capacity).byteOffset;
    const states = passes.map(() => arena.alloc(24 * lanes));

    for (let from = 0, piece = 0; from < data.length; from += sweep, piece++) {
      const groupOf = (lane: number): number =>
        inOnePiece ? piece : Math.floor(lane / groups.run) % groups.count;
      passes.forEach((pass, p) => {
        for (let lane = 0; lane < lanes; lane++) {
          const slot = states[p] / 8 + slotOf(lane);
          f64[slot] = pass === 'extremes' ? Infinity : 0;
          f64[slot + 2] = 0 - f64[slot];
          f64[slot + 4] = centres ? centres[groupOf(lane)] : 0;
        }
      });
      for (let start = from; start < from + sweep; start += capacity) {
        const length = Math.min(capacity, from + sweep - start);
        transfer.read(start, length, strip);
        f64[strip / 8 + length] = NaN;
        for (let p = 0; p < passes.length; p++)
          kernels[passes[p]](states[p], lanes, strip, length + (length % 2));
      }
      passes.forEach((pass, p) => {
        const [first, second, count] = totals[p];
        for (let lane = 0; lane < lanes; lane++) {
          const slot = states[p] / 8 + slotOf(lane);
          const group = groupOf(lane);
          if (pass === 'extremes') {
            first[group] = Math.min(first[group], f64[slot]);
            second[group] = Math.max(second[group], f64[slot + 2]);
          } else {
            const sum = first[group] + f64[slot];
            second[group] +=
              f64[slot + 2] + (pass === 'sums' ? roundedAway(first[group], f64[slot], sum) : 0);
            first[group] = sum;
          }
          if (pass !== 'squares') count[group] += u32[2 * slot + 8];
        }
      });
    }
    return totals;
  });
}
