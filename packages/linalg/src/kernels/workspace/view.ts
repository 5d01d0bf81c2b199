import type { Deferred } from '@grid/core/kernel';
import type { Kernels } from '../kernels.js';
import type { Workspace } from './workspace.js';

/** A matrix in a workspace: entry (i, j) is `h[start + i·rowStep + j·colStep]`. One of the steps is 1. */
export class View {
  declare readonly ws: Workspace;
  declare readonly start: number;
  declare readonly rows: number;
  declare readonly cols: number;
  declare readonly rowStep: number;
  declare readonly colStep: number;

  constructor(ws: Workspace, start: number, rows: number, cols: number, rowStep: number, colStep: number) {
    this.ws = ws;
    this.start = start;
    this.rows = rows;
    this.cols = cols;
    this.rowStep = rowStep;
    this.colStep = colStep;
  }

  /** The leading dimension of a column-major view, as kernels take it. */
  get ld(): number {
    return this.colStep;
  }

  /** The transpose, on the same storage. */
  get t(): View {
    return new View(this.ws, this.start, this.cols, this.rows, this.colStep, this.rowStep);
  }

  index(i: number, j: number): number {
    return this.start + i * this.rowStep + j * this.colStep;
  }

  get(i: number, j: number): number {
    return this.ws.h[this.index(i, j)];
  }

  set(i: number, j: number, value: number): void {
    this.ws.h[this.index(i, j)] = value;
  }

  /** The block whose first entry is (i, j), on the same storage. It reaches to the end by default. */
  block(i: number, j: number, rows = this.rows - i, cols = this.cols - j): View {
    return new View(this.ws, this.index(i, j), rows, cols, this.rowStep, this.colStep);
  }

  columns(first: number, count = this.cols - first): View {
    return this.block(0, first, this.rows, count);
  }

  /** Takes the entries of a view of the same size, in either layout. */
  assign(source: View): this {
    const { ws, rows, cols } = this;
    if (this.rowStep !== 1) this.t.assign(source.t);
    else if (ws.threads === 1) copyColumns(ws.kernels, source, this, 0, cols);
    else
      ws.shareRange(cols, 2 * rows * cols, (kernels, j, count) =>
        copyColumns(kernels, source, this, j, count),
      );
    return this;
  }

  /** A column-major copy. */
  clone(): View {
    return this.ws.matrix(this.rows, this.cols).assign(this);
  }

  /** For a column-major view, as are the methods below. */
  fill(value: number): this {
    const { ws, rows, cols, ld } = this;
    if (ws.threads === 1) ws.kernels.fillColumns(rows, cols, value, this.start, ld);
    else
      ws.shareRange(cols, 2 * rows * cols, (kernels, j, count) =>
        kernels.fillColumns(rows, count, value, this.index(0, j), ld),
      );
    return this;
  }

  setIdentity(): this {
    this.fill(0);
    for (let i = Math.min(this.rows, this.cols) - 1; i >= 0; i--) this.set(i, i, 1);
    return this;
  }

  /** Zeroes what lies under the diagonal that is `offset` below the main one. */
  clearBelow(offset = 0): this {
    for (let j = 0; j < this.cols; j++)
      this.ws.fill(0, this.index(j + offset + 1, j), this.index(this.rows, j));
    return this;
  }

  /** Writes out the zeros and ones that a packed unit lower triangle leaves implied. */
  unitLower(): this {
    for (let j = 0; j < this.cols; j++) {
      this.ws.fill(0, this.index(0, j), this.index(j, j));
      this.set(j, j, 1);
    }
    return this;
  }

  swapColumns(i: number, j: number): void {
    this.ws.kernels.swap(this.rows, this.index(0, i), 1, this.index(0, j), 1);
  }

  swapRows(i: number, j: number): void {
    this.ws.kernels.swap(this.cols, this.start + i, this.ld, this.start + j, this.ld);
  }
}

function copyColumns(kernels: Deferred<Kernels>, from: View, to: View, j: number, count: number): void {
  if (from.rowStep === 1)
    kernels.copyColumns(to.rows, count, from.index(0, j), from.ld, to.index(0, j), to.ld);
  else kernels.transpose(count, to.rows, from.index(0, j), from.rowStep, to.index(0, j), to.ld);
}
