import { type Snapshot, snapshotRoom } from '../../kernels/workspace/snapshot.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { Matrix } from '../../matrix/matrix.js';

/** Rows that are gathered from the columns together, so that both sides use whole cache lines. */
const BAND = 32;
/** A longer row repays a call of `set`. */
const LONG_ROW = 64;

const rowStart = (i: number): number => (i * (i + 1)) / 2;

/** Stores the rows from `first` to before `end`, which lie `step` apart in `values`. */
function storeRows(
  data: Snapshot,
  first: number,
  end: number,
  values: Float64Array,
  from: number,
  step: number,
): void {
  for (let i = first, to = rowStart(first) | 0; i < end; from += step, to += ++i) {
    if (i > LONG_ROW && !Array.isArray(data)) data.set(values.subarray(from, from + i + 1), to);
    else for (let j = 0; j <= i; j++) data[to + j] = values[from + j];
  }
}

/** A lower triangle kept outside the arena, row after row. Fresh pages are slow to get, and this takes half as many. */
export class StoredLower {
  private constructor(
    readonly rows: number,
    private readonly data: Snapshot,
  ) {}

  static room(rows: number): Snapshot {
    return snapshotRoom(rowStart(rows));
  }

  /** From a whole matrix, row after row. */
  static ofRows(values: Float64Array, rows: number): StoredLower {
    const data = StoredLower.room(rows);
    storeRows(data, 0, rows, values, 0, rows);
    return new StoredLower(rows, data);
  }

  /** From a column-major view, into `data` from `room`. */
  static of(view: View, data: Snapshot): StoredLower {
    const { ws, rows, start, ld } = view;
    const { h } = ws;
    if (rows <= LONG_ROW) {
      for (let i = 0, to = 0; i < rows; i++) for (let j = 0; j <= i; j++) data[to++] = h[start + i + j * ld];
      return new StoredLower(rows, data);
    }
    ws.scope(() => {
      const stage = ws.matrix(rows, BAND).t;
      for (let first = 0; first < rows; first += BAND) {
        const end = Math.min(rows, first + BAND);
        stage.block(0, 0, end - first, end).assign(view.block(first, 0, end - first, end));
        storeRows(data, first, end, h, stage.start, stage.rowStep);
      }
    });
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
      if (i > LONG_ROW && !Array.isArray(data)) target.set(data.subarray(from, from + i + 1), to);
      else for (let j = 0; j <= i; j++) target[to + j] = data[from + j];
    }
  }
}
