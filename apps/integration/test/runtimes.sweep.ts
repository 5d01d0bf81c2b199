// Deno and Jest are large, so npx fetches them only for these tests.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packageFolder } from '../../../scripts/shell.js';
import { project } from './support.js';

const sharp = createRequire(join(packageFolder('canvas'), 'package.json'))('sharp');

it('Deno reads WebP, and multiplies on threads', async () => {
  const create = { width: 3, height: 2, channels: 3, background: { r: 10, g: 20, b: 30 } };
  const run = project({
    'package.json': '{}',
    'dots.webp': await sharp({ create }).webp({ lossless: true }).toBuffer(),
    'main.js': `
      import assert from 'node:assert';
      import { readImage } from '@grid/canvas';
      import { matmul, Matrix } from '@grid/linalg';
      assert.equal((await readImage('dots.webp')).get(2, 1, 1), 20);
      for (let i = 0; i < 20; i++) assert.equal(matmul(Matrix.ones(400, 400), Matrix.ones(400, 400)).at(i, 399), 400);`,
  });
  expect(
    run('npx', ['--yes', 'deno@2.9.6', 'run', '--allow-all', 'main.js'], {
      GRID_THREADS: '2',
      DENO_NO_UPDATE_CHECK: '1',
    }),
  ).toBe('passed');
});

it('Jest runs with the flag that the manual gives', () => {
  const run = project({
    'package.json': JSON.stringify({ type: 'module', jest: { transform: {} } }),
    'grid.test.js': `
      import { encodePng, readRaster } from '@grid/canvas';
      import { Grid } from '@grid/core';
      import { svd } from '@grid/linalg';
      test('a file and its singular values', async () => {
        const { grid } = await readRaster(await encodePng(Grid.create({ width: 40, height: 90, dtype: 'uint8', fill: 1 })));
        expect(svd(grid).s[0]).toBeCloseTo(60, 10);
      });`,
  });
  expect(run('npx', ['--yes', 'jest@30.5.2'], { NODE_OPTIONS: '--experimental-vm-modules' })).toBe('passed');
});
