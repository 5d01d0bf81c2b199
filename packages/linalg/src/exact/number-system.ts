import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';

/** The arithmetic of a field, or of a ring without zero divisors. Values are never changed in place. */
export interface NumberSystem<T, Input = T> {
  /** As in "a matrix over the rationals". Two matrices can be combined where their systems have one name. */
  readonly name: string;
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  /** The exact quotient. Where the system has none, it throws a `DomainError`; it never rounds. */
  divide(a: T, b: T): T;
  equals(a: T, b: T): boolean;
  /** Checks and converts what a user writes as an entry. Without it, entries are taken as they are. */
  from?(input: Input | T): T;
  /** @defaultValue `String` */
  format?(value: T): string;
  /** Says that values do not grow, as in a finite field, so elimination may divide by its pivots. */
  readonly fixedSize?: boolean;
  /** For a system that rounds: a value's size. Elimination then takes the largest pivot, and counts noise as 0. */
  magnitude?(value: T): number;
}

export function requireNumberSystem(system: unknown): void {
  if (typeof (system as Partial<NumberSystem<unknown>> | undefined)?.add !== 'function')
    throw new ValidationError(`expected a number system, such as rationals, not ${describeValue(system)}`);
}

export function read<T, Input>(system: NumberSystem<T, Input>, input: Input | T): T {
  return system.from ? system.from(input) : (input as T);
}

export function spell<T>(system: NumberSystem<T, unknown>, value: T): string {
  return system.format?.(value) ?? String(value);
}
