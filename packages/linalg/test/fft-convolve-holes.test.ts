import { convolve, createRandom, Grid } from '@grid/core';
import { fftConvolve } from '@grid/linalg/fft';
import { expect, it } from 'vitest';

it('gives no-data where every weight falls on no-data, as convolve does', () => {
  expect([...fftConvolve(Grid.from([[NaN, 5, NaN]]), [[0.5, 0, 0.5]]).data]).toEqual([NaN, NaN, NaN]);
  for (let seed = 0; seed < 60; seed++) {
    const random = createRandom({ seed });
    const grid = Grid.generate({ width: 6, height: 5 }, () => (random() < 0.6 ? NaN : random()));
    const kernel = Grid.generate(
      { width: 2 + (seed % 3), height: 1 + (seed % 2) },
      () => [0, 0, 1e-13, 1, 3][Math.floor(5 * random())],
    );
    const options = { edge: ['mirror', 'none', 2][seed % 3] };
    const expected = [...convolve(grid, kernel, options).data];
    expect([...fftConvolve(grid, kernel, options).data]).toEqual(
      expected.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9))),
    );
  }
});
