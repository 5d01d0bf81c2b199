import type { Taps } from './taps.js';

/** The most source rows that are held at once. */
export const HELD_ROWS = 32;
/** Source rows in a strip, where a filter reaches over more than can be held. */
const STRIP_ROWS = 8;

/** What the vertical pass works with. Rows are addresses in the arena. */
export interface RowWork {
  allocate(): number;
  /** The rows that `combine` takes. */
  readonly operands: Uint32Array;
  load(y: number, to: number): void;
  copy(to: number, from: number): void;
  /** Combines the first `count` operands, with the weights from index `tap` on. */
  combine(to: number, anchor: number, tap: number, count: number, resume: boolean): void;
  emit(n: number, from: number): void;
}

/** Results that one strip can touch. */
const openResults = ({ longest, scaling, length }: Taps): number =>
  Math.min(length, Math.ceil((longest + STRIP_ROWS) / scaling.step) + 2);

/** How many rows `runVertically` allocates, which is also the most operands. */
export function rowsNeeded(taps: Taps): number {
  return taps.longest <= HELD_ROWS ? taps.longest + 1 : STRIP_ROWS + 2 * openResults(taps);
}

/** Makes each result at once, from a ring of the latest source rows. */
function gather({ length, firsts, counts, starts, longest }: Taps, work: RowWork): void {
  const ring = Array.from({ length: longest }, () => work.allocate());
  const held = new Int32Array(longest).fill(-1);
  const result = work.allocate();
  for (let n = 0; n < length; n++) {
    for (let k = 0; k < counts[n]; k++) {
      const y = firsts[n] + k;
      const slot = y % longest;
      if (held[slot] !== y) work.load((held[slot] = y), ring[slot]);
      work.operands[k] = ring[slot];
    }
    work.combine(result, work.operands[0], starts[n], counts[n], false);
    work.emit(n, result);
  }
}

/** Adds each strip of source rows to the few results that it touches. */
function scatter(taps: Taps, work: RowWork): void {
  const { length, firsts, counts, starts, low, high } = taps;
  const strip = Array.from({ length: STRIP_ROWS }, () => work.allocate());
  const open = Array.from({ length: openResults(taps) }, () => ({
    sum: work.allocate(),
    anchor: work.allocate(),
  }));
  for (let top = low, finished = 0; top < high; top += STRIP_ROWS) {
    const bottom = Math.min(high, top + STRIP_ROWS);
    for (let y = top; y < bottom; y++) work.load(y, strip[y - top]);
    for (let n = finished; n < length && firsts[n] < bottom; n++) {
      const { sum, anchor } = open[n % open.length];
      const first = Math.max(top, firsts[n]);
      const count = Math.min(bottom, firsts[n] + counts[n]) - first;
      if (first === firsts[n]) work.copy(anchor, strip[first - top]);
      for (let k = 0; k < count; k++) work.operands[k] = strip[first - top + k];
      if (count > 0) work.combine(sum, anchor, starts[n] + first - firsts[n], count, first > firsts[n]);
      if (n === finished && firsts[n] + counts[n] <= bottom) work.emit(finished++, sum);
    }
  }
}

/** Resamples down the rows. It holds a few dozen of them at most, however far the grid shrinks. */
export function runVertically(taps: Taps, work: RowWork): void {
  if (taps.longest <= HELD_ROWS) gather(taps, work);
  else scatter(taps, work);
}
