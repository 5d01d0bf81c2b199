// The memory through which the caller hands kernel calls to the workers. Both sides run this file.

/** A kernel call is stored as the kernel's number and this many arguments. */
export const MAX_ARGUMENTS = 15;
export const CALL_LENGTH = MAX_ARGUMENTS + 1;
export const MAX_CALLS = 65_536;
export const MAX_TASKS = 1023;
export const MAX_THREADS = 256;

// Places in `Board.flags`. Those that change often lie on separate cache lines.
/** The open tasks: the first in ten bits, the end in the next ten, and the epoch in the rest. */
export const CLAIMS = 0;
export const UNFINISHED = 32;
/** Counts the changes of the arena or its modules. A worker claims tasks only while it has the latest. */
export const EPOCH = 64;
export const TRAPPED = 65;
/** Each worker's state. */
export const STATES = 96;
/** The number of each task's first call, and after them the number of calls. */
export const STARTS = STATES + MAX_THREADS;

export const STARTING = 0;
/** In its event loop, where only a message reaches it. */
export const PARKED = 1;
export const AWAKE = 2;

export interface Board {
  readonly flags: Int32Array;
  readonly calls: Float64Array;
}

export type Kernel = (...args: number[]) => unknown;

/** What a worker needs for one epoch. Without `memory`, it lets go of the arena. */
export interface Briefing {
  readonly epoch: number;
  readonly memory?: WebAssembly.Memory;
  /** Kernels are numbered through the exports of these, in order. */
  readonly modules: readonly WebAssembly.Module[];
}

export interface Enrolment {
  readonly board: Board;
  readonly index: number;
}

export function claimsWord(epoch: number, count: number): number {
  return (epoch << 20) | (count << 10);
}

/**
 * Takes an open task, or gives −1. The caller takes the first and workers the last, so that from one batch
 * to the next a core tends to get the data that it has in its cache.
 */
export function claim(flags: Int32Array, epoch: number, fromEnd: boolean): number {
  for (;;) {
    const word = Atomics.load(flags, CLAIMS);
    const first = word & 1023,
      end = (word >> 10) & 1023;
    if (first === end || word >> 20 !== (epoch << 20) >> 20) return -1;
    if (Atomics.compareExchange(flags, CLAIMS, word, fromEnd ? word - 1024 : word + 1) === word)
      return fromEnd ? end - 1 : first;
  }
}

export function runTask({ flags, calls: c }: Board, kernels: readonly Kernel[], task: number): void {
  const end = flags[STARTS + task + 1] * CALL_LENGTH;
  for (let i = flags[STARTS + task] * CALL_LENGTH; i < end; i += CALL_LENGTH) {
    // WebAssembly ignores spare arguments, and a call of fixed length allocates nothing.
    // prettier-ignore
    kernels[c[i]](
      c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6], c[i + 7], c[i + 8],
      c[i + 9], c[i + 10], c[i + 11], c[i + 12], c[i + 13], c[i + 14], c[i + 15],
    );
  }
}

/** Spins until a flag is no longer `value`, for up to this many milliseconds. Says if it changed. */
export function spin(flags: Int32Array, place: number, value: number, time: number): boolean {
  for (const end = performance.now() + time; performance.now() < end;) {
    for (let i = 0; i < 200; i++) if (Atomics.load(flags, place) !== value) return true;
  }
  return false;
}
