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
const STRIPS_PER_THREAD = 16;

const PAGE_ENTRIES = 512;
/** Where pages are slowest to get, one takes as long as about half this many multiplications. */
const PAGE_WORK = 200_000;

/** Each task of a product packs two thirds of a block of its own. */
const roomOfThread = (): number =>
  TASKS_PER_THREAD * (((2 * tuning.productRows) / 3 + 8) * tuning.productDepth + 64);

/** The arena as the algorithms see it: float64 storage `h`, and the kernels that work on it. */
export class Workspace {
  readonly h: Float64Array;
  readonly kernels: Kernels;
  /** New results, each with the length whose pages are still untouched. */
  readonly #untouched: { data: NumericArray | number[]; end: number }[] = [];

  constructor(
    readonly arena: Arena,
    /** It is 1 while the caller works beside a batch. */
    public threads = 1,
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
  tasksFor(work: number, most = Infinity, perThread = TASKS_PER_THREAD): number {
    const { threads } = this;
    if (threads === 1) return 1;
    const count = Math.floor(Math.min(most, work / tuning.taskWork, perThread * threads));
    return count < 2 ? 1 : count < threads ? count : count - (count % threads);
  }

  /**
   * Has the pages of a new result touched while the threads multiply. The system hands out each page at its first
   * write, and that would otherwise hold all threads up at the end. Fill it only after the last product.
   */
  touchLater(data: NumericArray | number[]): void {
    if (this.threads > 1) this.#untouched.push({ data, end: data.length });
  }

  /** `meanwhile`, and after it the touching of as many pages as the threads' `work` can hide. */
  beside(work: number, meanwhile: (() => void) | undefined): (() => void) | undefined {
    const result = this.#untouched.find(({ end }) => end > 0);
    if (!result || this.threads === 1 || work < 10 * PAGE_WORK) return meanwhile;
    return () => {
      meanwhile?.();
      for (; work > 0 && result.end > 0; work -= PAGE_WORK, result.end -= PAGE_ENTRIES)
        result.data[result.end - 1] = 0;
    };
  }

  /** Runs tasks on all threads, under the rules of `runTasks`. */
  share(count: number, task: Task<Kernels>, meanwhile?: () => void): void {
    if (count === 1 && !meanwhile) return task(this.kernels, 0);
    const { threads } = this;
    runTasks(
      this.arena,
      kernelSet,
      count,
      task,
      meanwhile &&
        (() => {
          this.threads = 1;
          meanwhile();
          this.threads = threads;
        }),
    );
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

  /**
   * Like `shareRange`, for a long step that the caller joins late, after `meanwhile`. Its tasks are
   * finer, so that all threads end together, and each has `room` entries of scratch.
   */
  shareStrips(
    length: number,
    work: number,
    room: number,
    task: (kernels: Deferred<Kernels>, first: number, count: number, scratch: number) => void,
    meanwhile?: () => void,
  ): void {
    const size = (room + 7) & ~7,
      tasks = this.tasksFor(work, length >> 3, Math.min(STRIPS_PER_THREAD, roomOfThread() / size)),
      scratch = this.vector(tasks * size);
    this.share(
      tasks,
      (kernels, i) => {
        const first = cut(length, i / tasks, 8);
        // Tasks that run one after another keep to one buffer, which is then in the cache.
        task(
          kernels,
          first,
          cut(length, (i + 1) / tasks, 8) - first,
          kernels === this.kernels ? scratch : scratch + i * size,
        );
      },
      this.beside(work, meanwhile),
    );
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
  const width = Math.min(thickest, Math.max(reflectorBlock, panel));
  const panels =
    (longest + 10) * (6 * width + 8) + (Math.min(longest, tuning.cachedRows) + 10) * 5 * (width + 5);
  const isLarge = entries >= tuning.sharedEntries,
    threads = isLarge ? threadCount() : 1;
  const buffers = (productRows + productCols + 8) * productDepth + stagedEntries;
  // One thread needs the room of two, for the parts of a long sum.
  const ofTasks = Math.max(2, threads) * roomOfThread();
  return (isLarge ? withSharedArena : withArena)(8 * (entries + panels + buffers + ofTasks), (arena) =>
    job(new Workspace(arena, threads)),
  );
}
