import { bulgeKernels } from '../../kernels/bulge.js';
import { withSign } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import type { SchurProblem, ShiftPair } from './problem.js';
import { type Replay, replayOnColumns, replayOnRows, runReplays } from './replay.js';

/** Rows from one bulge to the next: the closest at which they do not touch. */
const SPACING = 3;

/** The entries that `sweep` may list for a matrix of size n. */
export function listLength(n: number, bulges: number): number {
  return 4 * bulges * n;
}

/**
 * One QR sweep over rows `low` to `high`, with a bulge for each pair of shifts. As Braman, Byers and Mathias
 * do, it chases the chain through a window and then brings the rest of the matrix up to date at once, while
 * that is in the cache. It replays the reflectors, which on 128-bit lanes is faster than multiplying them out.
 * It lists them all in `list`, and gives the tasks that apply them to a large Z, which the caller must run.
 */
export function sweep(
  { t, z }: SchurProblem,
  low: number,
  high: number,
  shifts: readonly ShiftPair[],
  list: number,
): Replay[] {
  const { ws } = t;
  const top = z ? 0 : low,
    end = z ? t.cols : high + 1;
  // A lone bulge has nothing to gain from waiting, so its window is the whole matrix.
  const count =
    shifts.length === 1
      ? chase(t, low, high, shifts[0], low, high, top, end, list)
      : chaseInWindows(t, low, high, shifts, top, end, list);
  if (z && z.rows > tuning.bulgeStrip && z.rows * count > tuning.taskWork / 2)
    return replayOnColumns(z, list, count);
  if (z) ws.arena.kernels(bulgeKernels).reflectRight(z.rows, z.start, z.ld, list, count);
  return [];
}

/** Keeps T up to date from row `top` on and up to column `end`. Gives how many reflectors it listed. */
function chaseInWindows(
  t: View,
  low: number,
  high: number,
  shifts: readonly ShiftPair[],
  top: number,
  end: number,
  list: number,
): number {
  const { ws } = t;
  const bulges = shifts.length;
  const stride = SPACING * bulges;
  const windowAt = (lead: number): [from: number, to: number] => [
    Math.max(low, lead - SPACING * (bulges - 1)),
    Math.min(high + 1, lead + stride + 2),
  ];
  let listed = 0;
  const chaseChain = (lead: number): void => {
    const [from, to] = windowAt(lead);
    for (let b = 0, start = lead; b < bulges; b++, start -= SPACING)
      listed += chase(t, low, high, shifts[b], start, start + stride, from, to, list + 4 * listed);
  };
  chaseChain(low);
  for (let lead = low, done = 0; lead - SPACING * (bulges - 1) < high; lead += stride) {
    const [from, to] = windowAt(lead),
      near = windowAt(lead + stride)[1];
    const rows = t.block(from, 0, to - from),
      fresh = list + 4 * done,
      count = listed - done;
    done = listed;
    // The next window needs only the columns up to `near`, so the caller goes on while the threads do the rest.
    ws.scope(() => {
      const far = replayOnRows(rows.columns(near, end - near), from, fresh, count);
      runReplays(ws, [...replayOnColumns(t.block(top, 0, from - top), fresh, count), ...far], () => {
        runReplays(ws, replayOnRows(rows.columns(to, near - to), from, fresh, count));
        chaseChain(lead + stride);
      });
    });
  }
  return listed;
}

/** Takes one bulge from row `start` to `stop`, updating the window `from` to `to`. Gives how many reflectors it listed. */
function chase(
  t: View,
  low: number,
  high: number,
  shifts: ShiftPair,
  start: number,
  stop: number,
  from: number,
  to: number,
  list: number,
): number {
  const kernels = t.ws.arena.kernels(bulgeKernels);
  let entry = list;
  for (let k = Math.max(low, start); k < Math.min(high, stop); k++) {
    if (!(k === low ? introduce(t, k, shifts, entry) : advance(t, k, high, entry))) continue;
    kernels.reflectLeft(to - k, t.index(0, k), t.ld, entry);
    kernels.reflectRight(Math.min(k + 3, high) + 1 - from, t.index(from, 0), t.ld, entry, 1);
    entry += 4;
  }
  return (entry - list) >> 2;
}

/** Starts a bulge, from the first column of (T − σ₁)·(T − σ₂), scaled against overflow. */
function introduce(t: View, k: number, { first, second, imaginary }: ShiftPair, entry: number): boolean {
  const { h } = t.ws;
  const a = t.get(k, k),
    scale = Math.abs(a - second) + imaginary + Math.abs(t.get(k + 1, k));
  if (scale === 0) return false;
  const c = t.get(k + 1, k) / scale;
  h[entry + 1] = (a - first) * ((a - second) / scale) + imaginary * (imaginary / scale) + c * t.get(k, k + 1);
  h[entry + 2] = c * (a - first + (t.get(k + 1, k + 1) - second));
  h[entry + 3] = c * t.get(k + 2, k + 1);
  return toReflector(h, entry, k, entry);
}

/** Moves the bulge out of column k − 1. */
function advance(t: View, k: number, high: number, entry: number): boolean {
  const { h } = t.ws;
  const head = t.index(k, k - 1);
  h[entry + 1] = h[head];
  h[entry + 2] = h[head + 1];
  h[entry + 3] = k + 2 <= high ? h[head + 2] : 0;
  h[head + 1] = 0;
  if (k + 2 <= high) h[head + 2] = 0;
  return toReflector(h, entry, k, head);
}

/** Turns the vector in an entry's last three places into its reflector, unless it needs none. */
function toReflector(h: Float64Array, entry: number, k: number, image: number): boolean {
  let x = h[entry + 1],
    y = h[entry + 2],
    w = h[entry + 3],
    scale = 1;
  if (y === 0 && w === 0) return false;
  let squares = x * x + y * y + w * w;
  if (!(squares > 1e-280 && squares < 1e300)) {
    scale = Math.max(Math.abs(x), Math.abs(y), Math.abs(w));
    x /= scale;
    y /= scale;
    w /= scale;
    squares = x * x + y * y + w * w;
  }
  const beta = -withSign(Math.sqrt(squares), x);
  h[image] = beta * scale;
  h[entry] = k;
  h[entry + 1] = (beta - x) / beta;
  h[entry + 2] = y / (x - beta);
  h[entry + 3] = w / (x - beta);
  return true;
}
