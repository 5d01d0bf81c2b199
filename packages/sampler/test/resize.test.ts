import { readFileSync } from 'node:fs';
import {
  DomainError,
  Grid,
  LimitError,
  mean,
  selectChannels,
  ShapeError,
  toDtype,
  transpose,
  ValidationError,
} from '@grid/core';
import { createSampler, resize } from '@grid/sampler';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Arena } from '../../core/src/kernel/arena.js';
import {
  checker,
  DTYPES,
  expectClose,
  noise,
  RESIZE_FILTERS,
  seeds,
  side,
  whiteBesideClear,
} from './support.js';

const { cases } = JSON.parse(readFileSync(new URL('fixtures/pillow.json', import.meta.url), 'utf8'));
const size = (max) => fc.record({ width: side(max), height: side(max) });
const filters = fc.constantFrom(...RESIZE_FILTERS);
const aligns = fc.constantFrom('center', 'corner');

describe('values', () => {
  it.each(cases)('match Pillow with $filter from $from to $to', ({ filter, from, to, values }) => {
    const source = Grid.generate(
      { width: from[0], height: from[1] },
      (x, y) => (37 * x + 101 * y + 13 * x * y * y) % 256,
    );
    const options = { width: to[0], height: to[1], filter };
    expectClose(resize(source, options).data, values, 1e-4);
    const saturated = values.map((value) => Math.min(255, Math.max(0, value)));
    expectClose(resize(toDtype(source, 'uint8'), options).data, saturated, 0.501);
  });

  it('enlarge bilinearly between cell centres', () => {
    const grid = Grid.generate({ width: 3, height: 3 }, (x, y) => 1 + x + 3 * y);
    expect(resize(grid, { width: 6, height: 6 }).toRows()[0]).toEqual([1, 1.25, 1.75, 2.25, 2.75, 3]);
  });

  it('line up the corners on request', () => {
    const along = (row, width, filter?) =>
      resize(Grid.from([row]), { width, height: 1, filter, align: 'corner' }).data;
    expectClose(along([0, 10, 20], 5), [0, 5, 10, 15, 20], 0);
    expectClose(along([0, 10, 20], 6), [0, 4, 8, 12, 16, 20]);
    expectClose(along([0, 10, 20, 30, 40], 3, 'nearest'), [0, 20, 40], 0);
    expectClose(along([0, 10, 20], 1), [10]);
  });

  it('keep the mean by area', () => {
    fc.assert(
      fc.property(size(90), size(20), seeds, (from, to, seed) => {
        const source = noise({ ...from, seed });
        expect(mean(resize(source, { ...to, filter: 'area' }))).toBeCloseTo(mean(source), 10);
      }),
    );
  });

  it('stay exactly constant', () => {
    const shapes = fc.record({
      width: side(70),
      height: side(70),
      channels: side(5),
      dtype: fc.constantFrom(...DTYPES),
    });
    fc.assert(
      fc.property(shapes, size(20), filters, aligns, seeds, (shape, to, filter, align, seed) => {
        const cell = noise({ ...shape, width: 1, height: 1, seed, max: seed % 2 ? 3 : 1e5 }).data;
        const { data, dtype } = resize(
          Grid.generate(shape, (x, y, c) => cell[c]),
          { ...to, filter, align },
        );
        expect(dtype).toBe(shape.dtype);
        expect(data.every((value, i) => value === cell[i % cell.length])).toBe(true);
      }),
      { numRuns: 400 },
    );
    const long = Grid.create({ width: 200_000, height: 1, dtype: 'uint8', fill: 253 });
    expect([...resize(long, { width: 1, filter: 'lanczos3' }).data]).toEqual([253]);
  });

  it.each(RESIZE_FILTERS)('are unchanged at the same size with %s', (filter) => {
    for (const options of [{ holes: 0.2 }, { channels: 4, dtype: 'uint8' }]) {
      const source = noise({ width: 7, height: 5, ...options });
      expect(resize(source, { width: 7, filter })).toEqual(source);
    }
  });

  it('are the same along either axis, in any channel, with or without holes', () => {
    fc.assert(
      fc.property(
        size(120),
        size(9),
        filters,
        aligns,
        side(5),
        seeds,
        (from, to, filter, align, channels, seed) => {
          const source = noise({ ...from, channels, seed, holes: seed % 2 ? 0.3 : 0 });
          const last = (grid) => selectChannels(grid, [channels - 1]);
          const turned = resize(transpose(last(source)), {
            width: to.height,
            height: to.width,
            filter,
            align,
          });
          expectClose(last(resize(source, { ...to, filter, align })).data, transpose(turned).data);
        },
      ),
    );
  });

  it('are the same for bytes as in float64, but for rounding', () => {
    fc.assert(
      fc.property(size(80), size(20), filters, side(5), seeds, (from, to, filter, channels, seed) => {
        const source = noise({ ...from, channels, seed, dtype: 'uint8', max: 255 });
        const exact = resize(source, { ...to, filter, dtype: 'float64' }).data.map((v) =>
          Math.min(255, Math.max(0, v)),
        );
        expectClose(resize(source, { ...to, filter }).data, exact, 0.51);
      }),
    );
  });

  it('are the same for bytes as in float64 in linear light, to a fortieth of a level', () => {
    fc.assert(
      fc.property(
        size(40),
        size(20),
        filters,
        side(5),
        fc.boolean(),
        seeds,
        (from, to, filter, channels, alpha, seed) => {
          const source = noise({ ...from, channels, seed, dtype: 'uint8', max: 255 });
          const options = { ...to, filter, alpha, linearLight: true };
          const exact = resize(source, { ...options, dtype: 'float64' }).data.map((v) =>
            Math.min(255, Math.max(0, v)),
          );
          expectClose(resize(source, options).data, exact, 0.53);
        },
      ),
    );
  });

  it('saturate where they overshoot', () => {
    const step = (low, high, dtype) =>
      resize(Grid.from([[low, low, high, high]], { dtype }), { width: 16, height: 1, filter: 'bicubic' })
        .data;
    expect(Math.min(...step(0, 255, 'float32'))).toBeLessThan(0);
    for (const data of [step(0, 255, 'uint8'), step(-32768, 32767, 'int16')])
      expect(data).toEqual(data.toSorted());
  });
});

