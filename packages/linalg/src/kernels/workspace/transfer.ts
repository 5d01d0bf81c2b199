import { tuning } from '../tuning.js';
import { type Entries, requireFinite } from './entries.js';
import { View } from './view.js';
import type { Workspace } from './workspace.js';

/** Visits a view in strips of rows, each with a contiguous row-major stand-in that `set` can copy at once. */
function inStrips(view: View, visit: (strip: View | undefined, staged: View, offset: number) => void): void {
  const { ws, rows, cols } = view;
  if (rows === 0 || cols === 0) return;
  const height = Math.min(rows, Math.max(1, Math.floor(tuning.stagedEntries / cols), Math.min(8, rows >> 3)));
  // Long rows that are contiguous already need no stand-in.
  if (view.colStep === 1 && (view.rowStep === cols || cols >= 256)) {
    const run = view.rowStep === cols ? rows : 1;
    for (let i = 0; i < rows; i += run) visit(undefined, view.block(i, 0, run), i * cols);
    return;
  }
  ws.scope(() => {
    const stage = ws.vector(height * cols);
    for (let i = 0; i < rows; i += height) {
      const count = Math.min(height, rows - i);
      visit(view.block(i, 0, count), new View(ws, stage, count, cols, cols, 1), i * cols);
    }
  });
}

/** Copies row-major data into a view of either layout. */
export function copyIn(target: View, { data }: Entries): View {
  const {
    ws: { h },
    start,
    rows,
    cols,
    rowStep,
    colStep,
  } = target;
  if (data.length <= tuning.tinyEntries) {
    for (let i = 0, k = 0; i < rows; i++)
      for (let j = 0; j < cols; j++) h[start + i * rowStep + j * colStep] = data[k++];
    return target;
  }
  inStrips(target, (strip, staged, offset) => {
    const length = staged.rows * cols;
    h.set(length === data.length ? data : data.subarray(offset, offset + length), staged.start);
    strip?.assign(staged);
  });
  return target;
}

/** Copies a view of either layout out of the arena, into row-major data of its size. */
export function copyOutTo<T extends Entries>(source: View, target: T): T {
  const {
    ws: { h },
    start,
    rows,
    cols,
    rowStep,
    colStep,
  } = source;
  const { data } = target;
  if (data.length <= tuning.tinyEntries) {
    for (let i = 0, k = 0; i < rows; i++)
      for (let j = 0; j < cols; j++) data[k++] = h[start + i * rowStep + j * colStep];
    return target;
  }
  inStrips(source, (strip, staged, offset) => {
    if (strip) staged.assign(strip);
    data.set(h.subarray(staged.start, staged.start + staged.rows * cols), offset);
  });
  return target;
}

/** A, column-major. */
export function load(ws: Workspace, a: Entries): View {
  return copyIn(ws.matrix(a.rows, a.cols), a);
}

/** Aᵀ, column-major, which is A's own layout. */
export function loadTransposed(ws: Workspace, a: Entries): View {
  const view = ws.matrix(a.cols, a.rows);
  copyIn(view.t, a);
  return view;
}

/** The largest column sum of |A|; NaN where A has one. */
export function norm1({ ws, start, rows, cols, ld }: View): number {
  let norm = 0;
  for (let j = 0; j < cols; j++) norm = Math.max(norm, ws.kernels.sumAbs(rows, start + j * ld));
  return norm;
}

/** Refuses NaN and ±Infinity in a matrix that was loaded as `view`, at the kernels' speed. */
export function checkLoaded(view: View, a: Entries, name?: string): View {
  if (!Number.isFinite(norm1(view))) requireFinite(a, name);
  return view;
}

export function loadFinite(ws: Workspace, a: Entries): View {
  return checkLoaded(load(ws, a), a);
}
