import { Arena, arenaSize, KEPT_BYTES, PADDING, PAGE, withArena } from '../kernel/arena.js';
import type { KernelSet } from '../kernel/loader.js';
import { CALL_LENGTH, type Kernel, MAX_ARGUMENTS, MAX_CALLS, MAX_TASKS, STARTS } from './board.js';
import type { Bindings, Pool } from './pool.js';
import { sharedModule } from './shared-module.js';
import { reportFailure, runningPool, startPool, threadCount } from './threads.js';

/** A set's kernels inside a task, where a call may run later and elsewhere, and so gives nothing back. */
export type Deferred<K> = {
  readonly [Name in keyof K]: K[Name] extends (...args: infer A) => unknown ? (...args: A) => void : never;
};

export type Task<K> = (kernels: Deferred<K>, index: number) => void;

/** Workers start once the caller has spent this many milliseconds on work that they could have shared. */
const START_AFTER = 3;
/** A pass over fewer values of a grid takes about a millisecond, of which workers would save next to nothing. */
const LEAST_SHARED_VALUES = 2 ** 18;
/** Light passes over this many values take a few times as long as a worker takes to start. */
const LIGHT_VALUES_TO_START = 2 ** 25;

let unsharedTime = 0;
let lightValues = 0;
/** The board while a batch is written to it, and the calls so far. */
let calls: Float64Array;
let callCount = 0;
/** A batch that starts inside another's `meanwhile` runs on the caller. */
let isBoardTaken = false;

function recorderOf(kernel: number): Kernel {
  return (...args) => {
    let at = CALL_LENGTH * callCount++;
    // A call that the board cannot hold counts as filling it.
    if (args.length > MAX_ARGUMENTS) callCount += MAX_CALLS;
    if (callCount > MAX_CALLS) return;
    calls[at] = kernel;
    for (let i = 0; i < args.length; i++) calls[++at] = args[i];
  };
}

class SharedArena extends Arena implements Bindings {
  readonly modules: WebAssembly.Module[] = [];
  readonly exports: Kernel[] = [];
  readonly recorders = new Map<object, unknown>();
  /** The collector does not weigh shared memory. Untouched pages cost nothing, and tell it what there is to gain. */
  readonly ballast: ArrayBuffer;
  jobs = 0;
  /** A lost worker may have left a task half done, or may yet go on with it. */
  isSpoilt = false;

  constructor(readonly memory: WebAssembly.Memory) {
    super('simd', memory.buffer, memory);
    this.ballast = new ArrayBuffer(memory.buffer.byteLength);
  }

  protected override instantiate<K>(set: KernelSet<K>): K {
    const module = sharedModule(set);
    const { exports } = new WebAssembly.Instance(module, { env: { memory: this.memory } });
    const recorders = Object.entries(exports).map(([name, kernel]) => [
      name,
      recorderOf(this.exports.push(kernel as Kernel) - 1),
    ]);
    this.modules.push(module);
    this.recorders.set(set, Object.fromEntries(recorders));
    return exports as K;
  }
}

let kept: SharedArena | undefined;
/**
 * An arena up to twice the kept size is let go, but serves again until the collector has taken it: fresh pages can cost
 * a job of that size a third of its time.
 */
let lapsed: WeakRef<SharedArena> | undefined;

function createShared(bytes: number): SharedArena | undefined {
  const size = arenaSize(bytes),
    isMiddling = size > KEPT_BYTES && size <= 2 * KEPT_BYTES;
  const pages = Math.ceil((isMiddling ? 2 * KEPT_BYTES : size) / PAGE),
    earlier = isMiddling ? lapsed?.deref() : undefined;
  if (earlier?.hasRoom(bytes) && !earlier.isSpoilt) return earlier;
  try {
    const arena = new SharedArena(new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true }));
    if (isMiddling) lapsed = new WeakRef(arena);
    return arena;
  } catch {
    reportFailure();
    return undefined;
  }
}

/**
 * Like `withArena`, with memory that {@link runTasks} can share with the thread pool. Should a worker be lost,
 * `job` runs again from the start, on the caller. So it must leave its input as it is until its last tasks
 * have run.
 */