describe('no-data', () => {
  it.each(RESIZE_FILTERS)(
    'keeps its outline when enlarged with %s, and the rest stays constant',
    (filter) => {
      const source = noise({ width: 9, height: 7, holes: 0.4 });
      source.data.set(source.data.map((value) => value * 0 + 0.1));
      const expected = Grid.generate({ width: 27, height: 35 }, (x, y) =>
        source.get(Math.floor(x / 3), Math.floor(y / 5)),
      );
      expect(resize(source, { width: 27, height: 35, filter })).toEqual(expected);
    },
  );

  it('leaves no spike, however ragged the holes', () => {
    fc.assert(
      fc.property(size(40), filters, aligns, seeds, (to, filter, align, seed) => {
        const { data } = resize(noise({ width: 12, height: 9, holes: 0.6, max: 1, seed }), {
          ...to,
          filter,
          align,
        });
        // Lanczos's negative weights sum to under 0.8 in two dimensions.
        expect(data.some((value) => value < -0.8 || value > 1.8)).toBe(false);
      }),
    );
  });

  it('leaves a slope without steps up to the rim', () => {
    const slope = Grid.generate({ width: 12, height: 12 }, (x, y) =>
      Math.hypot(x - 6, y - 5) < 2.5 ? NaN : x + y,
    );
    const { data } = resize(slope, { width: 240, filter: 'bicubic' });
    const steps = data.map((value, i) => (i % 240 ? Math.abs(value - data[i - 1]) || 0 : 0));
    expect(steps.reduce((a, b) => Math.max(a, b))).toBeLessThan(3 / 20);
  });

  it('is treated as a sampler treats it', () => {
    const source = noise({ width: 6, height: 5, holes: 0.3 });
    const sampler = createSampler(source);
    const expected = Grid.generate({ width: 18, height: 25 }, (x, y) =>
      sampler.sample((x + 0.5) / 18, (y + 0.5) / 25),
    );
    expectClose(resize(source, { width: 18, height: 25 }).data, expected.data);
  });

  it('remains when shrinking only where a cell covers nothing else', () => {
    const source = Grid.from([[10, NaN, NaN, NaN, 2, 4]]);
    expectClose(resize(source, { width: 3, height: 1, filter: 'area' }).data, [10, NaN, 3]);
    expect([...resize(source, { width: 3, height: 1, filter: 'lanczos3' }).data].map(Number.isNaN)).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('does not arise from an infinity', () => {
    const source = Grid.from([[Infinity, 1, 1]]);
    expect([...resize(source, { width: 6, height: 1 }).data]).toEqual([
      Infinity,
      Infinity,
      Infinity,
      1,
      1,
      1,
    ]);
    expect(resize(source, { width: 3, filter: 'nearest' })).toEqual(source);
  });
});

describe('colour', () => {
  const toOne = (grid, options?) => [...resize(grid, { width: 1, height: 1, ...options }).data];

  it.each(['area', 'bilinear', 'bicubic', 'lanczos3'])('is weighted by alpha with %s', (filter) => {
    expect(toOne(whiteBesideClear(), { filter })).toEqual([255, 255, 255, 128]);
    expect(toOne(whiteBesideClear(), { filter, linearLight: true })).toEqual([255, 255, 255, 128]);
    expect(toOne(whiteBesideClear(), { filter, alpha: false })).toEqual([128, 128, 128, 128]);
    expect(toOne(whiteBesideClear('uint16', 65535), { filter })).toEqual([65535, 65535, 65535, 32768]);
  });

  it('is weighted in two channels only on request, and never in floats', () => {
    const grey = Grid.from([[200, 255, 0, 0]], { dtype: 'uint8', channels: 2 });
    expect([toOne(grey), toOne(grey, { alpha: true })]).toEqual([
      [100, 128],
      [200, 128],
    ]);
    expect(toOne(whiteBesideClear('float32', 1))).toEqual([0.5, 0.5, 0.5, 0.5]);
  });

  it('is averaged in linear light on request', () => {
    expect([toOne(checker(8)), toOne(checker(8), { linearLight: true })]).toEqual([[128], [188]]);
    const half = 1.055 * 0.5 ** (1 / 2.4) - 0.055;
    expectClose(toOne(checker(2, 'float64', 1), { linearLight: true }), [half]);
    expect(toOne(checker(2, 'uint16', 65535), { linearLight: true })).toEqual([Math.round(65535 * half)]);
  });

  it.each([
    ['uint8', 256],
    ['uint16', 65536],
  ])('keeps every level of %s through linear light', (dtype, width) => {
    const levels = Grid.generate({ width, height: 1, dtype }, (x) => x);
    expectClose(resize(levels, { width, linearLight: true }).data, levels.data, 0);
  });
});

describe('arguments', () => {
  const source = noise({ width: 30, height: 20, dtype: 'float32' });

  it('may leave out a side', () => {
    expect(resize(source, { width: 10 })).toMatchObject({
      width: 10,
      height: 7,
      channels: 1,
      dtype: 'float32',
    });
    expect(resize(source, { height: 10 })).toMatchObject({ width: 15, height: 10 });
    expect(resize(noise({ width: 100, height: 1 }), { width: 3 }).height).toBe(1);
    expect(resize(source, { width: 0 }).data).toHaveLength(0);
  });

  it('may give an out, even one that overlaps the source', () => {
    const copy = toDtype(source, 'float32');
    const out = Grid.wrap({ width: 9, height: 40, data: copy.data.subarray(0, 360) });
    expect(resize(copy, { out })).toBe(out);
    expect(out).toEqual(resize(source, { width: 9, height: 40 }));
  });

  it('are refused with the cause, and change nothing', () => {
    expect(() => resize({ width: 3, height: 2, data: new Uint8Array(7) }, { width: 1 })).toThrow(
      /needs 6 values.*has 7/,
    );
    expect(() => resize(source, {})).toThrow(ValidationError);
    expect(() => resize(source, { width: 2.5 })).toThrow(/width.*2\.5/);
    expect(() => resize(source, { height: -1 })).toThrow(/height.*-1/);
    expect(() => resize(source, { width: 1e6 })).toThrow(LimitError);
    expect(() => resize(source, { width: 2, filter: 'cubic' })).toThrow(/filter must be one of/);
    expect(() => resize(whiteBesideClear('float32'), { width: 1, alpha: true })).toThrow(/alpha needs/);
    expect(() => resize(checker(2, 'int16'), { width: 1, linearLight: true })).toThrow(/linearLight needs/);
    expect(() => resize(Grid.create({ width: 0, height: 0 }), { width: 2 })).toThrow(ShapeError);
    const out = Grid.create({ width: 1, height: 2, dtype: 'uint8', fill: 7 });
    expect(() => resize(Grid.from([[1], [NaN]]), { out })).toThrow(DomainError);
    expect([...out.data]).toEqual([7, 7]);
  });
});

it.each([2, 300, 1500, 4000])('needs only strips of scratch memory to make %i rows of 3000', (height) => {
  const reserve = vi.spyOn(Arena.prototype, 'reserve');
  const source = Grid.create({ width: 200, height: 3000, dtype: 'uint16' });
  resize(source, { width: 200, height, filter: 'lanczos3' });
  const [[bytes]] = reserve.mock.calls;
  reserve.mockRestore();
  expect(bytes).toBeLessThan((8 * source.data.length) / 15);
});
