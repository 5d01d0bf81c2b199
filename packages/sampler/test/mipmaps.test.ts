import {
  BoundsError,
  clone,
  crop,
  flipVertical,
  Grid,
  max,
  mean,
  min,
  setRegion,
  ShapeError,
} from '@grid/core';
import { createMipmapSampler, createSampler, mipmaps, nextMipmap, refreshMipmaps } from '@grid/sampler';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checker, expectClose, noise, seeds, side, whiteBesideClear } from './support.js';

describe('levels', () => {
  it('halve, rounding down, until both sides are 1', () => {
    const grid = noise({ width: 11, height: 3, dtype: 'int16' });
    const levels = mipmaps(grid);
    expect(levels.map(({ width, height, dtype }) => `${width}×${height} ${dtype}`)).toEqual([
      '11×3 int16',
      '5×1 int16',
      '2×1 int16',
      '1×1 int16',
    ]);
    expect(levels[0].data).toBe(grid.data);
    expect(mipmaps(grid, { levels: 2 })).toEqual(levels.slice(0, 2));
    expect(mipmaps(levels[3])).toHaveLength(1);
  });

  it('weight odd sides by area', () => {
    const ramp = (width, height) => nextMipmap(Grid.generate({ width, height }, (x) => x)).data;
    expectClose(nextMipmap(Grid.generate({ width: 4, height: 2 }, (x, y) => x + 4 * y)).data, [2.5, 4.5], 0);
    expectClose(ramp(5, 2), [0.8, 3.2]);
    expectClose(ramp(7, 3), [5 / 7, 3, 37 / 7]);
  });

  it('keep the mean', () => {
    fc.assert(
      fc.property(side(50), side(50), seeds, (width, height, seed) => {
        const means = mipmaps(noise({ width, height, seed })).map((level) => mean(level));
        expectClose(
          means,
          means.map(() => means[0]),
        );
      }),
    );
  });

  it('bound every cell that they cover, skipping no-data', () => {
    fc.assert(
      fc.property(side(), side(), seeds, (width, height, seed) => {
        const grid = noise({ width, height, channels: 3, seed, holes: 0.6 });
        const run = (size) => Math.min(size, 2 + (size % 2));
        for (const [reduce, extreme] of Object.entries({ min, max })) {
          const level = nextMipmap(grid, { reduce });
          const under = (x, y) => crop(grid, { x: 2 * x, y: 2 * y, width: run(width), height: run(height) });
          expectClose(
            level.data,
            Grid.generate(level, (x, y, c) => extreme(under(x, y), { per: 'channel' })[c]).data,
            0,
          );
        }
      }),
    );
  });

  it('respect no-data, alpha and linear light', () => {
    expectClose(
      nextMipmap(
        Grid.from([
          [1, NaN, NaN, NaN],
          [2, 6, NaN, NaN],
        ]),
      ).data,
      [3, NaN],
    );
    expect([...nextMipmap(whiteBesideClear()).data]).toEqual([255, 255, 255, 128]);
    expect([...nextMipmap(whiteBesideClear(), { reduce: 'min' }).data]).toEqual([0, 0, 0, 0]);
    expect([...mipmaps(checker(8), { linearLight: true })[3].data]).toEqual([188]);
  });
});

describe('a refresh', () => {
  const kinds = fc.constantFrom(
    [{ dtype: 'float32', holes: 0.3 }, {}],
    [{ dtype: 'float64', channels: 3 }, { reduce: 'max' }],
    [{ dtype: 'uint8', channels: 4 }, {}],
    [{ dtype: 'uint8', channels: 3 }, { linearLight: true }],
  );

  it('gives just what a rebuild would', () => {
    fc.assert(
      fc.property(side(40), side(40), kinds, seeds, (width, height, [kind, options], seed) => {
        const grid = noise({ width, height, ...kind });
        const levels = mipmaps(grid, options);
        const [a, b, c, d] = noise({ width: 4, height: 1, max: 1, seed }).data;
        const [x, y] = [Math.floor(a * width), Math.floor(b * height)];
        const region = { x, y, width: Math.round(c * (width - x)), height: Math.round(d * (height - y)) };
        setRegion(grid, noise({ width: region.width, height: region.height, ...kind, seed }), region);
        refreshMipmaps(levels, region);
        expect(levels).toEqual(mipmaps(grid, options));
      }),
      { numRuns: 200 },
    );
  });

  it('touches only the regions that it reports, and takes options for copied levels', () => {
    const levels = mipmaps(Grid.create({ width: 16, height: 8 }), { levels: 3 }).map((level) => clone(level));
    levels[0].data.fill(1).fill(5, 3 * 16, 4 * 16);
    const regions = refreshMipmaps(levels, { x: 5, y: 3, width: 2, height: 1 }, { reduce: 'max' });
    expect(regions.slice(1)).toEqual([
      { x: 2, y: 1, width: 2, height: 1 },
      { x: 1, y: 0, width: 1, height: 1 },
    ]);
    expect([...levels[1].data].filter(Boolean)).toEqual([5, 5]);
  });

  it('refuses a region off the grid, and a broken chain', () => {
    const levels = mipmaps(noise({ width: 8, height: 4 }));
    expect(() => refreshMipmaps(levels, { x: 7, y: 0, width: 2, height: 1 })).toThrow(BoundsError);
    expect(() => createMipmapSampler([levels[0], levels[2]])).toThrow(/level 1 must be 4×2/);
    expect(() => createMipmapSampler(levels[0])).toThrow(/list of grids/);
    expect(() => mipmaps(levels[3], { reduce: 'median' })).toThrow(/reduce must be/);
    expect(() => mipmaps(Grid.create({ width: 0, height: 4 }))).toThrow(ShapeError);
  });
});

