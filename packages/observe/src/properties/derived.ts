import { ValidationError } from '@grid/core';
import { requireFunction, requireObject } from '@grid/core/kernel';
import { batch } from '../graph/push.js';
import type { Equals, Node } from '../graph/node.js';
import { derivedNode, untracked } from '../graph/pull.js';
import { ReadonlyProperty } from './readonly-property.js';
import { WritableProperty } from './writable-property.js';

export interface DerivedOptions<T> {
  /** An equal result is no change, and the old one stays. @defaultValue `Object.is` */
  readonly equals?: Equals<T>;
}

export interface WritableDerivedOptions<T> extends DerivedOptions<T> {
  /** Takes a written value back to the sources. It runs in a batch. */
  readonly set: (value: T) => void;
}

class WritableDerived<T> extends WritableProperty<T> {
  readonly #set: (value: T) => void;

  constructor(node: Node, set: (value: T) => void) {
    super(node);
    this.#set = set;
  }

  set(value: T): void {
    if (this.isDisposed) throw new ValidationError('cannot set a disposed property');
    batch(() => untracked(() => this.#set(value)));
  }
}

/**
 * A property computed from whichever properties `compute` reads. It is computed when it is needed, and
 * never from a mix of old and new values. `compute` may not write. What it throws, each read throws.
 *
 * @example
 * const area = derived(() => width.value * height.value);
 * const feet = derived(() => metres.value / 0.3048, { set: (value) => metres.set(value * 0.3048) });
 */
export function derived<T>(compute: () => T, options: WritableDerivedOptions<T>): WritableProperty<T>;
export function derived<T>(compute: () => T, options?: DerivedOptions<T>): ReadonlyProperty<T>;
export function derived<T>(
  compute: () => T,
  options: Partial<WritableDerivedOptions<T>> = {},
): ReadonlyProperty<T> {
  const { equals, set } = requireObject('options', options);
  const node = derivedNode(requireFunction('compute', compute), equals);
  return set ? new WritableDerived(node, set) : new ReadonlyProperty(node);
}
