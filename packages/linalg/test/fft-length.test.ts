import { fft, fftFrequencies, ifft, irfft, rfft } from '@grid/linalg/fft';
import { expect, it } from 'vitest';
import { uniform } from './support/matrices.js';
import { build, expectValues } from './support/reference.js';

it("gives NumPy's frequencies", () => {
  expectValues(fftFrequencies(4, { spacing: 0.5 }), [0, 0.5, -1, -0.5], 0);
  expectValues(fftFrequencies(5), [0, 0.2, 0.4, -0.4, -0.2], 0);
  expectValues(fftFrequencies(4, { real: true }), [0, 0.25, 0.5], 0);
  expect(() => fftFrequencies(4, { spacing: 0 })).toThrow('spacing must be above 0');
});

it.each([fft, ifft, rfft])('pads or cuts each transformed axis to a length', (transform) => {
  const a = uniform(3, 5),
    sized = (rows, cols) => build(rows, cols, (i, j) => (i < 3 && j < 5 ? a.at(i, j) : 0));
  expect(transform([1, 2, 3], { length: 5 })).toEqual(transform([1, 2, 3, 0, 0]));
  expect(transform(a, { length: 4 })).toEqual(transform(sized(4, 4)));
  expect(transform(a, { length: { rows: 2, cols: 8 } })).toEqual(transform(sized(2, 8)));
  expect(transform(a, { length: 7, per: 'row' })).toEqual(transform(sized(3, 7), { per: 'row' }));
  expect(transform(a, { length: 7, per: 'column' })).toEqual(transform(sized(7, 5), { per: 'column' }));
  expect(() => transform([1], { length: 1.5 })).toThrow(/length must be a whole number/);
});

it('pads both parts, and comes back with the same length', () => {
  expect(fft({ re: [1], im: [2] }, { length: 2 })).toEqual({
    re: Float64Array.of(1, 1),
    im: Float64Array.of(2, 2),
  });
  expectValues(irfft(rfft([1, 2, 3], { length: 5 }), { length: 5 }), [1, 2, 3, 0, 0], 1e-15);
});
