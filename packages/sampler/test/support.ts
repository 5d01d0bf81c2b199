import { createRandom, Grid } from '@grid/core';
import fc from 'fast-check';
import { expect } from 'vitest';

export const DTYPES = [
  'uint8',
  'uint8clamped',
  'int8',
  'uint16',
  'int16',
  'uint32',
  'int32',
  'float32',
  'float64',
];
export const SAMPLE_FILTERS = ['nearest', 'bilinear', 'bicubic'];
export const RESIZE_FILTERS = [...SAMPLE_FILTERS, 'area', 'lanczos3'];

export const side = (max = 12) => fc.integer({ min: 1, max });
export const seeds = fc.integer({ min: 0, max: 1e6 });

/** Values from 0 to `max`, of which the share `holes` is no-data. */
export function noise({ seed = 1, max = 100, holes = 0, ...shape }) {
  const random = createRandom({ seed });
  return Grid.generate(shape, () => (random() < holes ? NaN : max * random()));
}

export const whiteBesideClear = (dtype = 'uint8', white = 255) =>
  Grid.from([[white, white, white, white, 0, 0, 0, 0]], { dtype, channels: 4 });

export const checker = (size, dtype = 'uint8', white = 255) =>
  Grid.generate({ width: size, height: size, dtype }, (x, y) => ((x + y) % 2) * white);

/** NaN matches only NaN. */
export function expectClose(actual, expected, tolerance = 1e-11) {
  expect(actual.length).toBe(expected.length);
  const at = Array.from(actual).findIndex(
    (value, i) => !Object.is(value, expected[i]) && !(Math.abs(value - expected[i]) <= tolerance),
  );
  if (at >= 0) expect.fail(`value ${at} is ${actual[at]}, not ${expected[at]} ± ${tolerance}`);
}
