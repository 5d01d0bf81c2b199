import { DomainError, ShapeError, ValidationError } from '../errors/errors.js';
import {
  apartFrom,
  type Chosen,
  chosenGrid,
  type NumericData,
  numericGrid,
  resultGrid,
  type ResultOptions,
} from '../grid/arguments.js';
import { type Dtype, integerRange, type NumericArray, storeValues } from '../grid/dtype.js';
import type { Grid } from '../grid/grid.js';
import { describeShape, type GridLike, sameShape } from '../grid/shape.js';
import { type Arena, withArena } from '../kernel/arena.js';
import { allocateStrip, STRIP, Transfer } from '../kernel/transfer.js';
import { bindOperations } from './kernels.js';
import { evaluate, Operation } from './operation.js';

/** A number, a grid, or a grid with one row, one column or one channel that is repeated to fit. */
export type Operand = number | GridLike<NumericData>;

/** float32 if every grid among `A` is, and float64 if one is not. */
export type FloatData<A extends Operand> = [Exclude<A, number>] extends [GridLike<Float32Array>]
  ? Float32Array
  : true extends (
        A extends GridLike<infer D> ? ([Extract<D, Float32Array>] extends [never] ? true : false) : false
      )
    ? Float64Array
    : Float32Array | Float64Array;

/** The array that results from arithmetic on operands `A` with options `O`. */
export type ComputedData<A extends Operand, O> = Chosen<O, FloatData<A>>;

/** A further operation on the result so far, with constants for b and c. */
export type Step = readonly [operation: Operation, b?: number, c?: number];

/** Up to this many values, setting up the arena costs more than it saves. */
const TINY = 64;

type Input = number | Grid;

/**
 * Applies an operation, and then any further steps, value by value. All arithmetic is in float64.
 * The public functions state the result's precise type, so it is left open here.
 */
export function elementwise<D extends NumericArray>(
  operation: Operation,
  operands: readonly Operand[],
  { dtype, out }: ResultOptions = {},
  defaultDtype?: Dtype,
  steps: readonly Step[] = [],
): Grid<D> {
  const inputs = operands.map((operand) => (typeof operand === 'number' ? operand : numericGrid(operand)));
  const grids = inputs.filter((input) => typeof input !== 'number');
  const shape = broadcastShape(grids);
  defaultDtype ??= grids.every((grid) => grid.dtype === 'float32') ? 'float32' : 'float64';
  const target = chosenGrid(shape, defaultDtype, { dtype, out });

  // Integers may refuse a NaN midway, and `out` must then be as it was.
  const mayFail = out && integerRange(target.dtype) && mayGiveNaN(operation, inputs);
  const result = mayFail ? resultGrid(shape, target.dtype, undefined) : target;
  const safe = out ? inputs.map((input) => safeToRead(input, result)) : inputs;
  const run = result.data.length <= TINY ? runTiny : runStrips;
  if (!run(operation, safe, steps, result)) {
    throw new DomainError(
      `the result has NaN, which a grid of ${target.dtype} cannot hold; give no-data a value first`,
    );
  }
  if (mayFail) target.data.set(result.data);
  return target as Grid<D>;
}

function broadcastShape(grids: readonly Grid[]): Grid {
  if (grids.length === 0) throw new ValidationError('at least one operand must be a grid');
  const fits = (size: number, full: number): boolean => size === full || size === 1;
  const shape = grids.find((full) =>
    grids.every(
      (grid) =>
        fits(grid.width, full.width) && fits(grid.height, full.height) && fits(grid.channels, full.channels),
    ),
  );
  if (shape) return shape;
  throw new ShapeError(
    `cannot combine ${grids.map(describeShape).join(' and ')}: sizes must match, or one grid be a single row, column or channel of the other`,
  );
}

function mayGiveNaN(operation: Operation, inputs: readonly Input[]): boolean {
  if (operation >= Operation.less && operation <= Operation.xor) return false;
  const keepsFinite = operation <= Operation.maximum && operation !== Operation.divide;
  const isFinite = (input: Input): unknown =>
    typeof input === 'number' ? Number.isFinite(input) : integerRange(input.dtype);
  return !(keepsFinite && inputs.every(isFinite));
}

