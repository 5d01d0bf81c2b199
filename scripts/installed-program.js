// What `test-install.js` runs in each fresh install: read a raster, and decompose it.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { readRaster, writeImage } from '@grid/canvas';
import { Grid, gaussianBlur, stats } from '@grid/core';
import { kernelPath } from '@grid/core/kernel';
import { heightsAt, reproject } from '@grid/geo';
import { svd } from '@grid/linalg';
import { resize } from '@grid/sampler';

writeFileSync('heights.asc', 'ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n3 2 2\n2 3 -2\n');
const { grid } = await readRaster('heights.asc');
const { s } = svd(grid);
assert.ok(Math.abs(s[0] - 5) < 1e-13 && Math.abs(s[1] - 3) < 1e-13, `singular values ${s}, not 5 and 3`);

await writeImage('flat.png', Grid.create({ width: 60, height: 40, dtype: 'uint16', fill: 1000 }));
const flat = resize(gaussianBlur((await readRaster('flat.png')).grid, 2), { width: 90, height: 40 });
assert.equal(stats(flat).mean, 1000);
assert.ok(Math.abs(svd(flat).s[0] - 60_000) < 1e-6);

const dutch = {
  grid: flat,
  crs: 'EPSG:28992',
  bounds: { minX: 150e3, minY: 460e3, maxX: 159e3, maxY: 464e3 },
};
assert.equal(heightsAt(reproject(dutch, { crs: 'EPSG:3857' }), [[5.387, 52.145]])[0], 1000);
assert.equal(kernelPath(), 'simd');
