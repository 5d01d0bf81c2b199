import type { Matrix } from '../matrix/matrix.js';
import { copyOut } from './transfer.js';
import type { View } from './view.js';
import { withWorkspace, type Workspace } from './workspace.js';

/** A column-major matrix kept outside the arena, in the layout that it has inside. */
export class Stored {
  declare readonly rows: number;
  declare readonly cols: number;
  declare private readonly ld: number;
  declare private readonly data: Float64Array;

  /** Takes a whole view from `ws.matrix`. */
  constructor({ ws, start, rows, cols, ld }: View) {
    this.rows = rows;
    this.cols = cols;
    this.ld = ld;
    this.data = ws.h.slice(start, start + ld * cols);
  }

  get(i: number, j: number): number {
    return this.data[i + j * this.ld];
  }

  load(ws: Workspace): View {
    const view = ws.matrix(this.rows, this.cols);
    ws.h.set(this.data, view.start);
    return view;
  }

  /** Copies out the view that `pick` makes of it. */
  extract(pick: (view: View) => View): Matrix {
    return withWorkspace([[this.rows, this.cols]], (ws) => copyOut(pick(this.load(ws))));
  }
}
