import { requireGivenOptions, requireInteger, requireOptions } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import {
  floatDtype,
  type NumericData,
  numericGrid,
  RESULT_OPTIONS,
  type ResultOptions,
} from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { type ComputedData, elementwise, type Operand } from './elementwise.js';
import { Operation } from './operation.js';

/**
 * a + b, value by value. The result is float32 if every grid is, and otherwise float64.
 *
 * @example
 * add(grid, 1);
 * add(grid, Grid.from([[10, 20, 30]]), { out: grid }); // one row, added to every row in place
 */
export function add<A extends Operand, B extends Operand, O extends ResultOptions = object>(
  a: A,
  b: B,
  options?: O,
): Grid<ComputedData<A | B, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.add, [a, b], options);
}

/** a − b, value by value. */
export function subtract<A extends Operand, B extends Operand, O extends ResultOptions = object>(
  a: A,
  b: B,
  options?: O,
): Grid<ComputedData<A | B, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.subtract, [a, b], options);
}

/** a · b, value by value. */
export function multiply<A extends Operand, B extends Operand, O extends ResultOptions = object>(
  a: A,
  b: B,
  options?: O,
): Grid<ComputedData<A | B, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.multiply, [a, b], options);
}

/** a / b, value by value. Division by zero gives ±Infinity or NaN. */
export function divide<A extends Operand, B extends Operand, O extends ResultOptions = object>(
  a: A,
  b: B,
  options?: O,
): Grid<ComputedData<A | B, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.divide, [a, b], options);
}

/** The remainder of a / b, with the sign of b: −1 modulo 360 is 359. */
export function modulo<A extends Operand, B extends Operand, O extends ResultOptions = object>(
  a: A,
  b: B,
  options?: O,
): Grid<ComputedData<A | B, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.modulo, [a, b], options);
}

/** a to the power b, value by value. */
export function power<A extends Operand, B extends Operand, O extends ResultOptions = object>(
  a: A,
  b: B,
  options?: O,
): Grid<ComputedData<A | B, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.power, [a, b], options);
}

/** The lesser of a and b, value by value; NaN where either is. */
export function minimum<A extends Operand, B extends Operand, O extends ResultOptions = object>(
  a: A,
  b: B,
  options?: O,
): Grid<ComputedData<A | B, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.minimum, [a, b], options);
}

/** The greater of a and b, value by value; NaN where either is. */
export function maximum<A extends Operand, B extends Operand, O extends ResultOptions = object>(
  a: A,
  b: B,
  options?: O,
): Grid<ComputedData<A | B, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.maximum, [a, b], options);
}

/** The magnitude of each value. */
export function abs<G extends GridLike<NumericData>, O extends ResultOptions = object>(
  grid: G,
  options?: O,
): Grid<ComputedData<G, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.abs, [grid], options);
}

/** Each value with its sign changed. */
export function negate<G extends GridLike<NumericData>, O extends ResultOptions = object>(
  grid: G,
  options?: O,
): Grid<ComputedData<G, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.negate, [grid], options);
}

/** Each value rounded down. */
export function floor<G extends GridLike<NumericData>, O extends ResultOptions = object>(
  grid: G,
  options?: O,
): Grid<ComputedData<G, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.floor, [grid], options);
}

/** Each value rounded up. */
export function ceil<G extends GridLike<NumericData>, O extends ResultOptions = object>(
  grid: G,
  options?: O,
): Grid<ComputedData<G, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.ceil, [grid], options);
}

/** The square root of each value; NaN for a negative one. */
export function sqrt<G extends GridLike<NumericData>, O extends ResultOptions = object>(
  grid: G,
  options?: O,
): Grid<ComputedData<G, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.sqrt, [grid], options);
}

export interface RoundOptions extends ResultOptions {
  /** Digits after the point, from −308 to 308. −2 rounds to hundreds. @defaultValue 0 */
  readonly digits?: number;
}

/** Rounds each value to a number of decimal digits, with halves away from zero. */
export function round<G extends GridLike<NumericData>, O extends RoundOptions = object>(
  grid: G,
  options?: O,
): Grid<ComputedData<G, O>> {
  requireOptions(options, ['digits', 'dtype', 'out']);
  if (typeof options === 'number') throw new DomainError(`give the digits as { digits: ${String(options)} }`);
  const digits = requireInteger('digits', options?.digits ?? 0);
  if (Math.abs(digits) > 308) throw new DomainError(`digits must be from -308 to 308, not ${digits}`);
  // Parsed, because `10 ** n` is not always the nearest float.
  const scale = Number(`1e${Math.abs(digits)}`);
  return elementwise(digits < 0 ? Operation.roundTens : Operation.round, [grid, scale], options);
}

export interface ClampOptions extends ResultOptions {
  /** @defaultValue -Infinity */
  readonly min?: Operand;
  /** @defaultValue Infinity */
  readonly max?: Operand;
}

/** Holds each value between `min` and `max`. No-data stays no-data. */
export function clamp<G extends GridLike<NumericData>, O extends ClampOptions>(
  grid: G,
  options: O,
): Grid<ComputedData<G, O>> {
  requireGivenOptions(options, ['min', 'max', 'dtype', 'out']);
  if (typeof options !== 'object') throw new DomainError('give the bounds as { min, max }');
  const { min = -Infinity, max = Infinity } = options;
  if (typeof min === 'number' && typeof max === 'number' && !(min <= max)) {
    throw new DomainError(`min must not be above max, but they are ${min} and ${max}`);
  }
  return elementwise(Operation.clamp, [grid, min, max], options, floatDtype(numericGrid(grid)));
}

/** Blends from a, at t = 0, to b, at t = 1. Both ends are exact. */
export function lerp<
  A extends Operand,
  B extends Operand,
  T extends Operand,
  O extends ResultOptions = object,
>(a: A, b: B, t: T, options?: O): Grid<ComputedData<A | B | T, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.lerp, [a, b, t], options);
}
