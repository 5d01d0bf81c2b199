import {
  AWAKE,
  type Board,
  type Briefing,
  CALL_LENGTH,
  claim,
  CLAIMS,
  claimsWord,
  EPOCH,
  type Kernel,
  MAX_CALLS,
  MAX_TASKS,
  PARKED,
  runTask,
  spin,
  STARTING,
  STARTS,
  STATES,
  TRAPPED,
  UNFINISHED,
} from './board.js';
import { Pacer } from './pacer.js';
import { startThread, type Thread } from './runtime.js';

/** Milliseconds. A worker that holds a task for `patience`, and far longer than the caller worked, is lost. */
export const timing = { patience: 2000, spin: 0.2, sleep: 20 };

/** A shared memory, and the kernels that are bound to it. */
export interface Bindings {
  readonly memory: WebAssembly.Memory;
  readonly modules: WebAssembly.Module[];
  /** The exports of all the modules, in order. */
  readonly exports: Kernel[];
}

/** Workers, and the caller's side of their board. */
export class Pool {
  readonly board: Board = {
    flags: new Int32Array(new SharedArrayBuffer(4 * (STARTS + MAX_TASKS + 1))),
    calls: new Float64Array(new SharedArrayBuffer(8 * CALL_LENGTH * MAX_CALLS)),
  };
  /** How many tasks the workers have run. */
  helped = 0;
  readonly #pacer = new Pacer();
  readonly #workers: { readonly thread: Thread; epoch: number }[] = [];
  #briefing: Briefing = { epoch: 0, modules: [] };

  hire(onFailure: () => void): void {
    const thread = startThread(onFailure);
    const index = this.#workers.push({ thread, epoch: 0 }) - 1;
    thread.postMessage({ board: this.board, index });
  }

  close(): void {
    for (const { thread } of this.#workers) thread.terminate();
  }

  /** Whether a batch could gain from the workers now. */
  canHelp(): boolean {
    return (
      this.#workers.some((_, i) => this.#stateOf(i) !== STARTING) && !this.#pacer.isResting(performance.now())
    );
  }

  /** Has the workers let go of every memory that they were given. */
  release(): void {
    this.#beginEpoch(undefined, []);
    this.#brief();
  }

  /**
   * Runs the `count` tasks on the board, and `meanwhile` on the caller. False where a worker trapped or went
   * missing: the memory is then in no known state, and may yet be written to.
   */
  run({ memory, modules, exports }: Bindings, count: number, meanwhile?: () => void): boolean {
    const { board } = this;
    const { flags } = board;
    if (this.#briefing.memory !== memory || this.#briefing.modules.length !== modules.length)
      this.#beginEpoch(memory, modules);
    const { epoch } = this.#briefing;
    const start = performance.now();
    Atomics.store(flags, UNFINISHED, count);
    Atomics.store(flags, CLAIMS, claimsWord(epoch, count));
    Atomics.notify(flags, CLAIMS, count);
    this.#brief();

    meanwhile?.();
    let own = 0;
    for (let task; (task = claim(flags, epoch, false)) >= 0; own++) runTask(board, exports, task);
    const worked = performance.now() - start;
    Atomics.sub(flags, UNFINISHED, own);
    if (!this.#wait(timing.patience + 50 * worked)) return false;

    const end = performance.now();
    const share = Math.min(this.#workers.length, (count - own) / Math.max(1, own));
    this.#pacer.record(end, worked * share, end - start - worked);
    this.helped += count - own;
    return Atomics.load(flags, TRAPPED) === 0;
  }

  #stateOf(worker: number): number {
    return Atomics.load(this.board.flags, STATES + worker);
  }

  #beginEpoch(memory: WebAssembly.Memory | undefined, modules: readonly WebAssembly.Module[]): void {
    const { flags } = this.board;
    const epoch = Atomics.add(flags, EPOCH, 1) + 1;
    this.#briefing = { epoch, memory, modules: modules.slice() };
    Atomics.store(flags, CLAIMS, claimsWord(epoch, 0));
    Atomics.notify(flags, CLAIMS);
  }

  /** A worker that has not started gets nothing, since its queue would keep every arena alive. */
  #brief(): void {
    const briefing = this.#briefing;
    this.#workers.forEach((worker, i) => {
      const state = this.#stateOf(i);
      if (state === STARTING || (state !== PARKED && worker.epoch === briefing.epoch)) return;
      Atomics.store(this.board.flags, STATES + i, AWAKE);
      worker.epoch = briefing.epoch;
      worker.thread.postMessage(briefing);
    });
  }

  #wait(patience: number): boolean {
    const { flags } = this.board;
    // Counting the rounds, not the clock, so that a machine that slept has lost no worker.
    for (let left; (left = Atomics.load(flags, UNFINISHED)) > 0;) {
      if (spin(flags, UNFINISHED, left, timing.spin)) continue;
      if ((patience -= timing.sleep) < 0) return false;
      try {
        Atomics.wait(flags, UNFINISHED, left, timing.sleep);
      } catch {
        // A page's main thread may not sleep.
        spin(flags, UNFINISHED, left, timing.sleep);
      }
    }
    return true;
  }
}
