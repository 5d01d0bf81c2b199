import { BoundsError, ValidationError } from '@grid/core';
import { describeValue, requireFunction, requireOptions } from '@grid/core/kernel';
import { visitAll } from '../events/failures.js';
import {
  LISTEN_OPTIONS,
  type ListenOptions,
  Resource,
  stopOnAbort,
  type Unsubscribe,
} from '../events/resource.js';
import { untracked } from '../graph/pull.js';
import { atBatchEnd, batch, requireNoComputation } from '../graph/push.js';
import { Property } from '../properties/property.js';

/** At `index`, `removed` gave way to `added`. Applied in order, changes bring a copy up to date. */
export interface ArrayChange<T> {
  readonly index: number;
  readonly removed: readonly T[];
  readonly added: readonly T[];
}

/** A moment in the array's life, and the change that ended it. Only those who lag behind keep old ones alive. */
interface Moment<T> {
  change?: ArrayChange<T>;
  next?: Moment<T>;
}

/** A list that reports what was added and removed, and where. Derived properties and effects track it. */
export class ObservableArray<T> extends Resource implements Iterable<T> {
  /** What `reset` returns to. */
  initialValue: readonly T[];
  readonly #items: T[];
  /** @internal With its own equality, dependants hold a token and not the moment, which leads to all later ones. */
  readonly now = new Property<Moment<T>>({}, { equals: (a, b) => a === b });
  #batchStart: Moment<T> | undefined;
  #snapshot: readonly T[] | undefined;

  constructor(items: Iterable<T> = []) {
    super();
    this.#items = listOf(items);
    this.initialValue = this.#items.slice();
    // The first moment leads to all later ones, so it must not stay on as the initial value.
    this.now.initialValue = {};
  }

