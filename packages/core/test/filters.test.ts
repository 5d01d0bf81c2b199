import * as core from '@grid/core';
import {
  boxBlur,
  correlate,
  DomainError,
  fillNoData,
  gaussianBlur,
  Grid,
  medianFilter,
  sobel,
} from '@grid/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyGrid, expectClose, expectRows, forAll, gridOf, noisy } from './support.js';

const EVEN = gridOf('1 -2 0 3 / 4 1 -5 2');
const anyEdge = fc.constantFrom('clamp', 'repeat', 'mirror', 'none', 3, -0.5);
const total = (values) => values.reduce((a, b) => a + b, 0);

/** Walks back onto the axis one bounce at a time, independently of the library's arithmetic. */
function onAxis(i, size, edge) {
  while (i < 0 || i >= size) {
    if (edge === 'clamp') return i < 0 ? 0 : size - 1;
    if (edge === 'repeat') i += i < 0 ? size : -size;
    else if (edge === 'mirror') i = i < 0 ? -1 - i : 2 * size - 1 - i;
    else return -1;
  }
  return i;
}

/** A filter by its definition. `summarize` gets the window row by row, and the centre. */
function byDefinition(grid, { width, height = width }, edge, summarize) {
  return Grid.generate({ ...grid, dtype: 'float64' }, (x, y, c) => {
    const window = Array.from({ length: width * height }, (_, i) => {
      const column = onAxis(x + (i % width) - (width >> 1), grid.width, edge);
      const row = onAxis(y + Math.floor(i / width) - (height >> 1), grid.height, edge);
      return column >= 0 && row >= 0 ? grid.get(column, row, c) : Number(edge);
    });
    return Number.isNaN(grid.get(x, y, c)) ? NaN : summarize(window, grid.get(x, y, c));
  });
}

const weightedMean = (weights) => (window) =>
  total(window.map((value, i) => value * weights[i] || 0)) /
  total(window.map((value, i) => (Number.isNaN(value) ? 0 : weights[i])));

