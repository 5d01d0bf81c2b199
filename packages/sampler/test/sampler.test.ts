import {
  BoundsError,
  DomainError,
  flipHorizontal,
  flipVertical,
  Grid,
  LimitError,
  pad,
  ShapeError,
  splitChannels,
  toDtype,
  transpose,
  ValidationError,
} from '@grid/core';
import { createSampler } from '@grid/sampler';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  checker,
  DTYPES,
  expectClose,
  noise,
  SAMPLE_FILTERS,
  seeds,
  side,
  whiteBesideClear,
} from './support.js';

const ramp = Grid.from([[0, 10, 20, 30]]);
const along = (options, us, grid = ramp) => us.map((u) => createSampler(grid, options).sample(u, 0.5));
const filters = fc.constantFrom(...SAMPLE_FILTERS);
const edges = fc.constantFrom('clamp', 'repeat', 'mirror', 7);
/** Pairs from −0.5 to 1.5. */
const scattered = (seed, count = 40) =>
  noise({ width: 2, height: count, max: 2, seed }).data.map((t) => t - 0.5);

describe('coordinates', () => {
  it('put cell centres at (i + 0.5) / size, with a flat outer half cell', () => {
    expect(along({}, [0, 0.125, 0.25, 0.375, 0.5, 0.875, 1])).toEqual([0, 0, 5, 10, 15, 30, 30]);
    expect(along({ filter: 'nearest' }, [0, 0.249, 0.25, 0.5, 1])).toEqual([0, 0, 10, 20, 30]);
    expect(along({ filter: 'bicubic' }, [0, 0.06, 0.5, 0.95, 1])).toEqual([0, 0, 15, 30, 30]);
  });

  it.each(SAMPLE_FILTERS)('give NaN outside, and where they are not finite, with %s', (filter) => {
    expect(along({ filter }, [-1e-300, 1 + 2 ** -52, NaN, Infinity])).toEqual([NaN, NaN, NaN, NaN]);
    for (const edge of ['clamp', 'repeat', 'mirror', 3])
      expect(along({ filter, edge }, [NaN, -Infinity])).toEqual([NaN, NaN]);
  });

  it('put the corner cells on 0 and 1 on request', () => {
    expectClose(along({ align: 'corner' }, [0, 0.1, 0.5, 1, 1.01]), [0, 3, 15, 30, NaN]);
    expect(along({ align: 'corner' }, [0, 1, 2], Grid.from([[4]]))).toEqual([4, 4, NaN]);
  });

  it('follow each edge, however far out', () => {
    expect(along({ edge: 'repeat' }, [0, 1.25, -0.75, 2 ** 40 + 0.25])).toEqual([15, 5, 5, 5]);
    expect(along({ edge: 'mirror' }, [0, 1.25, -0.25, -(2 ** 40) - 0.25])).toEqual([0, 25, 5, 5]);
    expect(along({ edge: 'clamp' }, [-1e30, 1e30])).toEqual([0, 30]);
    expect(along({ edge: -8 }, [0, 1, 9], toDtype(ramp, 'uint8'))).toEqual([-4, 11, -8]);
    expect(along({ edge: NaN }, [0, 1, 9])).toEqual([0, 30, NaN]);
    const band = createSampler(ramp, { edge: { x: 'repeat' } });
    expect([band.sample(1.25, 1), band.sample(0.25, 1.1), band.get(-1, 0), band.get(0, 1)]).toEqual([
      5,
      NaN,
      30,
      NaN,
    ]);
  });

  it('see beyond the border what padding would put there', () => {
    fc.assert(
      fc.property(side(), side(), filters, edges, edges, seeds, (width, height, filter, x, y, seed) => {
        const grid = noise({ width, height, seed });
        const padded = pad(
          pad(grid, { top: 10, bottom: 10 }, { edge: y }),
          { left: 10, right: 10 },
          { edge: x },
        );
        const points = scattered(seed);
        const moved = points.map((t, i) =>
          i % 2 ? (t * height + 10) / (height + 20) : (t * width + 10) / (width + 20),
        );
        expectClose(
          createSampler(grid, { filter, edge: { x, y } }).sampleMany(points),
          createSampler(padded, { filter }).sampleMany(moved),
        );
      }),
    );
  });
});

