import { BoundsError, DomainError, Grid, GridError, LimitError, ShapeError, stats } from '@grid/core';
import { describe, expect, it } from 'vitest';

describe('Grid', () => {
  it('keeps x as the column and y as the row', () => {
    const grid = Grid.generate({ width: 3, height: 2 }, (x, y) => x + 10 * y);
    expect(grid.toRows()).toEqual([
      [0, 1, 2],
      [10, 11, 12],
    ]);
    expect([grid.get(2, 1), grid.dtype]).toEqual([12, 'float64']);
  });

  it('rounds and saturates instead of wrapping', () => {
    expect(Grid.from([[-5, 1.6, 300]], { dtype: 'uint8' }).toRows()).toEqual([[0, 2, 255]]);
    expect(() => Grid.from([[NaN]], { dtype: 'int16' })).toThrow(DomainError);
  });

  it('wraps the layout of ImageData without a copy', () => {
    const data = new Uint8ClampedArray(24);
    Grid.wrap({ width: 3, height: 2, data }).set(1, 1, 9, 2);
    expect(data[18]).toBe(9);
  });

  it('refuses bad sizes and positions, and gives the numbers', () => {
    expect(() => Grid.create({ width: 1.5, height: 2 })).toThrow(ShapeError);
    expect(() => Grid.create({ width: 1e5, height: 1e5 })).toThrow(LimitError);
    expect(() => Grid.wrap({ width: 3, height: 2, data: new Float32Array(7) })).toThrow(
      /needs 6 values.*has 7/,
    );
    expect(() => Grid.from([[1, 2], [3]])).toThrow('row 1 has 1 values, but row 0 has 2');
    expect(() => Grid.from([[1, 2]]).get(0, 1)).toThrow(BoundsError);
    expect(new ShapeError('')).toBeInstanceOf(GridError);
  });
});

describe('stats', () => {
  it('skips no-data', () => {
    expect(stats(Grid.from([[1, NaN, 3]]))).toEqual({ count: 2, min: 1, max: 3, sum: 4, mean: 2, std: 1 });
    expect(stats(Grid.from([[NaN]]))).toMatchObject({ count: 0, sum: 0, mean: NaN });
  });
});
