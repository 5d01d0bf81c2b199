import { BoundsError, DomainError, ValidationError } from '@grid/core';
import { describeValue, requireSize } from '@grid/core/kernel';

export interface EigenSelection {
  /** Only `count` values, from number `first` in ascending order. A negative `first` counts from the end. */
  readonly indices?: { readonly first: number; readonly count: number };
  /** Only the values with min ≤ λ ≤ max. A side that is left out is open. */
  readonly interval?: { readonly min?: number; readonly max?: number };
}

/** Checks a selection among n values, and gives the function that finds its range once they are known. */
export function selector(
  n: number,
  { indices, interval }: EigenSelection,
): (ascending: Float64Array) => [start: number, end: number] {
  if (indices && interval) throw new ValidationError('give either indices or interval, not both');
  if (indices) {
    const first = indices.first < 0 ? indices.first + n : indices.first;
    const end = first + requireSize('count', indices.count);
    if (Number.isInteger(first) && first >= 0 && end <= n) return () => [first, end];
    throw new BoundsError(
      `there are no ${indices.count} eigenvalues from number ${indices.first} among ${n}`,
    );
  }
  if (interval === undefined) return () => [0, n];
  const { min = -Infinity, max = Infinity } = interval;
  if (!(min <= max))
    throw new DomainError(`${describeValue(min)} to ${describeValue(max)} is not an interval`);
  return (values) => [
    values.findLastIndex((value) => value < min) + 1,
    values.findLastIndex((value) => value <= max) + 1,
  ];
}
