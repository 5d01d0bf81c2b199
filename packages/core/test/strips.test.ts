import * as core from '@grid/core';
import { kernelPath } from '@grid/core/kernel';
import { afterEach, describe, expect, it } from 'vitest';
import { hills, largestDifference, onEveryPath, sameBytes } from '@grid/tooling/on-every-path';
import { horizonLimits } from '../src/terrain/horizon.js';
import { runningPool } from '../src/threads/threads.js';
import { expectClose } from './support.js';

const limits = { ...horizonLimits };
afterEach(() => {
  Object.assign(horizonLimits, limits);
  core.configureThreads({});
});

describe.runIf(kernelPath() === 'simd')('on both kernel paths and any number of threads', () => {
  it('gives the same terrain measures and blurs', async () => {
    const [holed, whole] = [hills(Float64Array, 601, 439), hills(Float32Array, 601, 439, 1, false)];
    const cellSize = { x: 20, y: 30 };
    const { plain, simd } = await onEveryPath(() =>
      [
        ...['slope', 'aspect', 'hillshade', 'surfaceNormals', 'normalMap'].map((name) =>
          core[name](holed, { cellSize }),
        ),
        core.castShadows(holed, { cellSize, azimuth: 100, altitude: 10 }),
        core.ambientOcclusion(holed, { cellSize, directions: 3 }),
        core.gaussianBlur(whole, 3, { edge: 'repeat' }),
      ].map(({ data }) => data),
    );
    for (const [i, expected] of plain.entries()) {
      expect(largestDifference(simd[0][i], expected)).toBeLessThan(
        expected instanceof Float32Array ? 1e-4 : 1e-12,
      );
      expect(simd.every((results) => sameBytes(results[i], simd[0][i]))).toBe(true);
    }
  });
});

it('starts no workers for small tiles, however many', () => {
  core.configureThreads({ count: 2 });
  const tile = hills(Float32Array, 130, 130, 1, false);
  for (let i = 0; i < 8; i++) {
    core.castShadows(tile);
    core.ambientOcclusion(tile, { directions: 4 });
    core.gaussianBlur(tile, 2);
  }
  expect(runningPool()).toBeUndefined();
});

it.each([Float32Array, Float64Array, Int16Array])(
  'finds horizons on a grid that no arena holds: %o',
  (Type) => {
    const grid = hills(Type, 151, 37);
    const measure = () => [
      core.castShadows(grid, { azimuth: 200, altitude: 50, cellSize: 9 }),
      core.castShadows(grid, { azimuth: 70, softness: 20, cellSize: 9 }),
      core.ambientOcclusion(grid, { directions: 7 }),
      core.ambientOcclusion(grid, { directions: 3, radius: 5 }),
    ];
    const expected = measure();
    horizonLimits.arenaBytes = 0;
    for (const [i, result] of measure().entries()) expectClose(result, expected[i], 1e-7);
  },
);

it.each([
  [0, NaN],
  [131_071, 3e38],
  [601 * 439 - 1, NaN],
])('blurs float32 as float64 where value %d is %d, also in place', (index, value) => {
  const grid = core.Grid.wrap(hills(Float32Array, 601, 439, 1, false));
  grid.data[index] = value;
  const expected = core.gaussianBlur({ ...grid, data: Float64Array.from(grid.data) }, 0.5, {
    dtype: 'float32',
  });
  expect(largestDifference(core.gaussianBlur(grid, 0.5, { out: grid }).data, expected.data)).toBe(0);
});

it('reports the progress of ambientOcclusion, and leaves `out` alone if that throws', () => {
  const grid = hills(Float32Array, 40, 30);
  const fractions = [];
  core.ambientOcclusion(grid, { directions: 4, onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual([0.25, 0.5, 0.75, 1]);
  const out = core.Grid.wrap({ width: 40, height: 30, data: new Float32Array(1200).fill(7) });
  expect(() => core.ambientOcclusion(grid, { out, onProgress: () => expect.fail('stop') })).toThrow('stop');
  expect(out.data.every((value) => value === 7)).toBe(true);
});

describe('fitPlane', () => {
  it('leaves residuals that are orthogonal to 1, x and y', () => {
    const grid = core.Grid.wrap(hills(Float64Array, 61, 43));
    const { origin, perColumn, perRow } = core.fitPlane(grid);
    for (const weight of [() => 1, (x) => x, (_, y) => y]) {
      const weighted = core.map(grid, (z, x, y) => weight(x, y) * (z - origin - perColumn * x - perRow * y));
      expect(core.stats(weighted).mean).toBeCloseTo(0, 9);
    }
  });

  it('takes the gentlest plane through a line, and needs a cell with data', () => {
    const diagonal = { width: 2, height: 2, data: Float64Array.of(1, NaN, NaN, 6) };
    expect(core.fitPlane(diagonal, { cellSize: { x: 1, y: 2 } })).toEqual({
      origin: 1,
      perColumn: 1,
      perRow: 4,
    });
    expect(core.fitPlane({ width: 1, height: 1, data: [3] })).toEqual({ origin: 3, perColumn: 0, perRow: 0 });
    expect(() => core.fitPlane({ width: 1, height: 1, data: [NaN] })).toThrow(core.DomainError);
  });
});
