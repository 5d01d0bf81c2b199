import { requireOptions } from '../errors/checks.js';
import {
  type Chosen,
  type NumericData,
  numericGrid,
  RESULT_OPTIONS,
  type ResultOptions,
} from '../grid/arguments.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { type ComputedData, elementwise, type Operand } from './elementwise.js';
import { Operation } from './operation.js';

/** 1 for true and 0 for false, in uint8 unless the options `O` say otherwise. */
export type MaskData<O = object> = Chosen<O, Uint8Array>;

/** 1 where a < b. Like every ordering, it gives 0 at no-data. */
export function lessThan<O extends ResultOptions = object>(
  a: Operand,
  b: Operand,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.less, [a, b], options, 'uint8');
}

/** 1 where a ≤ b. */
export function lessOrEqual<O extends ResultOptions = object>(
  a: Operand,
  b: Operand,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.lessOrEqual, [a, b], options, 'uint8');
}

/** 1 where a > b. */
export function greaterThan<O extends ResultOptions = object>(
  a: Operand,
  b: Operand,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.less, [b, a], options, 'uint8');
}

/** 1 where a ≥ b. */
export function greaterOrEqual<O extends ResultOptions = object>(
  a: Operand,
  b: Operand,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.lessOrEqual, [b, a], options, 'uint8');
}

/** 1 where a = b. To compare two grids as a whole, use `equals`. */
export function equalTo<O extends ResultOptions = object>(
  a: Operand,
  b: Operand,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.equal, [a, b], options, 'uint8');
}

/** 1 where a ≠ b, and at no-data. */
export function notEqualTo<O extends ResultOptions = object>(
  a: Operand,
  b: Operand,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.notEqual, [a, b], options, 'uint8');
}

/** 1 where both are true. Every value but 0 and NaN is true. */
export function logicalAnd<O extends ResultOptions = object>(
  a: Operand,
  b: Operand,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.and, [a, b], options, 'uint8');
}

/** 1 where either is true. */
export function logicalOr<O extends ResultOptions = object>(
  a: Operand,
  b: Operand,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.or, [a, b], options, 'uint8');
}

/** 1 where exactly one is true. */
export function logicalXor<O extends ResultOptions = object>(
  a: Operand,
  b: Operand,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return elementwise(Operation.xor, [a, b], options, 'uint8');
}

/** 1 where a value is 0 or NaN. */
export function logicalNot<O extends ResultOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return logicalXor(grid, 1, options);
}

/** 1 where a value is NaN. */
export function isNoData<O extends ResultOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): Grid<MaskData<O>> {
  requireOptions(options, RESULT_OPTIONS);
  return notEqualTo(grid, grid, options);
}

/** Takes a where the mask is true, and b elsewhere. */
export function where<A extends Operand, B extends Operand, O extends ResultOptions = object>(
  mask: GridLike<NumericData>,
  a: A,
  b: B,
  options?: O,
): [A | B] extends [number] ? Grid<Chosen<O, Float64Array>> : Grid<ComputedData<A | B, O>>;
export function where(mask: GridLike<NumericData>, a: Operand, b: Operand, options?: ResultOptions): Grid {
  requireOptions(options, RESULT_OPTIONS);
  const dtypes = [a, b].flatMap((side) => (typeof side === 'number' ? [] : numericGrid(side).dtype));
  const isSingle = dtypes.length > 0 && dtypes.every((dtype) => dtype === 'float32');
  return elementwise(Operation.where, [mask, a, b], options, isSingle ? 'float32' : 'float64');
}
