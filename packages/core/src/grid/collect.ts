import { createArray, type Dtype, integerRange, type NumericArray, storable } from './dtype.js';
import { countValues, createPlainArray, type GridData, type Shape } from './shape.js';

export interface StorageOptions {
  readonly dtype?: Dtype;
  /** Keeps the values in a plain array even if all are numbers, so that any value can be set later. */
  readonly plain?: boolean;
}

/** Storage that is left to the values. */
export interface PlainOption {
  readonly dtype?: undefined;
  readonly plain?: false;
}

/** The array that values of type `V` end up in: `Numbers` if all are numbers, and otherwise a plain one. */
export type DataFor<V, Numbers extends NumericArray = Float64Array> = [V] extends [number]
  ? Numbers
  : [Extract<V, number>] extends [never]
    ? V[]
    : V[] | Numbers;

const BATCH = 1024;

/** Calls `valueAt` in storage order. Without a dtype, the first value that is no number makes the data plain. */
export function collect(
  shape: Shape,
  { dtype, plain }: StorageOptions,
  valueAt: (x: number, y: number, channel: number) => unknown,
  defaultDtype: 'float32' | 'float64' = 'float64',
): GridData {
  const count = countValues(shape);
  const { width, channels = 1 } = shape;
  let list = plain ? createPlainArray(count) : undefined;
  const numbers = createArray(dtype ?? defaultDtype, plain ? 0 : count);
  const rounds = dtype && integerRange(dtype);
  // Writing through a batch keeps the loop to one kind of array.
  const batch = new Float64Array(Math.min(count, BATCH));
  for (let start = 0, x = 0, y = 0, channel = 0; start < count; start += BATCH) {
    const length = Math.min(BATCH, count - start);
    for (let i = 0; i < length; i++) {
      const value = valueAt(x, y, channel);
      if (list) list[start + i] = value;
      else if (typeof value === 'number' && !rounds) batch[i] = value;
      else if (dtype) batch[i] = storable(value as number, dtype);
      else {
        list = createPlainArray(count);
        for (let j = 0; j < start + i; j++) list[j] = j < start ? numbers[j] : batch[j - start];
        list[start + i] = value;
      }
      if (++channel < channels) continue;
      channel = 0;
      if (++x < width) continue;
      x = 0;
      y++;
    }
    if (!list) numbers.set(length < batch.length ? batch.subarray(0, length) : batch, start);
  }
  return list ?? numbers;
}
