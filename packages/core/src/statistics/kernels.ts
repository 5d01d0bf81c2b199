import { simd } from '../generated/statistics.js';
import type { KernelSet } from '../kernel/loader.js';

/**
 * Deals an even number of float64 values to an even number of lanes in turn, skipping NaN. A lane has three
 * slots of 8 bytes, 16 bytes apart, as two lanes are interleaved. A count is an integer in its slot's low word.
 */
type Fold = (state: number, lanes: number, values: number, length: number) => void;

export interface StatisticsKernels {
  /** Slots: the sum, what its additions rounded away (Knuth's two-sum), the count. */
  sums: Fold;
  /** Slots: the least, the greatest, the count. */
  extremes: Fold;
  /** Slots: the sum of squared deviations, the sum of deviations, the centre. */
  squares: Fold;
  /** Adds values to 32-bit counts between `bins` + 1 even edges. Rounding can miss by a bin, so the edges decide. */
  tally(counts: number, edges: number, bins: number, values: number, length: number): void;
}

/** The index of a lane's first slot, counted in float64 from the start of the state. */
export const slotOf = (lane: number): number => 3 * lane - 2 * (lane & 1);

/** What rounding took from `sum`, which is `a + b`. */
export function roundedAway(a: number, b: number, sum: number): number {
  const taken = sum - a;
  return a - (sum - taken) + (b - taken);
}

export const statisticsKernels: KernelSet<StatisticsKernels> = {
  simd,
  plain: ({ f64, u32 }) => {
    const fold =
      (take: (slot: number, value: number) => void): Fold =>
      (state, lanes, values, length) => {
        for (let i = values / 8, end = i + length, lane = 0; i < end; i++) {
          if (!Number.isNaN(f64[i])) take(state / 8 + slotOf(lane), f64[i]);
          if (++lane === lanes) lane = 0;
        }
      };
    return {
      tally(counts, edges, bins, values, length) {
        const first = edges >>> 3;
        const min = f64[first];
        const max = f64[first + bins];
        const scale = bins / (max - min);
        for (let i = values >>> 3, end = i + length; i < end; i++) {
          if (!(f64[i] >= min && f64[i] <= max)) continue;
          let bin = Math.min(bins - 1, (f64[i] - min) * scale) | 0;
          if (f64[i] < f64[first + bin]) bin--;
          else if (f64[i] >= f64[first + bin + 1] && bin < bins - 1) bin++;
          u32[(counts >>> 2) + bin]++;
        }
      },
      sums: fold((slot, value) => {
        f64[slot + 2] += roundedAway(f64[slot], value, f64[slot] + value);
        f64[slot] += value;
        u32[2 * slot + 8]++;
      }),
      extremes: fold((slot, value) => {
        if (value < f64[slot]) f64[slot] = value;
        if (value > f64[slot + 2]) f64[slot + 2] = value;
        u32[2 * slot + 8]++;
      }),
      squares: fold((slot, value) => {
        const deviation = value - f64[slot + 4];
        f64[slot] += deviation * deviation;
        f64[slot + 2] += deviation;
      }),
    };
  },
};
