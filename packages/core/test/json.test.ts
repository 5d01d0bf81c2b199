import { FormatError, formatGrid, fromJson, Grid, toJson } from '@grid/core';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { anyGrid, forAll, gridOf } from './support.js';

describe('JSON', () => {
  it('keeps every dtype and shape', () => {
    forAll(anyGrid(), (grid) => void expect(fromJson(JSON.stringify(grid))).toEqual(grid));
  });

  it('writes and reads version 1', () => {
    const text =
      '{"version":1,"width":5,"height":1,"channels":1,"dtype":"float32","data":[0.5,"NaN","Infinity","-Infinity","-0"]}';
    const grid = gridOf('0.5 NaN Infinity -Infinity -0', { dtype: 'float32' });
    expect(JSON.stringify(grid)).toBe(text);
    expect(fromJson(`\uFEFF${text}`)).toEqual(grid);
  });

  it('tells NaN from "NaN" in a plain grid', () => {
    const grid = Grid.from([[NaN, 'NaN', undefined, null, { a: 1 }]]);
    expect(fromJson(JSON.parse(JSON.stringify(toJson(grid)))).data).toStrictEqual(grid.data);
  });

  it.each([
    '{',
    'null',
    '[1]',
    '{"width":1,"height":1,"dtype":"uint8","data":[256]}',
    '{"width":1,"height":1,"dtype":"float64","data":[null]}',
    '{"version":2,"width":0,"height":0,"dtype":"uint8","data":[]}',
  ])('refuses %s', (text) => {
    expect(() => fromJson(text)).toThrow(FormatError);
  });
});

describe('printing', () => {
  it('aligns columns, in toString and in Node', () => {
    const grid = gridOf('1 0.123456789 / -20 NaN');
    expect(String(grid)).toBe('Grid 2×2, float64\n  1  0.123457\n-20       NaN');
    expect(inspect(grid)).toBe(String(grid));
    expect(formatGrid(Grid.from([[1, 2, 3, 4]], { channels: 2 }))).toBe('(1 2)  (3 4)');
  });

  it('shortens a large grid to its corners', () => {
    const grid = Grid.generate({ width: 9, height: 9 }, (x, y) => 10 * y + x);
    expect(formatGrid(grid, { maxRows: 2, maxColumns: 3 })).toBe(
      ' 0   1  …   8\n ⋮   ⋮  ⋮   ⋮\n80  81  …  88',
    );
  });
});
