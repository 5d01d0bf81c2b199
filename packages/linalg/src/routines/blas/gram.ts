import { tuning } from '../../kernels/tuning.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { copyIn, copyOutTo } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { addProductLower } from './multiply.js';
import { mirrorLower } from './symmetry.js';

/**
 * Writes Aᵀ·A, or with `centred` that of the columns less their means. It computes one triangle, and takes A in
 * strips of rows, so a long table is read once and never copied whole.
 */
export function gramInto<T extends Entries>(
  target: T,
  { rows, cols: n, data }: Entries,
  centred: boolean,
): T {
  const height = Math.min(
    rows,
    Math.max(tuning.productDepth, Math.floor((4 * tuning.stagedEntries) / (n + 1))),
  );
  return withWorkspace(
    [
      [n, n],
      [n, height + 4],
    ],
    (ws) => {
      const sum = ws.zeros(n, n),
        room = ws.matrix(n, height + 1);
      const centre = centred && centring(room);
      for (let seen = 0; seen < rows; seen += height) {
        const count = Math.min(height, rows - seen);
        copyIn(room.columns(0, count).t, {
          rows: count,
          cols: n,
          data: data.subarray(seen * n, (seen + count) * n),
        });
        const strip = centre ? centre(count, seen) : room.columns(0, count);
        addProductLower(1, strip, strip.t, sum);
      }
      return copyOutTo(mirrorLower(sum).t, target);
    },
  );
}

/**
 * Gives the function that centres a strip of `count` observations, in columns, on its own mean. One more column
 * then holds what the distance from the mean of the `seen` earlier ones adds (Chan, Golub and LeVeque).
 */
function centring(room: View): (count: number, seen: number) => View {
  const { ws, rows: n } = room;
  const { kernels } = ws;
  const one = ws.identity(1).start,
    origin = ws.matrix(n, 1),
    mean = ws.zeros(n, 1).start;
  return (count, seen) => {
    const strip = room.columns(0, count),
      own = room.columns(count, 1);
    const subtract = (x: View): void => {
      for (let j = 0; j < count; j++) kernels.addScaled(n, -1, x.start, strip.index(0, j));
    };
    // Measuring from the first row makes a constant column exactly 0, and spares digits beside a large offset.
    if (seen === 0) origin.assign(strip.columns(0, 1));
    subtract(origin);
    kernels.addColumns(n, count, 1, strip.start, strip.ld, one, 0, own.fill(0).start);
    kernels.divide(n, count, own.start);
    subtract(own);
    kernels.addScaled(n, -1, mean, own.start);
    kernels.addScaled(n, count / (seen + count), own.start, mean);
    kernels.scale(n, Math.sqrt((seen * count) / (seen + count)), own.start);
    return room.columns(0, count + 1);
  };
}
