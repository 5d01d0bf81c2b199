import { type Deferred, runTasks } from '@grid/core/kernel';
import { tuning } from '../../kernels/tuning.js';
import { type ComplexKernels, complexKernels } from './kernels.js';
import {
  type Complex,
  conjugate,
  largerPart,
  minus,
  modulus,
  phaseOf,
  real,
  scaled,
  times,
} from './scalar.js';
import { ComplexView } from './view.js';

/** A Hessenberg matrix on its way to Schur form. Without Z, only the active block is kept up. */
export interface SchurProblem {
  readonly t: ComplexView;
  readonly z: ComplexView | undefined;
}

type Replay = (kernels: Deferred<ComplexKernels>) => void;

/** Rows from one bulge to the next. */
const SPACING = 2;
/** The most tasks that have a buffer of their own. */
export const ROW_TASKS = 8;

/** Lists at `entry` the rotation of rows k and k + 1 that takes (f, g) to (r, 0), and gives r. */
function makeRotation(h: Float64Array, entry: number, k: number, f: Complex, g: Complex): Complex {
  const size = Math.max(largerPart(f), largerPart(g)) || 1;
  const x = { re: f.re / size, im: f.im / size },
    y = { re: g.re / size, im: g.im / size };
  const top = modulus(x),
    length = Math.sqrt(top * top + y.re * y.re + y.im * y.im);
  const phase = phaseOf(f),
    s = scaled(times(phase, conjugate(y)), length && 1 / length);
  h[entry] = k;
  h[entry + 1] = length === 0 ? 1 : top / length;
  h[entry + 2] = s.re;
  h[entry + 3] = s.im;
  return scaled(phase, length * size);
}

/** Exchanges the eigenvalues at k and k + 1 of a triangular T. `entry` has room for a rotation. */
export function swapEigenvalues({ t, z }: SchurProblem, k: number, entry: number): void {
  const { kernels, re, gap } = t;
  const first = t.get(k, k),
    second = t.get(k + 1, k + 1);
  makeRotation(t.ws.h, entry, k, t.get(k, k + 1), minus(second, first));
  kernels.rotateRows(t.cols - k, re.index(0, k), gap, re.ld, entry);
  kernels.rotateColumns(k + 2, re.start, gap, re.ld, entry, 1, -1);
  if (z) kernels.rotateColumns(z.rows, z.re.start, z.gap, z.re.ld, entry, 1, -1);
  t.set(k, k, second);
  t.set(k + 1, k, real(0));
  t.set(k + 1, k + 1, first);
}

/**
 * One QR sweep over rows `low` to `high`, with a bulge for each shift. As the real sweep does, it chases the chain
 * through a window, and has the threads replay the rotations on the rest meanwhile.
 */
export function sweep({ t, z }: SchurProblem, low: number, high: number, shifts: readonly Complex[]): void {
  const { ws, re, gap, kernels } = t;
  const top = z ? 0 : low,
    end = z ? t.cols : high + 1;
  const bulges = shifts.length,
    stride = bulges === 1 ? high - low : Math.ceil(1.5 * bulges);
  const windowAt = (lead: number): [from: number, to: number] =>
    bulges === 1
      ? [top, end]
      : [Math.max(low, lead - SPACING * (bulges - 1)), Math.min(high + 1, lead + stride + 2)];

  function chaseChain(lead: number, list: number): number {
    const [from, to] = windowAt(lead);
    let entry = list;
    for (let b = 0, start = lead; b < bulges; b++, start -= SPACING) {
      for (let k = Math.max(low, start); k < Math.min(high, start + stride); k++, entry += 4) {
        if (k === low) makeRotation(ws.h, entry, k, minus(t.get(k, k), shifts[b]), t.get(k + 1, k));
        else {
          t.set(k, k - 1, makeRotation(ws.h, entry, k, t.get(k, k - 1), t.get(k + 1, k - 1)));
          t.set(k + 1, k - 1, real(0));
        }
        kernels.rotateRows(to - k, re.index(0, k), gap, re.ld, entry);
        kernels.rotateColumns(Math.min(k + 2, high) + 1 - from, re.index(from, 0), gap, re.ld, entry, 1, -1);
      }
    }
    return (entry - list) >> 2;
  }

  const run = (replays: Replay[], meanwhile?: () => void): void =>
    runTasks(ws.arena, complexKernels, replays.length, (own, i) => replays[i](own), meanwhile);
  ws.scope(() => {
    const lists = [0, 1].map(() => ws.vector(4 * bulges * stride));
    let count = chaseChain(low, lists[0]);
    if (bulges === 1)
      return z && kernels.rotateColumns(z.rows, z.re.start, z.gap, z.re.ld, lists[0], count, -1);
    for (let lead = low; lead - SPACING * (bulges - 1) < high; lead += stride, lists.reverse()) {
      const [from, to] = windowAt(lead),
        near = windowAt(lead + stride)[1];
      const rows = t.block(from, 0, to - from),
        [list, nextList] = lists;
      ws.scope(() => {
        const above = [t.block(top, 0, from - top), ...(z ? [z] : [])].flatMap((a) =>
          onColumns(a, list, count),
        );
        run([...onRows(rows.columns(near, end - near), from, list, count), ...above], () => {
          run(onRows(rows.columns(to, near - to), from, list, count));
          count = chaseChain(lead + stride, nextList);
        });
      });
    }
  });
}

function onColumns({ re, gap, rows }: ComplexView, list: number, count: number): Replay[] {
  const strip = tuning.bulgeStrip;
  return Array.from(
    { length: Math.ceil(rows / strip) },
    (_, i) => (kernels) =>
      kernels.rotateColumns(
        Math.min(strip, rows - i * strip),
        re.index(i * strip, 0),
        gap,
        re.ld,
        list,
        count,
        -1,
      ),
  );
}

/** A's first row is row `offset`. Rows do not lie along the lanes, so each strip is transposed and back. */
function onRows(a: ComplexView, offset: number, list: number, count: number): Replay[] {
  const { ws, rows, cols } = a;
  const strip = tuning.bulgeStrip,
    span = strip * Math.ceil(cols / strip / ROW_TASKS);
  return Array.from({ length: cols && Math.ceil(cols / span) }, (_, task) => {
    const buffer = ComplexView.create(ws, Math.min(strip, cols), rows),
      { ld } = buffer.re;
    return (kernels) => {
      for (let j = task * span; j < Math.min(cols, (task + 1) * span); j += strip) {
        const width = Math.min(strip, cols - j);
        for (const part of ['re', 'im'] as const)
          kernels.transpose(rows, width, a[part].index(0, j), a.re.ld, buffer[part].start, ld);
        kernels.rotateColumns(width, buffer.re.index(0, -offset), buffer.gap, ld, list, count, 1);
        for (const part of ['re', 'im'] as const)
          kernels.transpose(width, rows, buffer[part].start, ld, a[part].index(0, j), a.re.ld);
      }
    };
  });
}
