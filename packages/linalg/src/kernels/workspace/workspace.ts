import { type Arena, withArena } from '@grid/core/kernel';
import { type Kernels, kernelSet } from '../kernels.js';
import { tuning } from '../tuning.js';
import { View } from './view.js';

/** The arena as the algorithms see it: float64 storage `h`, and the kernels that work on it. */
export class Workspace {
  readonly h: Float64Array;
  readonly kernels: Kernels;

  constructor(readonly arena: Arena) {
    this.h = arena.f64;
    this.kernels = arena.kernels(kernelSet);
  }

  /** The index in `h` of `length` entries with arbitrary contents. */
  vector(length: number): number {
    return this.arena.alloc(8 * length) >>> 3;
  }

  /** Like `vector`, as a typed array. */
  array(length: number): Float64Array {
    return this.arena.array(Float64Array, length);
  }

  /** The index in the arena's `i32` of `length` integers. */
  integers(length: number): number {
    return this.arena.alloc(4 * length) >>> 2;
  }

  /** A column-major matrix with arbitrary contents. */
  matrix(rows: number, cols: number): View {
    // Columns a large power of two apart would compete for the same few cache sets.
    const even = Math.max(2, rows + (rows & 1));
    const ld = even % 64 === 0 ? even + 8 : even;
    return new View(this, this.vector(ld * cols), rows, cols, 1, ld);
  }

  zeros(rows: number, cols: number): View {
    return this.matrix(rows, cols).fill(0);
  }

  identity(rows: number, cols = rows): View {
    return this.matrix(rows, cols).setIdentity();
  }

  /** Like `h.fill`, without its cost for a short run. */
  fill(value: number, start: number, end: number): void {
    if (end - start > tuning.tinyEntries) this.h.fill(value, start, end);
    else for (let i = start; i < end; i++) this.h[i] = value;
  }

  /** Runs `job`, and takes back what it allocated. */
  scope<T>(job: () => T): T {
    return this.arena.scope(job);
  }
}

/** The sizes, as rows and columns, of the matrices that a job holds at one time. */
export type Footprint = readonly (readonly [rows: number, cols: number])[];

/**
 * Runs `job` with room for the listed matrices, and for what every algorithm borrows beside them:
 * a few panels and vectors, and the buffers of a product.
 */
export function withWorkspace<T>(matrices: Footprint, job: (ws: Workspace) => T): T {
  let entries = 0,
    longest = 0,
    thickest = 0;
  for (let i = 0; i < matrices.length; i++) {
    const rows = matrices[i][0],
      cols = matrices[i][1];
    entries += (rows < 63 ? rows + 2 : rows + 10) * cols;
    longest = Math.max(longest, rows, cols);
    thickest = Math.max(thickest, Math.min(rows, cols));
  }
  const { productRows, productDepth, productCols, stagedEntries, reflectorBlock, panel } = tuning;
  const panels = (longest + 10) * (6 * Math.min(thickest, Math.max(reflectorBlock, panel)) + 8);
  const buffers = (productRows + productCols + 6) * productDepth + stagedEntries;
  return withArena(8 * (entries + panels + buffers), (arena) => job(new Workspace(arena)));
}
