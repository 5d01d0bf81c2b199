import { convolve, DomainError, Grid, ShapeError } from '@grid/core';
import { Matrix } from '@grid/linalg';
import { fft, fftConvolve, fftShift, ifft, ifftShift, irfft, rfft } from '@grid/linalg/fft';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sequence, uniform } from './support/matrices.js';
import { build, expectValues, product, scaled } from './support/reference.js';

/** The transform's matrix, from its definition. */
const fourier = (n) => ({
  re: build(n, n, (j, k) => Math.cos((2 * Math.PI * ((j * k) % n)) / n)),
  im: build(n, n, (j, k) => -Math.sin((2 * Math.PI * ((j * k) % n)) / n)),
});
const times = (a, b) => ({
  re: product(a.re, b.re).subtract(product(a.im, b.im)),
  im: product(a.re, b.im).add(product(a.im, b.re)),
});
const signal = (rows, cols) => ({ re: uniform(rows, cols), im: uniform(rows, cols, 2) });
const asVectors = ({ re, im }) => ({ re: re.data, im: im.data });
function expectParts(actual, expected, tolerance) {
  for (const part of ['re', 'im'])
    expectValues(actual[part].data ?? actual[part], expected[part].data ?? expected[part], tolerance);
}

it('agrees with the definition at every small length, and at primes and their multiples', () => {
  for (const n of [...sequence(70, (i) => i), 128, 134, 243, 257, 360, 512]) {
    const x = signal(1, n);
    expectParts(fft(asVectors(x)), times(x, fourier(n)), 1e-15 * n);
    expectParts(ifft(fft(asVectors(x))), x, 1e-14);
  }
});

it.each([65_536, 10_007, 30_030])("keeps Parseval's identity, and finds a pure tone, at length %d", (n) => {
  const { re, im } = fft(sequence(n, (j) => Math.cos((2 * Math.PI * ((77 * j) % n)) / n)));
  expectValues(
    re,
    sequence(n, (k) => (k === 77 || k === n - 77 ? n / 2 : 0)),
    1e-15 * n,
  );
  expect(re.reduce((sum, value, k) => sum + value ** 2 + im[k] ** 2, 0) / n / (n / 2)).toBeCloseTo(1, 13);
});

it('transforms rows, columns or both, complex or real', () => {
  const size = fc.oneof(fc.nat(20), fc.constant(67));
  fc.assert(
    fc.property(size, size, fc.constantFrom('row', 'column', undefined), (rows, cols, per) => {
      const x = signal(rows, cols);
      const across = per === 'column' ? x : times(x, fourier(cols));
      expectParts(fft(x, { per }), per === 'row' ? across : times(fourier(rows), across), 1e-12);
      expectParts(ifft(fft(x, { per }), { per }), x, 1e-14);

      const [half, whole] = [rfft(x.re, { per }), fft(x.re, { per })];
      const halve = (n) => n && (n >> 1) + 1;
      const kept = {
        row: 0,
        col: 0,
        rows: per === 'column' ? halve(rows) : rows,
        cols: per === 'column' ? cols : halve(cols),
      };
      expectParts(half, { re: whole.re.block(kept), im: whole.im.block(kept) }, 1e-12);
      expectValues(irfft(half, { per, length: per === 'column' ? rows : cols }).data, x.re.data, 1e-14);
    }),
  );
});

it('works in place, and checks its sizes', () => {
  const x = { re: Float64Array.of(1, 2, 3, 4), im: new Float64Array(4) };
  expect(fft(x, { out: x })).toBe(x);
  expectParts(x, { re: [10, -2, -2, -2], im: [0, 2, 0, -2] }, 0);
  expectValues(irfft(rfft([1, 2, 3, 4])), [1, 2, 3, 4], 0);
  expect(() => fft([1, 2], { out: x })).toThrow(ShapeError);
  expect(() => fft({ re: [1, 2], im: [1] })).toThrow(ShapeError);
  expect(() => irfft(x, { length: 9 })).toThrow(
    'a real signal of length 9 has 5 terms, but the spectrum has 4',
  );
});

it('shifts frequency 0 to the middle, and back', () => {
  expect([...fftShift([0, 1, 2, -2, -1])]).toEqual([-2, -1, 0, 1, 2]);
  expect(
    fftShift([
      [1, 2, 3],
      [4, 5, 6],
    ]).toRows(),
  ).toEqual([
    [6, 4, 5],
    [3, 1, 2],
  ]);
  expect(
    fftShift(
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      { per: 'column' },
    ),
  ).toEqual(
    Matrix.from([
      [4, 5, 6],
      [1, 2, 3],
    ]),
  );
  expect(ifftShift(fftShift(signal(5, 7)))).toEqual(signal(5, 7));
});

it('convolves as core does, at every edge and around holes', () => {
  const [size, edges] = [
    fc.integer({ min: 1, max: 12 }),
    fc.constantFrom('mirror', 'clamp', 'repeat', 'none', 3),
  ];
  fc.assert(
    fc.property(
      size,
      size,
      size,
      size,
      edges,
      fc.boolean(),
      fc.boolean(),
      (width, height, rows, cols, edge, hasHole, isAverage) => {
        const grid = Grid.wrap({ width, height, channels: 2, data: uniform(height, 2 * width).data });
        if (hasHole) grid.set(width >> 1, 0, NaN);
        const kernel = scaled(uniform(rows, cols, 3), 0.5)
          .add(Number(isAverage))
          .toRows();
        const expected = [...convolve(grid, kernel, { edge }).data].map((value) =>
          Number.isNaN(value) ? NaN : expect.closeTo(value, 9),
        );
        expect([...fftConvolve(grid, kernel, { edge }).data]).toEqual(expected);
      },
    ),
  );
  expect(fftConvolve(Grid.from([[100, 200]], { dtype: 'uint8' }), [[2]]).data).toEqual(
    Uint8Array.of(200, 255),
  );
  expect(() => fftConvolve(Grid.from([[Infinity]]), [[1]])).toThrow(DomainError);
});
