import { requireOptions } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import {
  type Chosen,
  type NumericData,
  numericGrid,
  RESULT_OPTIONS,
  type ResultOptions,
  type SameDtype,
} from '../grid/arguments.js';
import { integerRange, type NumericArray } from '../grid/dtype.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { type ComputedData, elementwise, type Operand } from './elementwise.js';
import { Operation } from './operation.js';

/** The array that results from a bitwise operation, which keeps the first grid's dtype and saturates. */
export type BitsData<D extends NumericData, O> = Chosen<O, SameDtype<D>>;

const WORD_RANGE = [-2147483648, 4294967295] as const;

function requireWhole(operand: Operand, [min, max]: readonly [number, number]): Operand {
  const checked = typeof operand === 'number' ? operand : numericGrid(operand);
  const range = typeof checked === 'number' ? undefined : integerRange(checked.dtype);
  if (range && range[0] >= min && range[1] <= max) return checked;
  for (const value of typeof checked === 'number' ? [checked] : checked.data) {
    if (!(Number.isInteger(value) && value >= min && value <= max)) {
      throw new DomainError(`this bitwise operation needs whole numbers from ${min} to ${max}, not ${value}`);
    }
  }
  return checked;
}

function bitwise<D extends NumericArray>(
  operation: Operation,
  grid: GridLike<NumericData>,
  other: Operand,
  options?: ResultOptions,
): Grid<D> {
  const source = numericGrid(grid);
  const range = operation === Operation.shiftRight ? ([0, 32] as const) : WORD_RANGE;
  return elementwise(
    operation,
    [requireWhole(source, WORD_RANGE), requireWhole(other, range)],
    options,
    source.dtype,
  );
}

/** The bits set in both, in two's complement. Values must be whole and fit 32 bits. */
export function bitwiseAnd<D extends NumericData, O extends ResultOptions = object>(
  grid: GridLike<D>,
  other: Operand,
  options?: O,
): Grid<BitsData<D, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return bitwise(Operation.bitAnd, grid, other, options);
}

/** The bits set in either. */
export function bitwiseOr<D extends NumericData, O extends ResultOptions = object>(
  grid: GridLike<D>,
  other: Operand,
  options?: O,
): Grid<BitsData<D, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return bitwise(Operation.bitOr, grid, other, options);
}

/** The bits set in exactly one. */
export function bitwiseXor<D extends NumericData, O extends ResultOptions = object>(
  grid: GridLike<D>,
  other: Operand,
  options?: O,
): Grid<BitsData<D, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return bitwise(Operation.bitXor, grid, other, options);
}

/** Halves each value 0 to 32 times, rounding down. */
export function shiftRight<D extends NumericData, O extends ResultOptions = object>(
  grid: GridLike<D>,
  other: Operand,
  options?: O,
): Grid<BitsData<D, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return bitwise(Operation.shiftRight, grid, other, options);
}

/** Like JavaScript's `>>>`: reads each value as 32 unsigned bits, and halves it 0 to 32 times. The result is uint32. */
export function shiftRightUnsigned<O extends ResultOptions = object>(
  grid: GridLike<NumericData>,
  bits: Operand,
  options?: O,
): Grid<Chosen<O, Uint32Array>> {
  requireOptions(options, RESULT_OPTIONS);
  const words = elementwise(Operation.modulo, [requireWhole(numericGrid(grid), WORD_RANGE), 2 ** 32], {
    dtype: 'uint32',
  });
  return bitwise(Operation.shiftRight, words, bits, options);
}

/** Flips every bit: 255 − value in uint8, and −1 − value in signed and float grids. */
export function bitwiseNot<D extends NumericData, O extends ResultOptions = object>(
  grid: GridLike<D>,
  options?: O,
): Grid<BitsData<D, O>> {
  requireOptions(options, RESULT_OPTIONS);
  const [min, max] = integerRange(numericGrid(grid).dtype) ?? [-1, 0];
  return bitwise(Operation.bitXor, grid, min + max, options);
}

/** Doubles each value 0 to 32 times. As with `multiply`, the result is a float, so no bit is lost. */
export function shiftLeft<
  G extends GridLike<NumericData>,
  B extends Operand,
  O extends ResultOptions = object,
>(grid: G, bits: B, options?: O): Grid<ComputedData<G | B, O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(
    Operation.shiftLeft,
    [requireWhole(grid, WORD_RANGE), requireWhole(bits, [0, 32])],
    options,
  );
}