export function withSharedArena<T>(bytes: number, job: (arena: Arena) => T): T {
  const padded = bytes + PADDING;
  const arena = threadCount() === 1 ? undefined : kept?.hasRoom(padded) ? kept : createShared(padded);
  if (!arena) return withArena(bytes, job);
  if (arena.u8.length <= KEPT_BYTES) kept = arena;
  // Of nested jobs on one arena, the outermost starts again.
  const isOutermost = arena.jobs++ === 0;
  try {
    const result = arena.reserve(padded, job);
    if (!(arena.isSpoilt && isOutermost)) return result;
  } catch (error) {
    if (!(arena.isSpoilt && isOutermost)) throw error;
  } finally {
    if (--arena.jobs === 0 && arena !== kept) runningPool()?.release();
  }
  return withArena(bytes, job);
}

/** The arena for a job that works through this many values: a shared one where threads can gain. */
export function withArenaFor<T>(values: number, bytes: number, job: (arena: Arena) => T): T {
  return (values < LEAST_SHARED_VALUES ? withArena : withSharedArena)(bytes, job);
}

/**
 * The same for a pass that is mostly copying, which only the caller can do. It gains from workers that are up, but starting
 * them costs it more than they save, so that waits until such passes have added up.
 */
export function withArenaForLightPass<T>(values: number, bytes: number, job: (arena: Arena) => T): T {
  if (values >= LEAST_SHARED_VALUES) lightValues += values;
  return withArenaFor(runningPool() || lightValues >= LIGHT_VALUES_TO_START ? values : 0, bytes, job);
}

/**
 * Runs `count` tasks, on all threads where the arena is shared, and returns when they are done. `task` makes
 * the kernel calls of one, in order, and does nothing else: it may be asked twice. No task may touch what another
 * writes. Cut the work by its size alone, never by the thread count, and results stay the same to the bit.
 *
 * The caller runs `meanwhile` beside the tasks, such as to copy the next strip in; it counts as one of them.
 */
export function runTasks<K>(
  arena: Arena,
  set: KernelSet<K>,
  count: number,
  task: Task<K>,
  meanwhile?: () => void,
): void {
  const kernels = arena.kernels(set) as Deferred<K>;
  const recorder = arena instanceof SharedArena && (arena.recorders.get(set) as Deferred<K> | undefined);
  for (let next = 0; next < count;) {
    const isShareable = recorder && !isBoardTaken && (meanwhile !== undefined || count - next > 1);
    const pool = runningPool();
    if (isShareable && pool?.canHelp()) {
      const posted = post(pool, (i) => task(recorder, next + i), count - next);
      if (posted === 0) task(kernels, next++);
      else {
        runBatch(pool, arena, posted, meanwhile);
        next += posted;
        meanwhile = undefined;
      }
    } else if (isShareable && !pool) {
      const start = performance.now();
      task(kernels, next++);
      if ((unsharedTime += performance.now() - start) > START_AFTER) startPool();
    } else task(kernels, next++);
  }
  meanwhile?.();
}

/** Writes as many of `count` tasks to the board as it holds, and gives their number. */
function post({ board }: Pool, record: (index: number) => void, count: number): number {
  calls = board.calls;
  callCount = 0;
  let posted = 0;
  while (posted < Math.min(count, MAX_TASKS)) {
    record(posted);
    if (callCount > MAX_CALLS) break;
    board.flags[STARTS + ++posted] = callCount;
  }
  return posted;
}

function runBatch(pool: Pool, arena: SharedArena, count: number, meanwhile: (() => void) | undefined): void {
  // An error in `meanwhile` waits until the workers have left the arena.
  const errors: unknown[] = [];
  const guarded = (): void => {
    try {
      meanwhile?.();
    } catch (error) {
      errors.push(error);
    }
  };
  let isWhole = false;
  isBoardTaken = true;
  try {
    isWhole = pool.run(arena, count, meanwhile && guarded);
  } finally {
    isBoardTaken = false;
    if (!isWhole) {
      arena.isSpoilt = true;
      if (kept === arena) kept = undefined;
      reportFailure();
    }
  }
  if (!isWhole) throw new Error('a worker was lost');
  if (errors.length > 0) throw errors[0];
}
