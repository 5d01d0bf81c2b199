import { LimitError, ValidationError } from '@grid/core';
import { requireFunction, requireObject } from '@grid/core/kernel';
import { graph } from '../graph/node.js';
import { untracked } from '../graph/pull.js';
import { reasonOf, throwAll, type Verdict, visitAll } from './failures.js';
import type { Hook } from './hook.js';
import { iterate } from './iterate.js';
import { type ListenOptions, Resource, stopOnAbort, type Unsubscribe } from './resource.js';

export interface EmitterOptions<Args extends unknown[] = []> {
  /**
   * What an emit from inside a listener does: run at once, or wait until the present one is done.
   * @defaultValue `'depth-first'`
   */
  readonly order?: 'depth-first' | 'queued';
  /** Checks the arguments of each emit. */
  readonly validate?: (...args: Args) => Verdict;
  /** Called when the first listener comes. What it returns is called when the last one goes. */
  readonly activate?: () => (() => void) | void;
}

/** The side of an emitter that listens. */
export interface ReadonlyEmitter<Args extends unknown[] = []> extends AsyncIterable<Args> {
  readonly listenerCount: number;
  on(listener: (...args: Args) => void, options?: ListenOptions): Unsubscribe;
  once(listener: (...args: Args) => void, options?: ListenOptions): Unsubscribe;
  off(listener?: (...args: Args) => void): void;
  has(listener: (...args: Args) => void): boolean;
  events(options?: ListenOptions): AsyncIterableIterator<Args>;
}

interface Entry<Args extends unknown[]> {
  readonly listener: (...args: Args) => void;
  readonly call: (...args: Args) => void;
  remove?: Unsubscribe;
}

const MAX_QUEUED_EMITS = 100_000;

/**
 * Calls listeners with typed arguments, in the order they were added.
 *
 * @example
 * const moved = new Emitter<[x: number, y: number]>();
 * const off = moved.on((x, y) => draw(x, y));
 * moved.emit(3, 4);
 */
export class Emitter<Args extends unknown[] = []> extends Resource implements ReadonlyEmitter<Args> {
  /** @internal Runs around each emit. */
  declare emitHook: Hook<unknown[], void> | undefined;
  // Adding appends and removing copies, so the array and its length are a snapshot that costs nothing.
  #entries: Entry<Args>[] = [];
  readonly #options: EmitterOptions<Args>;
  readonly #plain: boolean;
  #queue: (() => void)[] | undefined;
  #deactivate!: (() => void) | void;

  constructor(options: EmitterOptions<Args> = {}) {
    super();
    this.#options = requireObject('options', options);
    const { order = 'depth-first', validate } = options;
    if (order !== 'depth-first' && order !== 'queued') {
      throw new ValidationError('order must be depth-first or queued');
    }
    this.#plain = order !== 'queued' && !validate;
  }

  get listenerCount(): number {
    return this.#entries.length;
  }

  /** Adds a listener. One that is added twice is called twice. */
  on(listener: (...args: Args) => void, options?: ListenOptions): Unsubscribe {
    return this.#add({ listener, call: listener }, options);
  }

  /** Adds a listener that is called at most once. */
  once(listener: (...args: Args) => void, options?: ListenOptions): Unsubscribe {
    let called = false;
    const call = (...args: Args): void => {
      if (called) return;
      called = true;
      remove();
      listener(...args);
    };
    const remove = this.#add({ listener, call }, options);
    return remove;
  }

  /** Removes a listener, however often it was added. Without one, removes all. */
  off(listener?: (...args: Args) => void): void {
    const entries = this.#entries;
    const leaves = (entry: Entry<Args>): boolean => !listener || entry.listener === listener;
    this.#keep((entry) => !leaves(entry));
    for (const entry of entries) if (leaves(entry)) entry.remove?.();
  }

  has(listener: (...args: Args) => void): boolean {
    return this.#entries.some((entry) => entry.listener === listener);
  }

  /**
   * Calls exactly the listeners that are there now.
   *
   * @throws what a listener threw, after all have been called; an `AggregateError` if several did.
   */
  emit(...args: Args): void {
    // The slow way also keeps an effect that emits from depending on what the listeners read.
    if (!this.#plain || graph.reader || this.emitHook) return this.#emitThroughHook(...args);
    const entries = this.#entries;
    let errors: unknown[] | undefined;
    for (let i = 0, count = entries.length; i < count; i++) {
      const { call } = entries[i];
      try {
        call(...args);
      } catch (error) {
        (errors ??= []).push(error);
      }
    }
    if (errors) throwAll(errors);
  }

  /** The arguments of each emit from now on, until the signal aborts or the emitter is disposed. */
  events(options: ListenOptions = {}): AsyncIterableIterator<Args> {
    return iterate((push, end) => {
      const off = this.on((...args) => push(args), options);
      const forget = this.onDispose(end);
      return stopOnAbort(options.signal, () => {
        off();
        forget();
        end();
      });
    });
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<Args> {
    return this.events();
  }

  /** Removes all listeners, and takes no new ones. */
  override dispose(): void {
    this.off();
    super.dispose();
  }

  #add(entry: Entry<Args>, options: ListenOptions = {}): Unsubscribe {
    const { signal } = requireObject('options', options);
    requireFunction('a listener', entry.listener);
    if (this.isDisposed || signal?.aborted) return () => {};
    entry.remove = stopOnAbort(signal, () => this.#keep((other) => other !== entry));
    if (this.#entries.push(entry) === 1) this.#deactivate = this.#options.activate?.();
    return entry.remove;
  }

  #keep(stays: (entry: Entry<Args>) => boolean): void {
    this.#entries = this.#entries.filter(stays);
    const deactivate = this.#deactivate;
    if (this.#entries.length > 0 || !deactivate) return;
    this.#deactivate = undefined;
    deactivate();
  }

  #emitThroughHook(...args: Args): void {
    if (this.emitHook) this.emitHook(() => this.#emitWithCare(...args), args);
    else this.#emitWithCare(...args);
  }

  #emitWithCare(...args: Args): void {
    const { order, validate } = this.#options;
    const reason = reasonOf(validate?.(...args));
    if (reason) throw new ValidationError(`cannot emit: ${reason}`);
    const entries = this.#entries.slice();
    const deliver = (): void => untracked(() => visitAll(entries, ({ call }) => call(...args)));
    if (order !== 'queued') return deliver();
    if (this.#queue) {
      if (this.#queue.length > MAX_QUEUED_EMITS) {
        throw new LimitError('a cycle: listeners or effects never settle');
      }
      return void this.#queue.push(deliver);
    }
    try {
      visitAll((this.#queue = [deliver]), (next) => next());
    } finally {
      this.#queue = undefined;
    }
  }
}
