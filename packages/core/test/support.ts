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

/** Rows from a picture in text: `rows('1 2 / 3 4')`. */
export const rows = (text) => text.split('/').map((row) => row.trim().split(/ +/).map(Number));
export const gridOf = (text, options?) => Grid.from(rows(text), options);
export const expectRows = (grid, text) => expect(grid.toRows()).toEqual(rows(text));

/** Values from −100 to 100, as far as the dtype allows, with a share of holes in a float grid. */
export function noisy({ seed = 1, holes = 0, ...shape }) {
  const random = createRandom({ seed });
  const mayHaveHoles = (shape.dtype ?? 'float64').startsWith('float');
  return Grid.generate(shape, () => (random() < holes && mayHaveHoles ? NaN : 200 * random() - 100));
}

export function anyGrid({ least = 0, most = 9, channels = 3, dtypes = DTYPES, holes = [0, 0.2] } = {}) {
  const size = fc.integer({ min: least, max: most });
  return fc
    .record({
      width: size,
      height: size,
      channels: fc.integer({ min: 1, max: channels }),
      dtype: fc.constantFrom(...dtypes),
      seed: fc.nat(),
      holes: fc.constantFrom(...holes),
    })
    .map(noisy);
}

export const forAll = (...args) => fc.assert(fc.property(...args), { numRuns: 60 });

/** Equal within an absolute tolerance, with NaN in the same places. */
export function expectClose(actual, expected, tolerance = 0) {
  const [a, b] = [actual.data ?? actual, expected.data ?? expected];
  expect(a.length).toBe(b.length);
  const wrong = Array.from(a).findIndex(
    (value, i) => !(Object.is(value + 0, b[i] + 0) || Math.abs(value - b[i]) <= tolerance),
  );
  expect(wrong, `${a[wrong]} against ${b[wrong]}`).toBe(-1);
}
