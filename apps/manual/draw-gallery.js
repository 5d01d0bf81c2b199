// Draws the pictures of docs/gallery.md with our own packages.
import { mkdirSync } from 'node:fs';
import { colorize, writeImage } from '@grid/canvas';
import * as core from '@grid/core';
import { resize } from '@grid/sampler';

const folder = new URL('../../docs/images/gallery/', import.meta.url);
const size = { width: 168, height: 112 };
const heights = core.fractalNoise({ ...size, dtype: 'float32', max: 900, seed: 7 });
const gray = (grid, range) => colorize(grid, { colorMap: 'gray', range });
const ground = { cellSize: 30 },
  unit = { min: 0, max: 1 };

// Hard edges, a thin line and specks, since each filter treats them differently.
const random = core.createRandom({ seed: 1 });
const shapes = core.Grid.generate({ ...size, dtype: 'float32' }, (x, y) => {
  const isInside =
    Math.hypot(x - 48, y - 56) < 32 ||
    (x > 96 && x < 148 && y > 20 && y < 64) ||
    Math.abs(y + x / 5 - 112) < 1;
  return random() < 0.01 ? Number(!isInside) : isInside ? 0.85 : 0.15;
});
const holed = core.Grid.generate({ ...size, dtype: 'float32' }, (x, y) =>
  Math.hypot(x - 84, y - 56) < 26 ? NaN : heights.get(x, y),
);
const coarse = core.randomUniform({ width: 12, height: 8, dtype: 'float32', seed: 3 });
const fine = core.Grid.generate(
  { width: 840, height: 560, dtype: 'float32' },
  (x, y) => (1 + Math.cos((x * x + y * y) / 1400)) / 2,
);
const each = (names, draw) => Object.fromEntries(names.split(' ').map((name) => draw(name)));

const pictures = {
  shapes: gray(shapes, unit),
  ...each('gaussianBlur boxBlur medianFilter minimumFilter maximumFilter', (name) => [
    name,
    gray(core[name](shapes, 2), unit),
  ]),
  ...each('sobel laplacian', (name) => [name, gray(core[name](shapes))]),
  convolve: gray(core.convolve(shapes, [Array(15).fill(1 / 15)]), unit),
  holed: colorize(holed, { colorMap: 'terrain' }),
  fillNoData: colorize(core.fillNoData(holed), { colorMap: 'terrain' }),
  heights: gray(heights),
  ...each('hillshade slope aspect ambientOcclusion', (name) => [name, gray(core[name](heights, ground))]),
  castShadows: gray(core.castShadows(heights, { ...ground, altitude: 10 }), unit),
  normalMap: core.normalMap(heights, ground),
  ...each('nearest bilinear bicubic lanczos3 area', (filter) => [
    `larger-${filter}`,
    gray(resize(coarse, { ...size, filter }), unit),
  ]),
  ...each('nearest bilinear bicubic lanczos3 area', (filter) => [
    `smaller-${filter}`,
    gray(resize(fine, { ...size, filter }), unit),
  ]),
  classes: colorize(resize(core.floor(core.divide(heights, 150)), { width: 42, filter: 'mode' }), {
    colorMap: 'viridis',
  }),
  ...each('gray terrain diverging viridis magma inferno plasma land-sea', (colorMap) => [
    `map-${colorMap}`,
    colorize(core.subtract(heights, 420), { colorMap }),
  ]),
};

mkdirSync(folder, { recursive: true });
for (const [name, picture] of Object.entries(pictures))
  await writeImage(new URL(`${name}.png`, folder), resize(picture, { ...size, filter: 'nearest' }));
