import { BoundsError, DomainError, ValidationError } from '@grid/core';
import { describeValue, requireSize } from '@grid/core/kernel';

export interface EigenSelection {
  /** Only `count` values, from number `first` in ascending order. A negative `first` counts from the end. */
  readonly indices?: { readonly first: number; readonly count: number };
  /** Only the values with min ≤ λ ≤ max. A side that is left out is open. */
  readonly interval?: { readonly min?: number; readonly max?: number };
}

/** Finds the selected range among ascending values, of which it asks for only a few. */
export type Selector = (ascending: Pick<Float64Array, 'at'>) => [start: number, end: number];

/** Checks a selection among n values, and gives the function that finds its range once they are known. */
export function selector(n: number, { indices, interval }: EigenSelection): Selector {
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
  return (values) => [countWhile(n, (i) => values.at(i)! < min), countWhile(n, (i) => values.at(i)! <= max)];
}

/** How many of the numbers from 0 to n − 1 pass a test that, once it fails, goes on failing. */
function countWhile(n: number, passes: (i: number) => boolean): number {
  let low = 0;
  for (let high = n; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
