import type { ComplexParts } from '../../kernels/scalar/complex.js';
import { tuning } from '../../kernels/tuning.js';
import type { Entries } from '../../kernels/workspace/entries.js';
import { checkLoaded, copyIn } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { type Footprint, withWorkspace, type Workspace } from '../../kernels/workspace/workspace.js';
import { scale } from '../../routines/blas/combine.js';
import { type ComplexKernels, complexKernels } from './kernels.js';
import type { Complex } from './scalar.js';

export type ComplexEntries = ComplexParts<Entries>;

/** A complex matrix in a workspace: re + i·sign·im, on two views with the same steps. */
export class ComplexView {
  constructor(
    readonly re: View,
    readonly im: View,
    readonly sign = 1,
  ) {}

  /** Column-major, with arbitrary contents. */
  static create(ws: Workspace, rows: number, cols: number): ComplexView {
    return new ComplexView(ws.matrix(rows, cols), ws.matrix(rows, cols));
  }

  static zeros(ws: Workspace, rows: number, cols: number): ComplexView {
    return ComplexView.create(ws, rows, cols).fill(0);
  }

  static identity(ws: Workspace, rows: number, cols = rows): ComplexView {
    return new ComplexView(ws.identity(rows, cols), ws.zeros(rows, cols));
  }

  /** Refuses NaN and ±Infinity. */
  static load(ws: Workspace, a: ComplexEntries): ComplexView {
    return ComplexView.create(ws, a.re.rows, a.re.cols).copyIn(a).checked(a);
  }

  /** Refuses NaN and ±Infinity in a matrix that was loaded as this view. */
  checked(a: ComplexEntries): this {
    checkLoaded(this.re, a.re);
    checkLoaded(this.im, a.im, 'the imaginary part of the matrix');
    return this;
  }

  get ws(): Workspace {
    return this.re.ws;
  }

  get kernels(): ComplexKernels {
    return this.ws.arena.kernels(complexKernels);
  }

  get rows(): number {
    return this.re.rows;
  }

  get cols(): number {
    return this.re.cols;
  }

  get gap(): number {
    return this.im.start - this.re.start;
  }

  /** The transpose, on the same storage. */
  get t(): ComplexView {
    return new ComplexView(this.re.t, this.im.t, this.sign);
  }

  /** The conjugate transpose, on the same storage. */
  get h(): ComplexView {
    return new ComplexView(this.re.t, this.im.t, -this.sign);
  }

  get(i: number, j: number): Complex {
    return { re: this.re.get(i, j), im: this.sign * this.im.get(i, j) };
  }

  set(i: number, j: number, { re, im }: Complex): void {
    this.re.set(i, j, re);
    this.im.set(i, j, this.sign * im);
  }

  block(i: number, j: number, rows?: number, cols?: number): ComplexView {
    return new ComplexView(this.re.block(i, j, rows, cols), this.im.block(i, j, rows, cols), this.sign);
  }

  columns(first: number, count?: number): ComplexView {
    return this.block(0, first, this.rows, count);
  }

  /** Column j, from row i down. */
  column(j: number, i = 0): ComplexView {
    return this.block(i, j, this.rows - i, 1);
  }

  /** Does to both parts what is the same for them. */
  each(change: (part: View) => unknown): this {
    change(this.re);
    change(this.im);
    return this;
  }

  copyIn({ re, im }: ComplexEntries): this {
    copyIn(this.re, re);
    copyIn(this.im, im);
    return this;
  }

  assign(source: ComplexView): this {
    this.re.assign(source.re);
    const im = this.im.assign(source.im);
    if (source.sign !== this.sign) scale(im.rowStep === 1 ? im : im.t, -1);
    return this;
  }

  /** A column-major copy. */
  clone(): ComplexView {
    return ComplexView.create(this.ws, this.rows, this.cols).assign(this);
  }

  /** For a column-major view, as are the methods below. */
  fill(value: number): this {
    this.re.fill(value);
    this.im.fill(0);
    return this;
  }

  clearBelow(offset = 0): this {
    return this.each((part) => part.clearBelow(offset));
  }

  /** Writes out the zeros and ones that a packed unit lower triangle leaves implied. */
  unitLower(): this {
    this.each((part) => part.unitLower());
    for (let j = 0; j < this.cols; j++) this.im.set(j, j, 0);
    return this;
  }
}

/** Like `withWorkspace`, for complex matrices of these sizes, and any `real` ones beside them. */
export function withComplexWorkspace<T>(
  matrices: Footprint,
  job: (ws: Workspace) => T,
  real: Footprint = [],
): T {
  const longest = Math.max(...matrices.flat()),
    thickest = Math.max(...matrices.map((size) => Math.min(...size)));
  // The imaginary parts of the panels that every algorithm borrows.
  const panels = [longest + 8, 6 * Math.min(thickest, tuning.reflectorBlock) + 16] as const;
  return withWorkspace([...matrices, ...matrices, panels, ...real], job);
}
