import { ValidationError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { derived } from './derived.js';
import type { ReadonlyProperty } from './readonly-property.js';
import { requireProperty } from './require-property.js';
import { WritableProperty } from './writable-property.js';

/** Says which property to follow: a property that holds one, or a function that picks one. */
export type Selector<P> = ReadonlyProperty<P> | (() => P);

export interface FollowOptions<F> {
  /** The value while the selector gives `null` or `undefined`. */
  readonly fallback: F;
}

/**
 * A property with the value of whichever property the selector gives. Writes go to that one.
 *
 * @example
 * const opacity = follow(() => selectedLayer.value?.opacity, { fallback: 1 });
 */
export function follow<T>(selector: Selector<WritableProperty<T>>): WritableProperty<T>;
export function follow<T>(selector: Selector<ReadonlyProperty<T>>): ReadonlyProperty<T>;
export function follow<T, F = T>(
  selector: Selector<WritableProperty<T> | null | undefined>,
  options: FollowOptions<F>,
): WritableProperty<T | F>;
export function follow<T, F = T>(
  selector: Selector<ReadonlyProperty<T> | null | undefined>,
  options: FollowOptions<F>,
): ReadonlyProperty<T | F>;
export function follow(
  selector: Selector<ReadonlyProperty<unknown> | null | undefined>,
  options?: FollowOptions<unknown>,
): ReadonlyProperty<unknown> {
  requireOptions(options, ['fallback']);
  const select =
    typeof selector === 'function'
      ? selector
      : requireProperty('a selector that is no function', selector).get;
  const get = (): unknown => {
    const selected = select();
    return selected ? selected.value : options?.fallback;
  };
  const set = (value: unknown): void => {
    const selected = select();
    if (selected instanceof WritableProperty) return selected.set(value);
    throw new ValidationError(
      `cannot write: ${selected ? 'the selected property is read-only' : 'nothing is selected'}`,
    );
  };
  return derived(get, { set });
}
