import * as core from '@grid/core';
import { equals, Grid, map, peek, reduce } from '@grid/core';
import { describe, expect, it } from 'vitest';
import { expectRows, gridOf } from './support.js';

const grid = gridOf('1 2 3 / 4 NaN 2');

describe('access', () => {
  it('reads leniently', () => {
    expect([
      peek(grid, 2, 0),
      peek(grid, 3, 0),
      peek(grid, 0.5, 0),
      peek(grid, 0, 0, { channel: 1 }),
    ]).toEqual([3, undefined, undefined, undefined]);
    expect([peek(grid, -1, 0, { edge: 'repeat' }), peek(grid, -1, 0, { edge: 9 })]).toEqual([3, 9]);
    expect([core.inBounds(grid, 2, 1), core.inBounds(grid, 1, 2), core.inBounds(grid, 0.5, 0)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('turns indices into points and back', () => {
    const image = { width: 3, height: 2, data: new Uint8ClampedArray(24) };
    expect([core.pointToIndex(image, 1, 1, 2), core.indexToPoint(image, 18)]).toEqual([
      18,
      { x: 1, y: 1, channel: 2 },
    ]);
    expect(() => core.indexToPoint(image, 24)).toThrow('no index 24');
    expect(() => core.pointToIndex(image, 3, 0)).toThrow('(3, 0)');
  });

  it('iterates in either order', () => {
    expect([...core.values(grid)]).toEqual([1, 2, 3, 4, NaN, 2]);
    expect([...core.values(grid, { order: 'column' })]).toEqual([1, 4, 2, NaN, 3, 2]);
    expect([[...core.points(grid)][3], [...core.entries(grid)][3]]).toEqual([
      { x: 0, y: 1 },
      { x: 0, y: 1, channel: 0, value: 4 },
    ]);
  });
});

describe('map and reduce', () => {
  it('choose storage that fits the results', () => {
    const bytes = gridOf('200 1', { dtype: 'uint8' });
    expect(map(bytes, (value) => 2 * value).data).toEqual(Float64Array.of(400, 2));
    expect(map(bytes, (value) => 2 * value, { dtype: 'uint8' }).data).toEqual(Uint8Array.of(255, 2));
    expect(map(core.toDtype(bytes, 'float32'), Math.sign).dtype).toBe('float32');
    expect(map(bytes, (value) => value > 5).data).toEqual([true, false]);
    const late = Grid.generate({ width: 3000, height: 1 }, (x) => (x === 2500 ? 'a' : x));
    expect(late.data.slice(2499, 2502).concat(late.data[7])).toEqual([2499, 'a', 2501, 7]);
  });

  it('go in either order', () => {
    let calls = 0;
    expectRows(
      map(grid, (_, x) => 10 * calls++ + x, { order: 'column' }),
      '0 21 42 / 10 31 52',
    );
    expect(reduce(Grid.from(['ab', 'cd']), (text, letter) => text + letter, '', { order: 'column' })).toBe(
      'acbd',
    );
  });

  it('leave out as it was when the callback throws', () => {
    const out = gridOf('1 2');
    expect(() => map(out, (value) => (value > 1 ? 'a' : 0), { out })).toThrow(core.DomainError);
    expectRows(out, '1 2');
    expect(map(out, (value) => -value, { out })).toBe(out);
    expectRows(out, '-1 -2');
  });

  it('work on rows, columns, cells and pairs', () => {
    expect(
      core.reduceRows(
        grid,
        (sum, value) => sum + (value || 0),
        (y) => 10 * y,
      ),
    ).toEqual([6, 16]);
    expect(core.reduceColumns(grid, (sum, value) => sum + value, 0)).toEqual([5, NaN, 5]);
    expect([core.mapRows(grid, (row) => row[0]), core.mapColumns(grid, (column) => column[0])]).toEqual([
      [1, 4],
      [1, 2, 3],
    ]);
    const seen = [];
    core.forEachRow(grid, (row, y) => seen.push(y, row.length));
    core.forEachColumn(grid, (_, x) => seen.push(x));
    expect(seen).toEqual([0, 3, 1, 3, 0, 1, 2]);
    const pixels = gridOf('1 2 6 4 5 9', { channels: 3 });
    expectRows(
      core.mapCells(pixels, ([r, g, b]) => (r + g + b) / 3),
      '3 6',
    );
    expectRows(
      core.mapCells(pixels, ([r, , b]) => [b, r], { channels: 2 }),
      '6 1 9 4',
    );
    expect(core.zip(Grid.from(['ab']), gridOf('2 3'), (letter, times) => letter.repeat(times)).data).toEqual([
      'aa',
      'bbb',
    ]);
    expect(() => core.zip(grid, pixels, Math.max)).toThrow('3×2 and 2×1 with 3 channels');
  });
});

describe('searching', () => {
  it('takes a value or a test', () => {
    expect([core.count(grid, 2), core.count(grid, NaN), core.count(grid, (value) => value > 2)]).toEqual([
      2, 1, 2,
    ]);
    expect([
      core.some(grid, 4),
      core.some(grid, 7),
      core.every(grid, (_, x) => x < 3),
      core.every(grid, 1),
    ]).toEqual([true, false, true, false]);
    expect(core.find(grid, (value) => value > 2, { order: 'column' })).toEqual({
      x: 0,
      y: 1,
      channel: 0,
      value: 4,
    });
    expect([core.find(grid, 7), core.findAll(grid, 2).map(({ x }) => x)]).toEqual([undefined, [1, 2]]);
    expectRows(
      core.replace(grid, 2, (value, x) => value * 10 + x),
      '1 21 3 / 4 NaN 22',
    );
  });

  it('finds a no-data marker that float32 has rounded', () => {
    const heights = gridOf('-9999.9 1', { dtype: 'float32' });
    expect(core.includes(heights, -9999.9)).toBe(true);
    expectRows(core.replace(heights, -9999.9, NaN), 'NaN 1');
  });

  it('compares within a tolerance that follows the scale', () => {
    expect([
      equals(grid, core.toDtype(grid, 'float32')),
      equals(grid, core.reshape(grid, { width: 2 })),
    ]).toEqual([true, false]);
    const [a, b] = [gridOf('1000 0 Infinity'), gridOf('1000 0.5 Infinity')];
    expect(
      [{}, { tolerance: 1e-3 }, { tolerance: 1e-4 }, { absoluteTolerance: 0.5 }].map((options) =>
        equals(a, b, options),
      ),
    ).toEqual([false, true, false, true]);
  });
});

describe('empty grids', () => {
  const ARGUMENTS = {
    gaussianBlur: [1],
    boxBlur: [1],
    medianFilter: [1],
    minimumFilter: [1],
    convolve: [[[1]]],
    add: [1],
    quantize: [2],
    map: [Math.abs],
    mapWindows: [() => 0],
  };
  const PLAIN_CALLS =
    'clone flipVertical normalize shuffle sobel fillNoData slope aspect hillshade castShadows ambientOcclusion normalMap sortRows sortColumns';

  it.each([...Object.keys(ARGUMENTS), ...PLAIN_CALLS.split(' ')])('pass through %s', (name) => {
    for (const size of [
      { width: 0, height: 3 },
      { width: 3, height: 0 },
    ]) {
      expect(core[name](Grid.create(size), ...(ARGUMENTS[name] ?? []))).toMatchObject(size);
    }
  });
});

it('reduces from the first value where no first total is given', () => {
  const grid = core.Grid.from([
    [9, 2, 1],
    [5, 3, 1],
  ]);
  const less = (total, value) => total - value;
  expect([core.reduce(grid, less), core.reduceRows(grid, less), core.reduceColumns(grid, less)]).toEqual([
    -3,
    [6, 1],
    [4, -1, 0],
  ]);
  expect(core.reduce(grid, (total) => total, undefined)).toBeUndefined();
  expect(() => core.reduce(core.Grid.from([]), less)).toThrow(core.DomainError);
});