describe('sources', () => {
  it('read alike in every dtype and layout', () => {
    const layouts = fc.record({
      order: fc.constantFrom('row', 'column'),
      flipX: fc.boolean(),
      flipY: fc.boolean(),
    });
    const shapes = fc.record({
      width: side(),
      height: side(),
      channels: side(5),
      dtype: fc.constantFrom(...DTYPES),
      seed: seeds,
    });
    fc.assert(
      fc.property(shapes, layouts, filters, fc.boolean(), (shape, layout, filter, inBands) => {
        const grid = noise(shape);
        let stored = layout.flipX ? flipHorizontal(grid) : grid;
        if (layout.flipY) stored = flipVertical(stored);
        if (layout.order === 'column') stored = transpose(stored);
        const arrays = inBands
          ? { bands: splitChannels(stored).map(({ data }) => data) }
          : { data: stored.data };
        const sampler = createSampler({ ...shape, ...arrays }, { ...layout, filter });
        const points = scattered(shape.seed);
        expectClose(sampler.sampleMany(points), createSampler(grid, { filter }).sampleMany(points));
        expect(sampler.getInto(shape.width - 1, 0, [])).toEqual(grid.toRows()[0].slice(-shape.channels));
      }),
      { numRuns: 300 },
    );
  });

  it.each([...DTYPES, 'plain'])('of %s are interpolated, and later writes show', (dtype) => {
    const data =
      dtype === 'plain' ? [0, 0, 0, 0] : Grid.create({ width: 6, height: 1, dtype }).data.subarray(2);
    const sampler = createSampler({ width: 2, height: 2, data });
    [1, 2, 4, 100].forEach((value, i) => (data[i] = value));
    expect([sampler.sample(0.5, 0.5), sampler.sample(1, 1), sampler.get(1, 0)]).toEqual([26.75, 100, 2]);
  });

  it('may have bands of different dtypes', () => {
    const sampler = createSampler({
      width: 2,
      height: 1,
      bands: [Uint32Array.of(0, 2 ** 32 - 1), Float32Array.of(-1, 2)],
    });
    expect(sampler.sampleInto(0.5, 0.5, [])).toEqual([2 ** 31 - 0.5, 0.5]);
  });
});

