import { type Dtype, Grid, type GridLike, type NumericArray } from '@grid/core';
import { countValues, createArray, dtypeOf } from '@grid/core/kernel';
import { expected, messageOf } from '../json.js';
import { fromBase64, toBase64 } from './base64.js';
import { array, codecType, compound, enumeration, number, record, string } from './built-in.js';
import type { Type } from './type.js';

function numeric(value: unknown): Grid {
  if (dtypeOf((value as Partial<GridLike> | null)?.data)) return Grid.wrap(value as GridLike);
  throw expected('a grid over a typed array', value);
}

function gridType(): Type<Grid> {
  const stored = record({
    width: number,
    height: number,
    channels: number,
    dtype: string,
    encoding: enumeration(['base64']),
    data: string,
  });
  return codecType<Grid>('grid', 'A numeric grid; its little-endian bytes are saved as base64', {
    validationError(value) {
      try {
        return void numeric(value);
      } catch (error) {
        return messageOf(error);
      }
    },
    toState(value) {
      const { width, height, channels, dtype, data } = numeric(value);
      const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
      return { width, height, channels, dtype, encoding: 'base64', data: toBase64(bytes) };
    },
    fromState(state) {
      const { width, height, channels, dtype, data } = stored.fromState(state);
      const empty = createArray(dtype as Dtype, 0);
      const { buffer } = fromBase64(data, countValues({ width, height, channels }) * empty.BYTES_PER_ELEMENT);
      const View = empty.constructor as new (buffer: ArrayBuffer) => NumericArray;
      return Grid.wrap({ width, height, channels, data: new View(buffer) });
    },
  });
}

export const grid = /* @__PURE__ */ gridType();

/** A grid of plain values, saved one by one. */
export function gridOf<T>(type: Type<T>): Type<Grid<T[]>> {
  const stored = record({ width: number, height: number, channels: number, data: array(type) });
  return compound<Grid<T[]>>('gridOf', [type], 'A grid of plain values', {
    toState: (value, context) => stored.toState(Grid.wrap(value), context),
    fromState: (state, context) => Grid.wrap(stored.fromState(state, context)),
  });
}
