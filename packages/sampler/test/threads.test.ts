import { kernelPath } from '@grid/core/kernel';
import { resize, warp } from '@grid/sampler';
import { describe, expect, it } from 'vitest';
import { hills, largestDifference, onEveryPath, sameBytes } from '@grid/tooling/on-every-path';

describe.runIf(kernelPath() === 'simd')('on both kernel paths and any number of threads', () => {
  it('warps by a matrix as by the function that undoes it', async () => {
    const grids = [
      hills(Float32Array, 601, 439),
      hills(Uint8Array, 301, 277, 4),
      hills(Int16Array, 301, 277),
    ];
    const shear = [
      [1, 0.25, -8],
      [0, 2, 4],
    ];
    const { plain, simd } = await onEveryPath(() => grids.map((grid) => warp(grid, shear).data));
    for (const [i, grid] of grids.entries()) {
      const expected = warp(grid, (x, y) => ({ x: x + 8 - (y - 4) / 8, y: (y - 4) / 2 })).data;
      for (const results of [plain, ...simd]) expect(largestDifference(results[i], expected)).toBe(0);
    }
  });

  it('resizes a large grid as it does a part of it', async () => {
    const grid = hills(Float32Array, 1402, 1202);
    const halve = ({ width, height, data }) =>
      resize({ width, height, data }, { width: width / 2, height: height / 2, filter: 'area' }).data;
    const part = halve({ width: 1402, height: 400, data: grid.data.subarray(0, 1402 * 400) });
    const { plain, simd } = await onEveryPath(() => halve(grid));
    expect(largestDifference(simd[0].subarray(0, part.length), part)).toBe(0);
    expect(largestDifference(simd[0], plain)).toBe(0);
    expect(simd.every((result) => sameBytes(result, simd[0]))).toBe(true);
  });
});
