import { bulgeKernels } from '../../kernels/bulge.js';
import { withSign } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import type { SchurProblem, ShiftPair } from './problem.js';

/** Rows from one bulge to the next: the closest at which they do not touch. */
const SPACING = 3;

/**
 * One QR sweep over rows `low` to `high`, with a bulge for each pair of shifts. As Braman, Byers and Mathias
 * do, it chases the chain through a window and then brings the rest of the matrix up to date at once, while
 * that is in the cache. It replays the reflectors, which on 128-bit lanes is faster than multiplying them out.
 */
export function sweep(problem: SchurProblem, low: number, high: number, shifts: readonly ShiftPair[]): void {
  const { t, z } = problem;
  const { ws } = t;
  const bulges = shifts.length;
  const stride = SPACING * bulges;
  const top = z ? 0 : low,
    end = z ? t.cols : high + 1;
  ws.scope(() => {
    const list = ws.vector(4 * bulges * (bulges === 1 ? high - low : stride));
    // A lone bulge has nothing to gain from waiting, so its window is the whole matrix.
    if (bulges === 1) {
      const count = chase(t, low, high, shifts[0], low, high, top, end, list);
      if (z) replay(z, list, count);
      return;
    }
    for (let lead = low; lead - SPACING * (bulges - 1) < high; lead += stride) {
      const from = Math.max(low, lead - SPACING * (bulges - 1)),
        to = Math.min(high + 1, lead + stride + 2);
      let count = 0;
      for (let b = 0, start = lead; b < bulges; b++, start -= SPACING) {
        count += chase(t, low, high, shifts[b], start, start + stride, from, to, list + 4 * count);
      }
      replay(t.block(top, 0, from - top), list, count);
      if (z) replay(z, list, count);
      if (to < end) replayOnRows(t.block(from, to, to - from, end - to), from, list, count);
    }
  });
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

function replay(a: View, list: number, count: number): void {
  const kernels = a.ws.arena.kernels(bulgeKernels);
  for (let i = 0; i < a.rows; i += tuning.bulgeStrip) {
    kernels.reflectRight(Math.min(tuning.bulgeStrip, a.rows - i), a.index(i, 0), a.ld, list, count);
  }
}

/** Rows do not lie along the lanes, so each strip is transposed and back. A's first row is row `offset`. */
function replayOnRows(a: View, offset: number, list: number, count: number): void {
  a.ws.scope(() => {
    const buffer = a.ws.matrix(Math.min(tuning.bulgeStrip, a.cols), a.rows);
    for (let j = 0; j < a.cols; j += buffer.rows) {
      const strip = a.columns(j, Math.min(buffer.rows, a.cols - j));
      const turned = buffer.block(0, 0, strip.cols).assign(strip.t);
      replay(turned.block(0, -offset), list, count);
      strip.assign(turned.t);
    }
  });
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
