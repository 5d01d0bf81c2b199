import { timesPowerOfTwo } from '../../kernels/scalar/float.js';
import { type Snapshot, snapshot } from '../../kernels/workspace/snapshot.js';
import { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { Matrix } from '../../matrix/matrix.js';

/** Columns that are turned into rows together, so that both sides use whole cache lines. */
const BAND = 16;

/** A column-major matrix kept outside the arena. */
export class Stored {
  declare readonly rows: number;
  declare readonly cols: number;
  declare private readonly ld: number;
  declare private readonly data: Snapshot;

  constructor(rows: number, cols: number, ld: number, data: Snapshot) {
    this.rows = rows;
    this.cols = cols;
    this.ld = ld;
    this.data = data;
  }

  /** Takes a whole view from `ws.matrix`. */
  static of({ ws, start, rows, cols, ld }: View): Stored {
    return new Stored(rows, cols, ld, snapshot(ws.h, start, ld * cols));
  }

  /** Like `of`, once the job's last product is done. The pages are got meanwhile. */
  static prepare(view: View): () => Stored {
    const { ws, start, rows, cols, ld } = view;
    if (ws.threads === 1) return () => Stored.of(view);
    const data = new Float64Array(ld * cols);
    ws.touchLater(data);
    return () => {
      data.set(ws.h.subarray(start, start + data.length));
      return new Stored(rows, cols, ld, data);
    };
  }

  get(i: number, j: number): number {
    return this.data[i + j * this.ld];
  }

  load(ws: Workspace): View {
    const start = ws.vector(this.data.length);
    ws.h.set(this.data, start);
    return new View(ws, start, this.rows, this.cols, 1, this.ld);
  }

  /** What lies on and under the diagonal. With `unit`, the diagonal is ones. */
  lower(unit: boolean): Matrix {
    const { rows, ld, data } = this;
    const cols = Math.min(rows, this.cols),
      result = Matrix.zeros(rows, cols),
      out = result.data;
    for (let band = 0; band < cols; band += BAND) {
      for (let i = band; i < rows; i++) {
        for (let j = band, end = Math.min(band + BAND, cols, i + 1); j < end; j++)
          out[i * cols + j] = data[i + j * ld];
      }
    }
    for (let i = 0; unit && i < cols; i++) out[i * (cols + 1)] = 1;
    return result;
  }

  /** What lies on and over the diagonal in the first `rows` rows, times 2^exponent. */
  upper(rows: number, exponent = 0): Matrix {
    const { cols, ld, data } = this;
    const result = Matrix.zeros(rows, cols),
      out = result.data,
      factor = timesPowerOfTwo(1, exponent);
    for (let band = 0; band < cols; band += BAND) {
      const end = Math.min(band + BAND, cols);
      for (let i = 0; i < Math.min(rows, end); i++) {
        for (let j = Math.max(band, i); j < end; j++) out[i * cols + j] = factor * data[i + j * ld];
      }
    }
    return result;
  }
}
