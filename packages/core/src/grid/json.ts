import { type Dtype, dtypeOf } from './dtype.js';
import type { GridData, GridLike } from './shape.js';

/** A grid as plain JSON. */
export interface GridJson {
  readonly version: 1;
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly dtype: Dtype | 'plain';
  /** Values that JSON lacks are spelled `"NaN"`, `"Infinity"`, `"-Infinity"`, `"-0"` and `"undefined"`. */
  readonly data: unknown[];
  /** In a plain grid, the indices of the spelled values, which tells them from strings. */
  readonly spelled?: number[];
}

export function encodeJson({ width, height, channels, data }: Required<GridLike<GridData>>): GridJson {
  const dtype = dtypeOf(data) ?? 'plain';
  const spelled: number[] = [];
  const values = Array.from<unknown, unknown>(data, (value, i) => {
    const isSpelled =
      typeof value === 'number' ? !Number.isFinite(value) || Object.is(value, -0) : value === undefined;
    if (!isSpelled) return value;
    if (dtype === 'plain') spelled.push(i);
    return value === 0 ? '-0' : String(value);
  });
  return { version: 1, width, height, channels, dtype, data: values, ...(spelled.length > 0 && { spelled }) };
}
