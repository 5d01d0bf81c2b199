import { type Snapshot, snapshotRoom } from '../../kernels/workspace/snapshot.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { Matrix } from '../../matrix/matrix.js';

/** Columns that are turned into rows together, so that both sides use whole cache lines. */
const BAND = 16;

const rowStart = (i: number): number => (i * (i + 1)) / 2;

/** A lower triangle kept outside the arena, row after row. Fresh pages are slow to get, and this takes half as many. */
export class StoredLower {
  private constructor(
    readonly rows: number,
    private readonly data: Snapshot,
  ) {}

  static room(rows: number): Snapshot {
    return snapshotRoom(rowStart(rows));
  }

  /** Entry (i, j) is `values[start + i·rowStep + j·colStep]`. */
  static of(
    values: Float64Array,
    { rows, start, rowStep, colStep }: Pick<View, 'rows' | 'start' | 'rowStep' | 'colStep'>,
    data = StoredLower.room(rows),
  ): StoredLower {
    for (let band = 0; band < rows; band += BAND) {
      for (let i = band; i < rows; i++) {
        const from = start + i * rowStep,
          to = rowStart(i) | 0;
        for (let j = band, end = Math.min(band + BAND, i + 1); j < end; j++)
          data[to + j] = values[from + j * colStep];
      }
    }
    return new StoredLower(rows, data);
  }

  diagonal(i: number): number {
    return this.data[rowStart(i) + i];
  }

  /** What lies above the diagonal is arbitrary. */
  load(ws: Workspace): View {
    const view = ws.matrix(this.rows, this.rows).t;
    this.#copyTo(ws.h, view.start, view.rowStep);
    return view;
  }

  toMatrix(): Matrix {
    const result = Matrix.zeros(this.rows, this.rows);
    this.#copyTo(result.data, 0, this.rows);
    return result;
  }

  #copyTo(target: Float64Array, to: number, step: number): void {
    const { rows, data } = this;
    for (let i = 0, from = 0; i < rows; from += ++i, to += step) {
      if (i > 4 * BAND && !Array.isArray(data)) target.set(data.subarray(from, from + i + 1), to);
      else for (let j = 0; j <= i; j++) target[to + j] = data[from + j];
    }
  }
}