describe('values', () => {
  it('are the same by every method', () => {
    fc.assert(
      fc.property(
        side(4),
        filters,
        fc.constantFrom('uint8', 'float32'),
        seeds,
        (channels, filter, dtype, seed) => {
          const grid = noise({
            width: 7,
            height: 5,
            channels,
            dtype,
            seed,
            holes: dtype === 'uint8' ? 0 : 0.2,
          });
          const sampler = createSampler(grid, { filter });
          const points = scattered(seed, 1100);
          const many = sampler.sampleMany(points);
          const at = (i) => [points[2 * i], points[2 * i + 1]];
          expectClose(
            many,
            many.map((_, i) => sampler.sample(...at(Math.floor(i / channels)), i % channels)),
            0,
          );
          expectClose(
            sampler.sampleInto(...at(3), new Float64Array(channels)),
            many.subarray(3 * channels, 4 * channels),
            0,
          );
          expectClose(sampler.sampleMany([...points], []), many, 0);
        },
      ),
      { numRuns: 30 },
    );
  });

  it('are the same in a batch as alone, in every dtype and layout', () => {
    const layouts = fc.record({
      order: fc.constantFrom('row', 'column'),
      flipX: fc.boolean(),
      flipY: fc.boolean(),
    });
    fc.assert(
      fc.property(
        fc.constantFrom(...DTYPES),
        fc.constantFrom(1, 4),
        layouts,
        side(),
        seeds,
        (dtype, channels, layout, width, seed) => {
          const sampler = createSampler(
            noise({ width, height: 6, channels, dtype, seed, max: /32|64/.test(dtype) ? 2e9 : 120 }),
            layout,
          );
          const points = scattered(seed);
          const alone = Array.from({ length: 40 }, (_, i) =>
            sampler.sampleInto(points[2 * i], points[2 * i + 1], []),
          );
          expectClose(sampler.sampleMany(points), alone.flat(), 0);
          expectClose(sampler.sampleMany(points.subarray(0, 2)), alone[0], 0);
        },
      ),
      { numRuns: 200 },
    );
  });

  it('may overwrite their own coordinates, and may be none', () => {
    const sampler = createSampler(noise({ width: 5, height: 4 }));
    const points = scattered(1, 2000);
    const expected = sampler.sampleMany(points);
    expectClose(sampler.sampleMany(points, points.subarray(2000)), expected, 0);
    expect(sampler.sampleMany([])).toHaveLength(0);
  });

  it('follow a quadratic exactly with Catmull-Rom', () => {
    const surface = (x, y) => x * x - 3 * x * y + 2 * y * y;
    const sampler = createSampler(Grid.generate({ width: 9, height: 6 }, surface), {
      filter: 'bicubic',
      align: 'corner',
    });
    expect(sampler.sample(3.3 / 8, 2.6 / 5)).toBeCloseTo(surface(3.3, 2.6), 12);
    const { x, y } = sampler.gradient(3.3 / 8, 2.6 / 5);
    expectClose([x / 8, y / 5], [2 * 3.3 - 3 * 2.6, 4 * 2.6 - 3 * 3.3]);
  });

  it.each(SAMPLE_FILTERS)('stay exactly constant with %s', (filter) => {
    for (const [dtype, cell, linearLight] of [
      ['float64', [0.1]],
      ['uint8', [9, 77, 201, 0]],
      ['uint8', [9, 77, 201, 3], true],
    ]) {
      const grid = Grid.generate({ width: 5, height: 4, channels: cell.length, dtype }, (x, y, c) => cell[c]);
      const samples = createSampler(grid, { filter, linearLight, edge: 'mirror' }).sampleMany(scattered(1));
      expectClose(
        samples,
        samples.map((_, i) => cell[i % cell.length]),
        0,
      );
    }
  });

  it('saturate at the range of an integer dtype', () => {
    const step = (dtype) =>
      along({ filter: 'bicubic' }, [0.25, 0.75], Grid.from([[0, 0, 255, 255]], { dtype }));
    expect([step('uint8'), step('float32')]).toEqual([
      [0, 255],
      [-255 / 16, 255 * (17 / 16)],
    ]);
  });

  it.each(SAMPLE_FILTERS)('are no-data just where the cell under them is, with %s', (filter) => {
    expect(along({ filter }, [0.25, 0.49, 0.5, 0.75], Grid.from([[10, NaN]]))).toEqual([10, 10, NaN, NaN]);
    expect(along({ filter }, [0.49, 0.5], Grid.from([[NaN, 10]]))).toEqual([NaN, 10]);
    const grid = noise({ width: 8, height: 6, holes: 0.5, max: 1 });
    const [ours, nearest] = [filter, 'nearest'].map((filter) =>
      createSampler(grid, { filter }).sampleMany(scattered(2, 4000)),
    );
    expectClose(ours, nearest, 1);
  });

  it('share the weight of a hole among the other cells', () => {
    const sampler = createSampler(
      Grid.from([
        [0, 10],
        [20, NaN],
      ]),
      { align: 'corner' },
    );
    expect(sampler.sample(0.25, 0.25)).toBeCloseTo((3 * 10 + 3 * 20) / 15, 12);
  });

  it('are weighted by alpha, and mixed in linear light on request', () => {
    expectClose(createSampler(whiteBesideClear()).sampleInto(0.5, 0.5, []), [255, 255, 255, 127.5]);
    expect(createSampler(whiteBesideClear(), { alpha: false }).sample(0.5, 0.5)).toBe(127.5);
    expect([
      ...createSampler(checker(2), { linearLight: true }).sampleInto(0.5, 0.5, new Uint8Array(1)),
    ]).toEqual([188]);
    const picture = noise({ width: 6, height: 5, channels: 4, dtype: 'uint8', max: 3 });
    const [bytes, words] = [picture, toDtype(picture, 'uint16')].map((grid) =>
      createSampler(grid).sampleMany(scattered(3, 300)),
    );
    expectClose(bytes, words, 1e-8);
  });
});

