import * as core from '@grid/core';
import {
  fractalNoise,
  randomIntegers,
  randomNormal,
  randomUniform,
  sample,
  shuffle,
  stats,
} from '@grid/core';
import { describe, expect, it } from 'vitest';
import { expectClose, gridOf } from './support.js';

const size = { width: 200, height: 100, seed: 7 };

describe('random grids', () => {
  it.each([randomUniform, randomNormal, randomIntegers, fractalNoise])('%o follows its seed', (make) => {
    const options = { width: 9, height: 5, max: 100 };
    expect(make({ ...options, seed: 1 })).toEqual(
      make({ ...options, random: core.createRandom({ seed: 1 }) }),
    );
    expect(make({ ...options, seed: 1 })).not.toEqual(make({ ...options, seed: 2 }));
  });

  it('have the moments of their distributions', () => {
    const [uniform, normal] = [
      stats(randomUniform({ ...size, min: 2, max: 4 })),
      stats(randomNormal({ ...size, mean: 5, std: 2 })),
    ];
    expectClose([uniform.mean, uniform.std, uniform.min, uniform.max], [3, Math.sqrt(1 / 3), 2, 4], 0.02);
    expectClose([normal.mean, normal.std], [5, 2], 0.06);
    expectClose(
      core.histogram(randomIntegers({ ...size, min: -1, max: 2, dtype: 'int8' }), { bins: 4 }).counts,
      [5000, 5000, 5000, 5000],
      250,
    );
  });

  it('stay within their range and dtype', () => {
    expect(
      core.max(randomUniform({ width: 1, height: 1, dtype: 'float32', random: () => 1 - 1e-12 })),
    ).toBeLessThan(1);
    expect(() => randomIntegers({ ...size, max: 256, dtype: 'uint8' })).toThrow('from 0 to 256');
  });

  it('make noise that is bounded, smooth and seamless between pieces', () => {
    const whole = fractalNoise({ ...size, scale: 32, x: -50 });
    const { min, max, std } = stats(whole);
    expect([min > 0, max < 1, std > 0.05]).toEqual([true, true, true]);
    expect(core.max(core.abs(core.convolve(whole, [[1, -1]])))).toBeLessThan(std);
    expect(fractalNoise({ ...size, scale: 32, width: 20, height: 10, x: -10, y: 30 })).toEqual(
      core.crop(whole, { x: 40, y: 30, width: 20, height: 10 }),
    );
  });
});

describe('drawing', () => {
  it('samples each position once, unless asked to replace', () => {
    const grid = gridOf('1 2 3 / 4 5 6');
    expect(sample(grid, 6, { seed: 1 }).sort()).toEqual([1, 2, 3, 4, 5, 6]);
    expect(new Set(sample(grid, 99, { seed: 1, replace: true })).size).toBe(6);
    expect(() => sample(grid, 7)).toThrow('7 values from 6');
  });

  it('shuffles whole cells into every order', () => {
    const grid = gridOf('1 2 3 4 5 6', { channels: 2 });
    const orders = new Set(Array.from({ length: 80 }, (_, seed) => shuffle(grid, { seed }).data.join('')));
    expect([...orders].sort()).toEqual(['123456', '125634', '341256', '345612', '561234', '563412']);
  });
});

it('shuffles and samples whole rows and columns', () => {
  const grid = core.Grid.generate({ width: 3, height: 20 }, (x, y) => 3 * y + x);
  const shuffled = core.shuffleRows(grid, { seed: 1 });
  expect(shuffled).not.toEqual(grid);
  expect(core.sortRows(shuffled)).toEqual(grid);
  expect(core.shuffleColumns(core.transpose(grid), { seed: 1 })).toEqual(core.transpose(shuffled));
  const drawn = core.uniqueRows(core.sampleRows(grid, 15, { seed: 2 })).toRows();
  expect(drawn).toHaveLength(15);
  expect(grid.toRows()).toEqual(expect.arrayContaining(drawn));
  expect(core.sampleColumns(grid, 7, { replace: true })).toMatchObject({ width: 7, height: 20 });
  expect(() => core.sampleColumns(grid, 7)).toThrow('cannot draw 7 columns from 3');
});