/** Each strip is read before it is written, so only an input that is offset from the target needs a copy. */
function safeToRead(input: Input, target: Grid): Input {
  return typeof input === 'number' || input.data === target.data ? input : apartFrom(input, target);
}

function runTiny(
  operation: Operation,
  inputs: readonly Input[],
  steps: readonly Step[],
  target: Grid,
): boolean {
  const values = new Float64Array(target.data.length);
  const [a, b = 0, c = 0] = inputs;
  const read = (input: Input, i: number): number =>
    typeof input === 'number'
      ? input
      : input.data[input.data.length === values.length ? i : broadcastIndex(input, target, i)];
  for (let i = 0; i < values.length; i++) {
    values[i] = evaluate(operation, read(a, i), read(b, i), read(c, i));
    for (const [next, p = 0, q = 0] of steps) values[i] = evaluate(next, values[i], p, q);
  }
  if (integerRange(target.dtype) && values.includes(NaN)) return false;
  storeValues(target.data, 0, values);
  return true;
}

function broadcastIndex(input: Grid, { width, channels }: Grid, index: number): number {
  const cell = Math.floor(index / channels);
  const [x, y] = [cell % width, Math.floor(cell / width)];
  return ((y % input.height) * input.width + (x % input.width)) * input.channels + (index % input.channels);
}

function runStrips(
  operation: Operation,
  inputs: readonly Input[],
  steps: readonly Step[],
  target: Grid,
): boolean {
  const count = target.data.length;
  const capacity = Math.min(STRIP, count);
  return withArena(16 * (capacity + 16) * (5 + 2 * steps.length), (arena) => {
    const apply = bindOperations(arena);
    const constant = (value = 0): number => allocateStrip(arena, capacity).fill(value).byteOffset;

    const loaders: Loader[] = [];
    const [a, b = a, c = a] = inputs.map((input) => {
      if (typeof input === 'number') return constant(input);
      const strip = allocateStrip(arena, capacity);
      loaders.push(createLoader(arena, input, target, strip));
      return strip.byteOffset;
    });
    const further = steps.map(([code, p, q]) => [code, constant(p), constant(q)] as const);
    const result = typeof inputs[0] === 'number' ? constant() : a;
    const output = new Transfer(arena, target.data, capacity);
    for (let start = 0; start < count; start += capacity) {
      const length = Math.min(capacity, count - start);
      for (const load of loaders) load(start, length);
      if (operation !== Operation.copy) apply(operation, length, result, a, b, c);
      for (const [code, p, q] of further) apply(code, length, result, result, p, q);
      if (!output.write(start, length, result)) return false;
    }
    return true;
  });
}

/** Fills a strip with an operand's values for the result's indices from `start` on. */
type Loader = (start: number, length: number) => void;

function createLoader(arena: Arena, input: Grid, target: Grid, strip: Float64Array): Loader {
  if (sameShape(input, target)) {
    const transfer = new Transfer(arena, input.data, strip.length);
    return (start, length) => transfer.read(start, length, strip.byteOffset);
  }
  const values = input.dtype === 'float64' ? (input.data as Float64Array) : new Float64Array(input.data);
  const { width, channels } = target;
  const rowLength = width * channels;
  const step = input.width * input.channels;
  // Where each value of a result row lies in the operand's row.
  const offsets = Int32Array.from({ length: step === 1 ? 0 : rowLength }, (_, i) =>
    broadcastIndex(input, target, i),
  );
  return (start, length) => {
    for (let i = 0; i < length;) {
      const column = (start + i) % rowLength;
      const row = input.height === 1 ? 0 : ((start + i - column) / rowLength) * step;
      const run = Math.min(length - i, rowLength - column);
      if (step === 1) strip.fill(values[row], i, i + run);
      else if (step === rowLength && run > 32)
        strip.set(values.subarray(row + column, row + column + run), i);
      else for (let j = 0; j < run; j++) strip[i + j] = values[row + offsets[column + j]];
      i += run;
    }
  };
}