describe('gradients and profiles', () => {
  const plane = Grid.generate({ width: 5, height: 3 }, (x, y) => 3 * x - 7 * y);

  it('give the slope of a plane, up to its corners', () => {
    const sampler = createSampler(plane, { align: 'corner' });
    for (const [u, v] of [
      [0, 0],
      [0.3, 0.8],
      [0.5, 0.5],
      [1, 1],
    ])
      expectClose(Object.values(sampler.gradient(u, v)), [12, -14]);
    const out = { x: 0, y: 0 };
    expect(sampler.gradient(1.001, 0.5, 0, out)).toBe(out);
    expect(out).toEqual({ x: NaN, y: NaN });
    expect(createSampler(plane, { filter: 'nearest' }).gradient(0.39, 0.5)).toEqual({ x: 0, y: 0 });
  });

  it('agree with differences of samples, and exist wherever a sample does', () => {
    fc.assert(
      fc.property(filters, edges, seeds, (filter, edge, seed) => {
        const [u, v] = scattered(seed, 1);
        const whole = createSampler(noise({ width: 6, height: 4, seed }), { filter, edge });
        const slope = (du, dv) => (whole.sample(u + du, v + dv) - whole.sample(u - du, v - dv)) / 2e-7;
        expectClose(Object.values(whole.gradient(u, v)), [slope(1e-7, 0), slope(0, 1e-7)], 1e-4);
        const holed = createSampler(noise({ width: 6, height: 4, seed, holes: 0.4 }), { filter, edge });
        const { x, y } = holed.gradient(u, v);
        expect([x, y].map(Number.isNaN)).toEqual(Array(2).fill(Number.isNaN(holed.sample(u, v))));
      }),
    );
  });

  it('step along a line a cell at a time, or as asked', () => {
    const sampler = createSampler(plane, { align: 'corner' });
    expectClose(sampler.profile({ x: 0, y: 0 }, { x: 1, y: 0 }).values, [0, 3, 6, 9, 12]);
    const { distances, values } = sampler.profile({ x: 0.4, y: 0.2 }, { x: 1, y: 1 }, { count: 3 });
    expectClose([...distances, ...values], [0, 0.5, 1, 2, 0, -2]);
    expect([...sampler.profile({ x: 1, y: 0 }, { x: 1, y: 0 }).values]).toEqual([12, 12]);
    expect(() => sampler.profile({ x: 0, y: 0 }, { x: 1e9, y: 0 })).toThrow(LimitError);
    expectClose(sampler.profile([0, 0], [1, 0]).values, [0, 3, 6, 9, 12]);
    expect(() => sampler.profile({ u: 0, v: 0 }, [1, 1])).toThrow(/finite points/);
  });
});

describe('bad input', () => {
  it('is refused when the sampler is made', () => {
    expect(() => createSampler({ width: 3, height: 2, data: new Float32Array(5) })).toThrow(
      /needs 6 values.*has 5/,
    );
    expect(() =>
      createSampler({
        width: 2,
        height: 1,
        bands: [
          [1, 2],
          [1, 2, 3, 4],
        ],
      }),
    ).toThrow(ShapeError);
    expect(() => createSampler(Grid.create({ width: 0, height: 3 }))).toThrow(/empty/);
    for (const source of [undefined, { width: 1, height: 1, bands: [] }])
      expect(() => createSampler(source)).toThrow(ValidationError);
    for (const options of [
      { filter: 'area' },
      { edge: 'wrap' },
      { edge: { y: 'wrap' } },
      { edge: [1, 2] },
      { align: 'left' },
      { order: 'F' },
      { flipY: 1 },
    ]) {
      expect(() => createSampler(ramp, options)).toThrow(ValidationError);
    }
  });

  it.each(SAMPLE_FILTERS)('is refused in a call, with %s', (filter) => {
    const sampler = createSampler(noise({ width: 4, height: 4, channels: 2 }), { filter });
    for (const channel of [2, -1, 0.5, NaN, []]) {
      for (const method of ['sample', 'get', 'gradient'])
        expect(() => sampler[method](0.5, 0.5, channel)).toThrow(/no channel/);
    }
    expect(() => sampler.get(0.5, 0)).toThrow(BoundsError);
    expect(() => sampler.sampleInto(0, 0, new Float32Array(1))).toThrow(/room for 1 values.*has 2/);
    expect(() => sampler.sampleInto(0, 0)).toThrow(ValidationError);
    expect(() => sampler.sampleMany([0, 0, 1])).toThrow(/3 coordinates/);
    expect(() =>
      sampler.sampleMany([
        [0, 0],
        [1, 1],
      ]),
    ).toThrow(ValidationError);
    const out = new Uint8Array(4000).fill(9);
    expect(() => sampler.sampleMany(new Float32Array(4000).fill(2, 3998), out)).toThrow(DomainError);
    expect(out.every((value) => value === 9)).toBe(true);
  });
});
