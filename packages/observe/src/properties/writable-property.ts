import { requireFunction } from '@grid/core/kernel';
import { read, untracked } from '../graph/pull.js';
import { ReadonlyProperty } from './readonly-property.js';

/** A property that can be written: a `Property`, or a derived one with a setter. */
export abstract class WritableProperty<T> extends ReadonlyProperty<T> {
  override get value(): T {
    return read(this.node) as T;
  }

  override set value(value: T) {
    this.set(value);
  }

  /** Writes `value`, as Svelte's `bind:` does. */
  abstract set(value: T): void;

  /** Writes what `change` makes of the current value, without depending on that. */
  update(change: (value: T) => T): void {
    this.set(requireFunction('work', change)(untracked(this.get)));
  }
}
