import {
  colorize,
  encodeGeoTiff,
  encodeJpeg,
  encodePng,
  readImage,
  readRaster,
  toImageData,
} from '@grid/canvas';
import { contours } from '@grid/canvas/vector';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { hills, largestDifference, onEveryPath, sameBytes } from '@grid/tooling/on-every-path';

const bySharp = (file) => sharp(file, { failOn: 'warning' }).raw().toBuffer();

describe('on both kernel paths and any number of threads', () => {
  it('colorize paints what toImageData does', async () => {
    const grid = hills(Float32Array, 601, 439);
    const options = {
      colorMap: 'terrain',
      shade: { ...grid, data: grid.data.map((value) => value / 200).reverse() },
    };
    const { plain, simd } = await onEveryPath(() => colorize(grid, options).data);
    for (const result of [plain, ...simd])
      expect(sameBytes(result, toImageData(grid, options).data)).toBe(true);
  });

  it('contours are the same, also through saddles, holes and cells that lie on a level', async () => {
    const grid = hills(Float32Array, 601, 439);
    grid.data.forEach(
      (value, i) => (grid.data[i] = i % 9973 === 0 ? Infinity : Math.round(value + ((i * i) % 7))),
    );
    const { plain, simd } = await onEveryPath(() =>
      Float64Array.from(
        contours(grid, { interval: 20 }).features.flatMap(({ geometry }) =>
          geometry.coordinates.flatMap((line) => [line.length, ...line.flat()]),
        ),
      ),
    );
    expect(plain.length).toBeGreaterThan(100_000);
    for (const result of simd) expect(sameBytes(result, plain)).toBe(true);
  });

  it('a PNG of several pieces is one valid stream', async () => {
    const picture = hills(Uint8Array, 701, 523, 3);
    const fractions = [];
    const { plain, simd } = await onEveryPath(() => encodePng(picture));
    for (const file of simd) expect(sameBytes(file, plain)).toBe(true);
    expect(sameBytes(await bySharp(plain), picture.data)).toBe(true);
    expect(sameBytes((await readImage(plain)).data, picture.data)).toBe(true);
    await encodePng(picture, { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions).toEqual([0.5, 1]);
  });

  it('a GeoTIFF keeps its floats', async () => {
    const grids = [hills(Float32Array, 301, 277), hills(Float64Array, 33, 20)];
    const { plain, simd } = await onEveryPath(() => Promise.all(grids.map((grid) => encodeGeoTiff(grid))));
    for (const [i, { data }] of grids.entries()) {
      for (const files of simd) expect(sameBytes(files[i], plain[i])).toBe(true);
      expect(largestDifference((await readRaster(plain[i])).grid.data, data)).toBe(0);
    }
  });

  it('a JPEG of the best quality stays within rounding of the picture, and reads as in libjpeg', async () => {
    const picture = hills(Uint8Array, 307, 293, 3);
    const { plain, simd } = await onEveryPath(async () => {
      const file = await encodeJpeg(picture, { quality: 100 });
      return { file, read: (await readImage(file)).data };
    });
    for (const { file, read } of [plain, simd[0]]) {
      const expected = await bySharp(file);
      expect(largestDifference(expected, picture.data)).toBeLessThanOrEqual(4);
      expect(largestDifference(read, expected)).toBeLessThanOrEqual(3);
    }
    expect(simd.every(({ file }) => sameBytes(file, simd[0].file))).toBe(true);
  });
});
