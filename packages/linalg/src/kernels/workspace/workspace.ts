import { type NumericArray, threadCount } from '@grid/core';
import {
  type Arena,
  type Deferred,
  runTasks,
  type Task,
  withArena,
  withSharedArena,
} from '@grid/core/kernel';
import { type Kernels, kernelSet } from '../kernels.js';
import { tuning } from '../tuning.js';
import { View } from './view.js';

/** More tasks than threads, so that a slow thread holds the others up less. */
const TASKS_PER_THREAD = 4;

const PAGE_ENTRIES = 512;
const CHORE_ENTRIES = 120_000;

/** The arena as the algorithms see it: float64 storage `h`, and the kernels that work on it. */
export class Workspace {
  readonly h: Float64Array;
  readonly kernels: Kernels;
  /** Work for the caller that can be done at any time, or never. */
  readonly chores: (() => void)[] = [];

  constructor(
    readonly arena: Arena,
    readonly threads = 1,
  ) {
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

  /** Like `h.fill`, which is slow for a short run and on shared memory. */
  fill(value: number, start: number, end: number): void {
    if (end - start > 32) this.kernels.fillColumns(end - start, 1, value, start, 0);
    else for (let i = start; i < end; i++) this.h[i] = value;
  }

  /** Runs `job`, and takes back what it allocated. */
  scope<T>(job: () => T): T {
    return this.arena.scope(job);
  }

  /**
   * How many tasks to cut this many multiplications into, up to about `most`. It depends on the thread count, so
   * it is only for cuts that change no rounding.
   */
  tasksFor(work: number, most = Infinity): number {
    const { threads } = this;
    if (threads === 1) return 1;
    const count = Math.floor(Math.min(most, work / tuning.taskWork, TASKS_PER_THREAD * threads));
    return count < 2 ? 1 : count < threads ? count : count - (count % threads);
  }

  /**
   * Has the pages of a new result touched while the threads multiply. The system hands out each page at its first
   * write, and that would otherwise hold all threads up at the end. Fill it only after the last product.
   */
  touchLater(data: NumericArray | number[]): void {
    for (let start = 0; this.threads > 1 && start + CHORE_ENTRIES <= data.length; start += CHORE_ENTRIES) {
      this.chores.push(() => {
        for (let i = start; i < start + CHORE_ENTRIES; i += PAGE_ENTRIES) data[i] = 0;
      });
    }
  }

  /** Runs tasks on all threads, under the rules of `runTasks`. */
  share(count: number, task: Task<Kernels>, meanwhile?: () => void): void {
    if (count === 1 && !meanwhile) task(this.kernels, 0);
    else runTasks(this.arena, kernelSet, count, task, meanwhile);
  }

  /** Shares out `length` independent lines that take `work` multiplications in all, in runs of eight. */
  shareRange(
    length: number,
    work: number,
    task: (kernels: Deferred<Kernels>, first: number, count: number, index: number) => void,
  ): void {
    const tasks = this.tasksFor(work, length >> 3);
    if (tasks === 1) return task(this.kernels, 0, length, 0);
    this.share(tasks, (kernels, i) => {
      const first = cut(length, i / tasks, 8);
      task(kernels, first, cut(length, (i + 1) / tasks, 8) - first, i);
    });
  }
}

/** Where a `fraction` of `length` ends, on a multiple of `unit` or at the end. */
export function cut(length: number, fraction: number, unit: number): number {
  return fraction >= 1 ? length : Math.min(length, unit * Math.round((length * fraction) / unit));
}

/** The sizes, as rows and columns, of the matrices that a job holds at one time. */
export type Footprint = readonly (readonly [rows: number, cols: number])[];

/** For a job that holds either these matrices or those. */
export function largerOf(a: Footprint, b: Footprint): Footprint {
  return paddedEntries(a) >= paddedEntries(b) ? a : b;
}

function paddedEntries(matrices: Footprint): number {
  let entries = 0;
  for (let i = 0; i < matrices.length; i++) {
    const rows = matrices[i][0];
    entries += (rows < 63 ? rows + 2 : rows + 10) * matrices[i][1];
  }
  return entries;
}

/**
 * Runs `job` with room for the listed matrices, and for what every algorithm borrows beside them:
 * a few panels and vectors, and the buffers of a product. It may run twice, as under `withSharedArena`.
 */
export function withWorkspace<T>(matrices: Footprint, job: (ws: Workspace) => T): T {
  const entries = paddedEntries(matrices);
  let longest = 0,
    thickest = 0;
  for (let i = 0; i < matrices.length; i++) {
    const rows = matrices[i][0],
      cols = matrices[i][1];
    longest = Math.max(longest, rows, cols);
    thickest = Math.max(thickest, Math.min(rows, cols));
  }
  const { productRows, productDepth, productCols, stagedEntries, reflectorBlock, panel } = tuning;
  const panels = (longest + 10) * (6 * Math.min(thickest, Math.max(reflectorBlock, panel)) + 8);
  const isLarge = entries >= tuning.sharedEntries,
    threads = isLarge ? threadCount() : 1;
  const buffers = (productRows + productCols + 8) * productDepth + stagedEntries;
  // Each task packs two thirds of a block of its own. One thread needs that room too, for the parts of a long sum.
  const ofTasks = Math.max(2, threads) * TASKS_PER_THREAD * (((2 * productRows) / 3 + 8) * productDepth + 64);
  return (isLarge ? withSharedArena : withArena)(8 * (entries + panels + buffers + ofTasks), (arena) =>
    job(new Workspace(arena, threads)),
  );
}
