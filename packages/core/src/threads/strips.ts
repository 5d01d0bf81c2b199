import { dtypeOf, integerRange, type NumericArray, viewAs } from '../grid/dtype.js';
import type { Arena } from '../kernel/arena.js';
import type { Heap, KernelSet } from '../kernel/loader.js';
import { plainDtypes } from '../kernel/transfer.js';
import { type Deferred, runTasks } from './shared-arena.js';
import { threadCount } from './threads.js';

/** What a module gains by exporting assembly/staging.ts. A dtype is given by its size in bytes and its range. */
export interface StagingKernels {
  /** To float64. It may run up to four values past the end. */
  readRun(to: number, from: number, length: number, size: number, min: number, max: number): void;
  /** From float64, which it spoils. It rounds and saturates. */
  writeRun(to: number, from: number, length: number, size: number, min: number, max: number): void;
  /** Sets the byte at `flag` if one of the float64 values is NaN. */
  markNaN(flag: number, from: number, length: number): void;
}

export function plainStaging(heap: Heap): StagingKernels {
  const dtypes = plainDtypes(heap);
  const { f64, u8 } = heap;
  const copy = (to: number, from: number, length: number): void =>
    void f64.copyWithin(to / 8, from / 8, from / 8 + length);
  return {
    readRun(to, from, length, size, min, max) {
      if (size === 8) copy(to, from, length);
      else dtypes.widen(to, from, length, size, min, max);
    },
    writeRun(to, from, length, size, min, max) {
      if (size === 8) copy(to, from, length);
      else dtypes.narrow(to, from, length, size, min, max);
    },
    markNaN(flag, from, length) {
      if (f64.subarray(from / 8, from / 8 + length).includes(NaN)) u8[flag] = 1;
    },
  };
}

/** Room in the arena for two strips of a typed array: tasks work on one while the caller copies the other. */
export class Staging {
  readonly #bytes: Uint8Array;
  readonly #arena: Arena;
  readonly #slots: number[];
  readonly #starts = [0, 0];
  readonly #size: number;
  readonly #range: readonly [number, number];

  /** What one takes of the arena. */
  static bytes(data: NumericArray, capacity: number): number {
    return 2 * (capacity * data.BYTES_PER_ELEMENT + 128);
  }

  constructor(
    arena: Arena,
    readonly data: NumericArray,
    capacity: number,
  ) {
    this.#arena = arena;
    this.#bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
    this.#size = data.BYTES_PER_ELEMENT;
    this.#range = integerRange(dtypeOf(data)) ?? [-Infinity, Infinity];
    this.#slots = [0, 1].map(() => arena.alloc(capacity * this.#size + 64));
  }

  /** Says which index a strip starts at. `load` does so too. */
  place(strip: number, start: number): void {
    this.#starts[strip & 1] = start;
  }

  /** Where the strip holds the array's value `index`. */
  address(strip: number, index: number): number {
    const start = this.#starts[strip & 1];
    // Engines copy shared memory byte by byte, unless both sides are aligned alike.
    const skew = (this.data.byteOffset + start * this.#size) % 8;
    return this.#slots[strip & 1] + skew + (index - start) * this.#size;
  }

  /** The strip's copy of `length` values from `index` on. */
  view(strip: number, index: number, length: number): NumericArray {
    return viewAs(dtypeOf(this.data), this.#arena.buffer, this.address(strip, index), length);
  }

  load(strip: number, start: number, end: number): void {
    this.place(strip, start);
    this.#arena.u8.set(
      this.#bytes.subarray(start * this.#size, end * this.#size),
      this.address(strip, start),
    );
  }

  /** Copies a strip out, up to the index `end`. */
  store(strip: number, end: number): void {
    const start = this.#starts[strip & 1];
    const run = this.#arena.u8.subarray(this.address(strip, start), this.address(strip, end));
    this.#bytes.set(run, start * this.#size);
  }

  /** In a task: widens `length` values from `index` on to float64 at `to`. */
  read(kernels: Deferred<StagingKernels>, strip: number, index: number, length: number, to: number): void {
    kernels.readRun(to, this.address(strip, index), length, this.#size, this.#range[0], this.#range[1]);
  }

  /** In a task: the reverse, which spoils the values at `from`. */
  write(kernels: Deferred<StagingKernels>, strip: number, index: number, length: number, from: number): void {
    kernels.writeRun(this.address(strip, index), from, length, this.#size, this.#range[0], this.#range[1]);
  }
}

/** How a run of items, such as rows, is cut into strips, and each strip into tasks. */
export interface StripPlan {
  readonly count: number;
  readonly perTask: number;
  readonly perStrip: number;
  /** The most tasks in a strip. */
  readonly lanes: number;
}

const TASK_VALUES = 32_768;
const MAX_LANES = 16;

/**
 * Cuts `count` items, each of `values` values, into tasks of at least `least` items. Fewer threads get shorter strips,
 * which touch less memory; the tasks are the same for any count.
 */
export function planStrips(count: number, values: number, least = 1): StripPlan {
  const perTask = Math.max(1, Math.min(count, Math.max(least, Math.floor(TASK_VALUES / values))));
  // Very long rows get fewer lanes, as each has scratch memory for several.
  const lanes = Math.min(
    MAX_LANES,
    3 * threadCount() - 2,
    Math.ceil(count / perTask),
    Math.ceil(2 ** 21 / values),
  );
  return { count, perTask, lanes, perStrip: Math.min(count, lanes * perTask) };
}

/** Each step is given the number of a strip, and its part of the items: from `first` to before `end`. */
export interface StripWork<K> {
  /** Copies a strip in, on the caller. The strip two before it has been stored. */
  load(strip: number, first: number, end: number): void;
  /** Makes the kernel calls of one task. No other task has its `lane` meanwhile. */
  task(kernels: Deferred<K>, strip: number, first: number, end: number, lane: number): void;
  store(strip: number, first: number, end: number): void;
  /** Asked after each strip's tasks. True leaves the rest undone. */
  isOver?(): boolean;
}

/** Runs the tasks of one strip after another, while the caller copies the last one out and the next one in. */
export function runStrips<K>(arena: Arena, set: KernelSet<K>, plan: StripPlan, work: StripWork<K>): void {
  const { count, perTask, perStrip } = plan;
  if (count === 0) return;
  const strips = Math.ceil(count / perStrip);
  const endOf = (strip: number): number => Math.min(count, (strip + 1) * perStrip);
  const move = (step: 'load' | 'store', strip: number): void => {
    if (strip >= 0 && strip < strips) work[step](strip, strip * perStrip, endOf(strip));
  };
  move('load', 0);
  for (let strip = 0; strip < strips; strip++) {
    const [first, end] = [strip * perStrip, endOf(strip)];
    const task = (kernels: Deferred<K>, lane: number): void => {
      const from = first + lane * perTask;
      work.task(kernels, strip, from, Math.min(end, from + perTask), lane);
    };
    const copy = (): void => {
      move('store', strip - 1);
      move('load', strip + 1);
    };
    runTasks(arena, set, Math.ceil((end - first) / perTask), task, strips > 1 ? copy : undefined);
    if (work.isOver?.()) return;
  }
  move('store', strips - 1);
}