describe('filters', () => {
  // From scipy.ndimage.
  it.each([
    ['convolve', [EVEN], '13 -3 45 8 / 49 31 -3 38 / -1 14 33 -2'],
    ['correlate', [EVEN], '44 -11 30 23 / 36 8 -19 34 / 20 34 39 16'],
    [
      'convolve',
      [
        [
          [1, 2],
          [3, 6],
        ],
        { edge: 'repeat' },
      ],
      '24 51 58 59 / 29 58 70 35 / 67 51 24 50',
    ],
    ['sobel', [{ direction: 'x' }], '15 12 10 13 / 9 13 1 -3 / 0 -9 -11 -2'],
    ['sobel', [{ direction: 'y' }], '-5 2 8 -5 / 19 7 -7 -19 / 24 5 -15 -14'],
    ['laplacian', [], '3 -9 16 -10 / 11 8 -26 7 / -8 -7 14 1'],
    ['medianFilter', [1], '1 2 5 8 / 3 3 4 4 / 6 6 3 2'],
    ['medianFilter', [2, { edge: 'clamp' }], '1 2 4 5 / 2 3 4 4 / 6 4 3 2'],
    ['boxBlur', [2], '3.4 3.56 4.24 4.8 / 3.88 3.84 4.16 4.12 / 3.92 3.8 4 4.28'],
    ['minimumFilter', [1, { edge: 2 }], '0 0 2 2 / 0 0 1 1 / 0 0 1 1'],
  ])('%s agrees with SciPy, case %#', (name, args, expected) => {
    expectClose(core[name](gridOf('1 5 2 8 / 0 3 9 4 / 7 6 1 2'), ...args), gridOf(expected), 1e-10);
  });

  it.each([
    ['boxBlur', (values) => total(values) / values.length],
    ['minimumFilter', (values) => Math.min(...values)],
    ['maximumFilter', (values) => Math.max(...values)],
    [
      'medianFilter',
      (values) => (values.sort((a, b) => a - b)[(values.length - 1) >> 1] + values[values.length >> 1]) / 2,
    ],
  ])('%s follows its definition at every edge, radius and dtype', (name, summarize) => {
    const check = (grid, radius, edge) => {
      const expected = byDefinition(grid, { width: 2 * radius + 1 }, edge, (window) =>
        summarize(window.filter((value) => !Number.isNaN(value))),
      );
      expectClose(core[name](grid, radius, { edge, dtype: 'float64' }), expected, 1e-10);
    };
    forAll(anyGrid(), fc.nat(9), anyEdge, check);
    forAll(anyGrid({ dtypes: ['uint8', 'float32'], holes: [0], most: 14 }), fc.nat(2), anyEdge, check);
  });

  it('gaussianBlur follows its definition, also when the kernel is larger than the grid', () => {
    forAll(anyGrid(), fc.constantFrom(0.3, 1, 2.4), anyEdge, (grid, sigma, edge) => {
      const radius = Math.round(4 * sigma);
      const bell = Grid.generate({ width: 2 * radius + 1, height: 2 * radius + 1 }, (x, y) =>
        Math.exp(-((x - radius) ** 2 + (y - radius) ** 2) / (2 * sigma ** 2)),
      );
      expectClose(
        gaussianBlur(grid, sigma, { edge, dtype: 'float64' }),
        byDefinition(grid, bell, edge, weightedMean(bell.data)),
        1e-10,
      );
    });
  });

  it('gaussianBlur in float32 stays within a few roundings, and keeps flat ground flat', () => {
    forAll(
      anyGrid({ most: 40, dtypes: ['float32'], holes: [0] }),
      fc.constantFrom(0, 0.3, 1, 4, 16),
      anyEdge,
      (grid, sigma, edge) => {
        expectClose(
          gaussianBlur(grid, sigma, { edge }),
          gaussianBlur(grid, sigma, { edge, dtype: 'float64' }),
          4 * 100 * 2 ** -23,
        );
      },
    );
    for (const fill of [1234.567, -3e38]) {
      const flat = Grid.create({ width: 21, height: 9, dtype: 'float32', fill });
      expect(gaussianBlur(flat, 3)).toEqual(flat);
    }
  });

  it('correlate follows its definition for dense, separable and zero-sum kernels', () => {
    const kernels = fc
      .tuple(anyGrid({ least: 1, most: 8, channels: 1, dtypes: ['int8'] }), fc.nat(3))
      .map(([weights, kind]) =>
        core.map(
          weights,
          (weight, x, y) =>
            [
              weight,
              Math.abs(weight) + 1,
              weights.get(x, 0) * weights.get(0, y),
              weight - weights.get(weights.width - 1 - x, y),
            ][kind] / 64,
        ),
      );
    forAll(anyGrid(), kernels, anyEdge, (grid, kernel, edge) => {
      const weights = [...kernel.data];
      const hasOneSign = weights.some((weight) => weight > 0) !== weights.some((weight) => weight < 0);
      const expected = byDefinition(grid, kernel, edge, (window, centre) =>
        hasOneSign
          ? total(weights) * weightedMean(weights)(window)
          : total(window.map((value, i) => weights[i] * (Number.isNaN(value) ? centre : value))),
      );
      expectClose(correlate(grid, kernel, { edge, dtype: 'float64' }), expected, 1e-6);
    });
  });

  it('convolve turns one bright cell into the kernel', () => {
    expectRows(
      core.convolve(gridOf('0 0 0 / 0 1 0 / 0 0 0'), gridOf('1 2 3 / 4 5 6 / 7 8 0'), { edge: 0 }),
      '1 2 3 / 4 5 6 / 7 8 0',
    );
  });

  it('keeps the dtype, rounding and saturating', () => {
    expect(correlate(gridOf('1 100 200', { dtype: 'uint8' }), [[1.5]]).data).toEqual(
      Uint8Array.of(2, 150, 255),
    );
    expect(() => boxBlur(gridOf('1 NaN'), 1, { dtype: 'uint8' })).toThrow(DomainError);
  });

  it('leaves an integer out as it was when NaN arises midway', () => {
    const out = gridOf('9 / 9 / 9 / 9', { dtype: 'uint8' });
    expect(() => boxBlur(gridOf('1 / 1 / Infinity / -Infinity'), 1, { out })).toThrow(DomainError);
    expectRows(out, '9 / 9 / 9 / 9');
  });

  it('lets a huge or infinite value leave no trace beyond its window', () => {
    expectRows(boxBlur(gridOf('Infinity 3 3 3 3 3'), 1), 'Infinity Infinity 3 3 3 3');
    expect(boxBlur(gridOf('-3e38 3 3 3 3 3'), 1).get(4, 0)).toBe(3);
  });

  it('sobel gives the length of the gradient, and no false edge at a hole', () => {
    expect(sobel(Grid.generate({ width: 5, height: 4 }, (x, y) => 3 * x + 4 * y)).get(2, 1)).toBe(40);
    expectRows(sobel(gridOf('7 7 7 / 7 NaN 7'), { edge: 'none' }), '0 0 0 / 0 NaN 0');
  });

  it('takes a huge radius, and refuses bad ones', () => {
    expectClose(gaussianBlur(gridOf('1 2 6'), 10_000), [3, 3, 3], 1e-6);
    expectClose(boxBlur(gridOf('1 2 6'), 1e6, { edge: 'none' }), [3, 3, 3], 1e-12);
    expect(() => boxBlur(gridOf('1'), 1.5)).toThrow('not 1.5');
    expect(() => medianFilter(gridOf('1'), 501)).toThrow(core.LimitError);
    expect(() => correlate(gridOf('1'), [[NaN]])).toThrow('must be finite');
    expect(() => correlate(gridOf('1'), [])).toThrow('at least one weight');
  });
});

describe('fillNoData', () => {
  it('restores a harmonic surface under a large hole', () => {
    const surface = Grid.generate({ width: 131, height: 90 }, (x, y) => 1000 + x - 2 * y + 0.01 * x * y);
    const holed = core.fill(surface, NaN, { region: { x: 3, y: 5, width: 120, height: 80 } });
    expectClose(fillNoData(holed), surface, 1e-7);
  });

  it('keeps the data, and makes each filled value the mean of its neighbours', () => {
    forAll(anyGrid({ least: 1, most: 20, dtypes: ['float64'], holes: [0.1, 0.9] }), anyEdge, (grid, edge) => {
      core.setRegion(grid, noisy({ width: 1, height: 1, channels: grid.channels }), { x: 0, y: 0 });
      const filled = fillNoData(grid, { edge });
      const around = (x, y, channel) =>
        core.neighborValues(filled, x, y, { shape: 'diamond', edge, channel });
      expectClose(
        filled,
        core.map(grid, (value, ...at) =>
          Number.isNaN(value) ? total(around(...at)) / around(...at).length : value,
        ),
        1e-8,
      );
      expect(core.includes(filled, NaN)).toBe(false);
    });
  });

  it('says when there is nothing to fill from', () => {
    expect(() => fillNoData(gridOf('NaN NaN'))).toThrow('no data to fill from');
    expect(() => fillNoData(gridOf('NaN Infinity'))).toThrow(DomainError);
  });
});