  /** A frozen copy of the items: the same one until they change. */
  get value(): readonly T[] {
    const items = this.#read();
    return (this.#snapshot ??= Object.freeze(items.slice()));
  }

  get length(): number {
    return this.#read().length;
  }

  /** A negative index counts from the end. */
  at(index: number): T | undefined {
    return this.#read().at(index);
  }

  indexOf(item: T): number {
    return this.#read().indexOf(item);
  }

  includes(item: T): boolean {
    return this.#read().includes(item);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.value[Symbol.iterator]();
  }

  /** Calls the listener for each change, in order. Those in a batch come when it ends. */
  onChange(listener: (change: ArrayChange<T>) => void, options: ListenOptions = {}): Unsubscribe {
    const { signal } = requireOptions(options, LISTEN_OPTIONS);
    requireFunction('a listener', listener);
    let listening = true;
    const off = this.now.onChange((now, then) => {
      visitAll(changesBetween(then, now), (change) => listening && listener(change));
    });
    return stopOnAbort(signal, () => {
      listening = false;
      off();
    });
  }

  /** @throws {@link BoundsError} unless there is an item at `index`. */
  set(index: number, item: T): void {
    this.#splice(requireIndex(index, this.#items.length - 1), 1, [item]);
  }

  push(...items: T[]): number {
    this.#splice(this.#items.length, 0, items);
    return this.#items.length;
  }

  pop(): T | undefined {
    return this.splice(-1)[0];
  }

  unshift(...items: T[]): number {
    this.#splice(0, 0, items);
    return this.#items.length;
  }

  shift(): T | undefined {
    return this.splice(0, 1)[0];
  }

  /** As an array's `splice`. */
  splice(start: number, deleteCount = Infinity, ...items: T[]): T[] {
    const { length } = this.#items;
    const whole = Math.trunc(start) || 0;
    const index = whole < 0 ? Math.max(0, length + whole) : Math.min(whole, length);
    return this.#splice(index, Math.max(0, Math.trunc(deleteCount) || 0), items).slice();
  }

  /** Removes the first occurrence, and says whether there was one. */
  remove(item: T): boolean {
    const index = this.#items.indexOf(item);
    if (index >= 0) this.#splice(index, 1, []);
    return index >= 0;
  }

  /** Takes these items in place of its own. What both share at the start and the end is not reported. */
  replace(items: Iterable<T>): void {
    const [old, next] = [this.#items, listOf(items)];
    let start = 0;
    let [oldEnd, end] = [old.length, next.length];
    while (start < oldEnd && start < end && Object.is(old[start], next[start])) start++;
    for (; start < oldEnd && start < end && Object.is(old[oldEnd - 1], next[end - 1]); end--) oldEnd--;
    this.#splice(start, oldEnd - start, next.slice(start, end));
  }

  sort(compare?: (a: T, b: T) => number): void {
    if (compare !== undefined) requireFunction('compare', compare);
    this.replace(this.#items.toSorted(compare));
  }

  reverse(): void {
    this.replace(this.#items.toReversed());
  }

  clear(): void {
    this.replace([]);
  }

  reset(): void {
    this.replace(this.initialValue);
  }

  override dispose(): void {
    this.now.off();
    super.dispose();
  }

  #read(): readonly T[] {
    void this.now.value;
    return this.#items;
  }

  #splice(index: number, deleteCount: number, added: readonly T[]): readonly T[] {
    requireNoComputation();
    if (this.isDisposed) throw new ValidationError('cannot change a disposed array');
    const removed = this.#items.slice(index, index + deleteCount);
    if (sameItems(removed, added)) return removed;
    batch(() => {
      const moment = untracked(this.now.get);
      if (!this.#batchStart) {
        const snapshot = this.#snapshot;
        this.#batchStart = moment;
        atBatchEnd(() => this.#endBatch(moment, snapshot));
      }
      spliceInto(this.#items, index, removed.length, added);
      this.#snapshot = undefined;
      moment.change = { index, removed, added };
      this.now.set((moment.next = {}));
    });
    return removed;
  }

  /** Goes back to the batch's first moment if its changes cancel out. */
  #endBatch(start: Moment<T>, snapshot: readonly T[] | undefined): void {
    this.#batchStart = undefined;
    const now = untracked(this.now.get);
    const changes = changesBetween(start, now);
    const growth = changes.reduce((sum, { added, removed }) => sum + added.length - removed.length, 0);
    if (changes.length < 2 || growth !== 0) return;
    const before = this.#items.slice();
    for (const { index, added, removed } of changes.reverse())
      spliceInto(before, index, added.length, removed);
    if (!sameItems(before, this.#items)) return;
    // A listener that came during the batch finds its way round to the start.
    now.next = start;
    start.next = start.change = undefined;
    this.#snapshot = snapshot;
    this.now.set(start);
  }
}

/** @internal */
export function changesBetween<T>(from: Moment<T>, to: Moment<T>): ArrayChange<T>[] {
  const changes: ArrayChange<T>[] = [];
  for (let moment = from; moment !== to; moment = moment.next!)
    if (moment.change) changes.push(moment.change);
  return changes;
}

function listOf<T>(items: Iterable<T>): T[] {
  if (typeof items?.[Symbol.iterator] === 'function') return [...items];
  throw new ValidationError(`items must be iterable, not ${describeValue(items)}`);
}

function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item, i) => Object.is(item, b[i]));
}

/** Splices in pieces, since a spread of a long list overflows the stack. */
function spliceInto<T>(items: T[], index: number, deleteCount: number, added: readonly T[]): void {
  const piece = 8192;
  items.splice(index, deleteCount, ...added.slice(0, piece));
  for (let i = piece; i < added.length; i += piece) items.splice(index + i, 0, ...added.slice(i, i + piece));
}

function requireIndex(index: number, last: number): number {
  if (Number.isInteger(index) && index >= 0 && index <= last) return index;
  throw new BoundsError(`there is no index ${index} in an array of ${last + 1} items`);
}
