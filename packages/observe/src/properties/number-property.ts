import { ValidationError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import type { Verdict } from '../events/failures.js';
import { batch } from '../graph/push.js';
import { derivedNode, read, untracked } from '../graph/pull.js';
import { Property, type PropertyOptions } from './property.js';
import { clamp, currentRange, type Range, type RangeLike } from './range.js';
import { ReadonlyProperty } from './readonly-property.js';
import { WritableProperty } from './writable-property.js';

export interface NumberPropertyOptions extends PropertyOptions<number> {
  /** Fixed, or itself a property. @defaultValue unbounded */
  readonly range?: RangeLike;
  /** @defaultValue false */
  readonly integer?: boolean;
  /** For display, such as `'m'`. */
  readonly units?: string;
}

const UNBOUNDED: Range = { min: -Infinity, max: Infinity };

/**
 * A number in a range. A write of NaN or outside the range is refused. When the range itself moves past
 * the value, the value moves with it, in the same change.
 */
export class NumberProperty extends Property<number> {
  readonly integer: boolean;
  readonly units: string | undefined;
  readonly #range: RangeLike;

  constructor(initialValue: number, options: NumberPropertyOptions = {}) {
    requireOptions(options, ['range', 'integer', 'units', 'equals', 'validate', 'allowedValues']);
    const { range = UNBOUNDED, integer = false, units, validate } = options;
    super(initialValue, {
      ...options,
      validate: (value) => rangeError(value, currentRange(range), integer) ?? validate?.(value),
    });
    this.integer = integer;
    this.units = units;
    this.#range = range;
    if (range instanceof ReadonlyProperty) {
      this.node = derivedNode(() => this.#nearest(read(this.cell) as number), options.equals);
      this.onDispose(keepInRange(new WeakRef(this), range));
    }
  }

  /** The range as it is now. A derived property or effect that reads it depends on it. */
  get range(): Range {
    return currentRange(this.#range);
  }

  /** Changes both as one, or neither. The range must be a writable property. */
  setValueAndRange(value: number, range: Range): void {
    const target = this.#range;
    if (!(target instanceof WritableProperty))
      throw new ValidationError('the range is not a writable property');
    const old = untracked(() => this.range);
    batch(() => {
      target.set(currentRange(range));
      try {
        this.set(value);
      } catch (error) {
        target.set(old);
        throw error;
      }
    });
  }

  /** Goes to the initial value, or as near as the range now allows. It leaves the range alone. */
  override reset(): void {
    if (this.node === this.cell) super.reset();
    else this.setUnchecked(this.initialValue);
  }

  #nearest(value: number): number {
    const { min, max } = this.range;
    return this.integer ? clamp(value, Math.ceil(min), Math.floor(max)) : clamp(value, min, max);
  }
}

function rangeError(value: number, { min, max }: Range, integer: boolean): Verdict {
  if (typeof value !== 'number' || Number.isNaN(value)) return 'it must be a number';
  if (integer && !Number.isInteger(value)) return 'it must be a whole number';
  return value < min || value > max ? `it must be from ${min} to ${max}` : undefined;
}

/** Makes a forced move last when the range widens again. A shared range must not keep its numbers alive. */
function keepInRange(target: WeakRef<NumberProperty>, range: ReadonlyProperty<Range>): () => void {
  const off = range.onChange(() => {
    const property = target.deref();
    if (property) property.setUnchecked(property.value);
    else off();
  });
  return off;
}
