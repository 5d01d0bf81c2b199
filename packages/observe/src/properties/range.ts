import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { ReadonlyProperty } from './readonly-property.js';

/** The numbers from `min` to `max`, both included. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** A fixed range, or one that changes. */
export type RangeLike = Range | ReadonlyProperty<Range>;

/** The range as it is now, checked. */
export function currentRange(source: RangeLike): Range {
  const range = source instanceof ReadonlyProperty ? source.value : source;
  const { min, max } = range ?? {};
  if (typeof min === 'number' && typeof max === 'number' && min <= max) return range;
  throw new ValidationError(
    `a range needs numbers with min ≤ max, not min ${describeValue(min)} and max ${describeValue(max)}`,
  );
}

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}
