import { requireFunction, requireOptions } from '@grid/core/kernel';
import type { ArrayChange } from '../../collections/observable-array.js';
import { LISTEN_OPTIONS, type ListenOptions, Resource, type Unsubscribe } from '../../events/resource.js';
import { untracked } from '../../graph/pull.js';
import { derived } from '../../properties/derived.js';
import type { ReadonlyProperty } from '../../properties/readonly-property.js';
import type { ContainerElement } from './container.js';

/** Elements that come and go, numbered from 1 as `id.1`, `id.2` and so on. A restore makes them again. */
export class Group<T extends object, Args extends unknown[] = []> extends Resource implements Iterable<T> {
  /** @internal */
  declare element: ContainerElement;

  /** Oldest first. Derived properties and effects track it, as they do `size`. */
  get members(): readonly T[] {
    return this.element.values.value as readonly T[];
  }

  get size(): number {
    return this.element.values.length;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.members[Symbol.iterator]();
  }

  create(...args: Args): T {
    return this.element.create(args) as T;
  }

  /** Disposes a member and its scope, and says whether it was one. Its number is not used again. */
  remove(member: T): boolean {
    return this.element.remove(member);
  }

  clear(): void {
    this.element.clear();
  }

  /** Clears it, and numbers new members from 1 again. */
  reset(): void {
    this.element.clear('reset');
  }

  /** Reports members that come and go. After a restore it is called once all values are final. */
  onChange(listener: (change: ArrayChange<T>) => void, options?: ListenOptions): Unsubscribe {
    requireOptions(options, LISTEN_OPTIONS);
    requireFunction('a listener', listener);
    return this.element.values.onChange((change) => listener(change as ArrayChange<T>), options);
  }
}

/** At most one element that comes and goes, as `id.current`. A restore makes it again. */
export class Holder<T extends object, Args extends unknown[] = []> extends Resource {
  /** @internal */
  declare element: ContainerElement;
  readonly current: ReadonlyProperty<T | null> = derived(
    () => (this.element.values.at(0) as T | undefined) ?? null,
  );

  /** Makes the element, in place of the one it holds. If that fails, the old one stays. */
  create(...args: Args): T {
    return this.element.create(args) as T;
  }

  getOrCreate(...args: Args): T {
    return untracked(this.current.get) ?? this.create(...args);
  }

  /** Disposes the element, if there is one. */
  clear(): void {
    this.element.clear();
  }
}