describe('a mipmap sampler', () => {
  const levels = mipmaps(noise({ width: 32, height: 16 }));
  const sampler = createMipmapSampler(levels);
  const at = (level) => createSampler(levels[level]).sample(0.3, 0.6);

  it('blends the two levels around a level of detail', () => {
    const details = [-3, 0, 1.25, 2, Infinity, NaN];
    expectClose(
      details.map((level) => sampler.sampleLevel(0.3, 0.6, level)),
      [at(0), at(0), 0.75 * at(1) + 0.25 * at(2), at(2), at(5), NaN],
    );
    expect([sampler.sample(0.3, 0.6), sampler.sampleLevel(1.1, 0.6, 2)]).toEqual([at(0), NaN]);
    expect(() => sampler.sampleLevel(0, 0, 0, 1)).toThrow(BoundsError);
    const flipped = createMipmapSampler(mipmaps(flipVertical(levels[0])), { flipY: true });
    expect(flipped.sampleLevel(0.3, 0.6, 2)).toBeCloseTo(at(2), 10);
  });

  it('picks the level whose cells match a round footprint, however it is turned', () => {
    for (const [cells, level] of [
      [0, 0],
      [0.3, 0],
      [4, 2],
    ]) {
      const [c, s] = [cells * Math.cos(1), cells * Math.sin(1)];
      const footprint = { dudx: c / 32, dvdx: s / 16, dudy: -s / 32, dvdy: c / 16 };
      expect(sampler.sampleFootprint(0.3, 0.6, footprint)).toBeCloseTo(at(level), 5);
    }
  });

  it('averages along a thin footprint, and stays sharp across it', () => {
    const wide = { dudx: 8 / 32, dvdx: 0, dudy: 0, dvdy: 1 / 16 };
    const tall = { dudx: 0, dvdx: 8 / 16, dudy: 1 / 32, dvdy: 0 };
    const meanOf = (x, y, width, height) => mean(crop(levels[0], { x, y, width, height }));
    expect(sampler.sampleFootprint(0.5, 5.5 / 16, wide)).toBeCloseTo(meanOf(12, 5, 8, 1), 10);
    expect(sampler.sampleFootprintInto(5.5 / 32, 0.5, tall, [])[0]).toBeCloseTo(meanOf(5, 4, 1, 8), 10);
    expect(createMipmapSampler(levels, { maxAnisotropy: 1 }).sampleFootprint(0.3, 0.6, wide)).toBeCloseTo(
      at(3),
      10,
    );
    expect([
      sampler.sampleFootprint(1.01, 0.5, wide),
      sampler.sampleFootprint(0.5, 0.5, { ...wide, dvdy: NaN }),
    ]).toEqual([NaN, NaN]);
  });

  it('follows a slanted footprint', () => {
    const stripes = createMipmapSampler(
      mipmaps(Grid.generate({ width: 64, height: 64 }, (x, y) => ((x - y) & 8 ? 1 : 0))),
    );
    const slanted = (sign) =>
      stripes.sampleFootprint(36 / 64, 24 / 64, { dudx: 8 / 64, dvdx: (sign * 8) / 64, dudy: 0, dvdy: 0 });
    expect(slanted(1)).toBeCloseTo(1, 10);
    expect(Math.abs(slanted(-1) - 0.5)).toBeLessThan(0.1);
  });

  it('respects no-data, alpha and linear light between levels', () => {
    const holed = createMipmapSampler(mipmaps(Grid.from([[0.1, NaN]])));
    expect([0.25, 0.75].map((u) => holed.sampleLevel(u, 0.5, 0.3))).toEqual([0.1, NaN]);
    expectClose(
      createMipmapSampler(mipmaps(whiteBesideClear())).sampleLevelInto(0.75, 0.5, 0.5, []),
      [255, 255, 255, 64],
    );
    const lit = createMipmapSampler(mipmaps(checker(8), { linearLight: true }), { linearLight: true });
    expect(Math.round(lit.sampleFootprint(0.5, 0.5 / 8, { dudx: 0.5, dvdx: 0, dudy: 0, dvdy: 0 }))).toBe(188);
  });
});
