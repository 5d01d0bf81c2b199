import { type Deferred, runTasks } from '@grid/core/kernel';
import { type BulgeKernels, bulgeKernels } from '../../kernels/bulge.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Footprint, Workspace } from '../../kernels/workspace/workspace.js';

/** A task that applies a list of bulge reflectors to a part of a matrix. */
export type Replay = (kernels: Deferred<BulgeKernels>) => void;

/** Runs tasks, and `meanwhile` beside them. */
export function runReplays(ws: Workspace, replays: readonly Replay[], meanwhile?: () => void): void {
  runTasks(ws.arena, bulgeKernels, replays.length, (kernels, i) => replays[i](kernels), meanwhile);
}

/** The most tasks that have a buffer of their own. */
const ROW_TASKS = 16;

/** The buffers of `replayOnRows` for a matrix of size n, where a window has up to `rows` rows. */
export function replayFootprint(n: number, rows: number): Footprint {
  const buffers = Math.min(ROW_TASKS, Math.ceil(n / tuning.bulgeStrip)) + 1;
  return Array<Footprint[number]>(buffers).fill([Math.min(n, tuning.bulgeStrip), rows]);
}

/** Tasks that apply `count` reflectors from the right, each to a strip of rows. */
export function replayOnColumns(a: View, list: number, count: number): Replay[] {
  const replays: Replay[] = [];
  for (let i = 0; i < a.rows; i += tuning.bulgeStrip) {
    const rows = Math.min(tuning.bulgeStrip, a.rows - i);
    replays.push((kernels) => kernels.reflectRight(rows, a.index(i, 0), a.ld, list, count));
  }
  return replays;
}

/**
 * Likewise from the left, where A's first row is row `offset`. Rows do not lie along the lanes, so each strip
 * is transposed and back.
 */
export function replayOnRows(a: View, offset: number, list: number, count: number): Replay[] {
  const { ws, rows, cols, ld } = a;
  const strip = tuning.bulgeStrip,
    span = strip * Math.ceil(cols / strip / (ws.threads > 1 ? ROW_TASKS : 1));
  const replays: Replay[] = [];
  for (let first = 0; first < cols; first += span) {
    const buffer = ws.matrix(Math.min(strip, cols), rows);
    replays.push((kernels) => {
      for (let j = first; j < Math.min(cols, first + span); j += strip) {
        const width = Math.min(strip, cols - j);
        kernels.transpose(rows, width, a.index(0, j), ld, buffer.start, buffer.ld);
        kernels.reflectRight(width, buffer.index(0, -offset), buffer.ld, list, count);
        kernels.transpose(width, rows, buffer.start, buffer.ld, a.index(0, j), ld);
      }
    });
  }
  return replays;
}
