import * as core from '@grid/core';
import {
  BoundsError,
  crop,
  fill,
  Grid,
  overlay,
  pack,
  pad,
  paste,
  reshape,
  resizeExtent,
  rotate90,
  transpose,
} from '@grid/core';
import { describe, expect, it } from 'vitest';
import { anyGrid, expectRows, forAll, gridOf } from './support.js';

const sample = () => gridOf('1 2 3 / 4 5 6');

describe('orientation', () => {
  it('moves every cell, with its channels, to the right place', () => {
    forAll(anyGrid({ most: 40 }), (grid) => {
      const { width, height, channels, dtype } = grid;
      const turned = { width: height, height: width, channels, dtype };
      expect(transpose(grid)).toEqual(Grid.generate(turned, (x, y, c) => grid.get(y, x, c)));
      expect(rotate90(grid)).toEqual(Grid.generate(turned, (x, y, c) => grid.get(y, height - 1 - x, c)));
      expect(core.flipHorizontal(grid)).toEqual(
        Grid.generate(grid, (x, y, c) => grid.get(width - 1 - x, y, c)),
      );
      expect(rotate90(grid, { turns: 2 })).toEqual(core.flipVertical(core.flipHorizontal(grid)));
      expect(rotate90(rotate90(grid), { turns: -1 })).toEqual(grid);
    });
  });

  it('works on plain values, and in place', () => {
    const grid = Grid.from(['ab', 'cd']);
    expect(transpose(grid, { out: grid })).toBe(grid);
    expect(grid.data).toEqual(['a', 'c', 'b', 'd']);
  });

  it('reshapes and repeats', () => {
    expectRows(reshape(sample(), { width: 2 }), '1 2 / 3 4 / 5 6');
    expect(reshape(sample(), { channels: 3 })).toMatchObject({ width: 1, height: 2 });
    expect(() => reshape(sample(), { width: 4 })).toThrow('6 values against 8');
    expectRows(core.repeat(gridOf('1 2'), 2), '1 2 1 2 / 1 2 1 2');
    expectRows(core.repeatCells(gridOf('1 2'), { x: 2 }), '1 1 2 2');
    expect(() => core.repeat(sample(), 1e6)).toThrow(core.LimitError);
  });
});

describe('extent', () => {
  it('crops, and refuses a region that overhangs', () => {
    expectRows(crop(sample(), { x: 1, y: 1, width: 2, height: 1 }), '5 6');
    expect(() => crop(sample(), { x: 2, y: 0, width: 2, height: 1 })).toThrow(
      '2×1 at (2, 0) does not fit in a grid of 3×2',
    );
  });

  it.each([
    [undefined, '0 0 0 0 1 2 3 0'],
    ['clamp', '1 1 1 1 1 2 3 3'],
    ['repeat', '3 1 2 3 1 2 3 1'],
    ['mirror', '3 3 2 1 1 2 3 3'],
    ['none', 'NaN NaN NaN NaN 1 2 3 NaN'],
    [7, '7 7 7 7 1 2 3 7'],
  ])('pads with edge %s', (edge, expected) => {
    expectRows(pad(gridOf('1 2 3'), { left: 4, right: 1 }, { edge }), expected);
    expectRows(transpose(pad(gridOf('1 / 2 / 3'), { top: 4, bottom: 1 }, { edge })), expected);
  });

  it('resizes the extent with an offset and a fill', () => {
    expectRows(
      resizeExtent(sample(), { width: 3, height: 2, x: -1, y: 1, fill: (x, y) => 10 * x + y }),
      '0 10 20 / 2 3 21',
    );
  });

  it('pastes and fills without touching the input', () => {
    const grid = gridOf('1 2 3 / 4 5 6', { dtype: 'uint8' });
    expectRows(paste(grid, gridOf('300 8 / 9 9'), { x: 2, y: 1 }), '1 2 3 / 4 5 255');
    expectRows(
      fill(grid, (x) => x, { region: { x: 1, y: 1, width: 2, height: 1 } }),
      '1 2 3 / 4 1 2',
    );
    expect(() => fill(grid, (x) => (x < 2 ? 0 : NaN), { out: grid })).toThrow(core.DomainError);
    expectRows(grid, '1 2 3 / 4 5 6');
    expectRows(paste(grid, grid, { x: 1, out: grid }), '1 1 2 / 4 4 5');
  });

  it('clones a Buffer rather than sharing it', () => {
    const data = Buffer.from([1, 2]);
    core.clone({ width: 2, height: 1, data }).set(0, 0, 9);
    expect(data[0]).toBe(1);
  });
});

describe('joining', () => {
  it('concatenates into storage that loses nothing', () => {
    expectRows(
      core.concatHorizontal([gridOf('1 / 2', { dtype: 'uint8' }), gridOf('-0.5 / 300')]),
      '1 -0.5 / 2 300',
    );
    expect(core.concatVertical([gridOf('1'), Grid.from(['a'])]).data).toEqual([1, 'a']);
    expect(() => core.concatVertical([sample(), gridOf('1')])).toThrow('width 3 against 1');
  });

  it('packs with spacing, and says where each grid went', () => {
    const { grid, regions } = pack([gridOf('1 / 2'), gridOf('3 4'), gridOf('5')], {
      columns: 2,
      spacing: 1,
      align: 'end',
      fill: 9,
    });
    expectRows(grid, '1 9 9 9 / 2 9 3 4 / 9 9 9 9 / 5 9 9 9');
    expect(regions[1]).toEqual({ x: 2, y: 1, width: 2, height: 1 });
  });

  it('overlays with a combining function', () => {
    const layers = [{ grid: sample() }, { grid: gridOf('10 NaN 20'), x: 1, y: 1 }];
    expectRows(overlay(layers), '1 2 3 0 / 4 10 6 20');
    expectRows(overlay(layers, { width: 2, combine: (below, above) => below + above }), '1 2 / 4 15');
  });
});

describe.each([
  ['Row', (grid) => grid],
  ['Column', transpose],
])('%s operations', (kind, turn) => {
  const grid = () => turn(gridOf('3 1 / NaN 0 / 2 9 / 3 1'));
  const check = (verb, args, expected) =>
    expectRows(turn(core[`${verb}${kind}s`](grid(), ...args)), expected);

  it('select by indices, mask or test', () => {
    check('select', [[2, 2, 0]], '2 9 / 2 9 / 3 1');
    check('select', [[false, false, true, true]], '2 9 / 3 1');
    check('select', [gridOf('0 0 1 0')], '2 9');
    check('select', [(line) => line[1] > 5], '2 9');
    expect(() => check('select', [[4]], '')).toThrow(BoundsError);
    expect(() => check('select', [[true]], '')).toThrow('the mask has 1 values');
  });

  it('insert, remove and swap', () => {
    check(
      'insert',
      [
        4,
        [
          [7, 8],
          [5, 6],
        ],
      ],
      '3 1 / NaN 0 / 2 9 / 3 1 / 7 8 / 5 6',
    );
    check('insert', [1, turn(gridOf('7 8 / 5 6'))], '3 1 / 7 8 / 5 6 / NaN 0 / 2 9 / 3 1');
    check('remove', [[0, 1]], '2 9 / 3 1');
    check('swap', [0, 2], '2 9 / NaN 0 / 3 1 / 3 1');
    expect(() => check('insert', [0, [[1]]], '')).toThrow('has 2 values, not 1');
    expectRows(turn(core[`insert${kind}s`](Grid.from([]), 0, [[1, 2]])), '1 2');
  });

  it('sort with no-data last, and de-duplicate', () => {
    check('sort', [], '2 9 / 3 1 / 3 1 / NaN 0');
    check('sort', [{ by: 0, order: 'descending' }], '3 1 / 3 1 / 2 9 / NaN 0');
    check('sort', [{ compare: (a, b) => a[1] - b[1] }], 'NaN 0 / 3 1 / 3 1 / 2 9');
    check('unique', [], '3 1 / NaN 0 / 2 9');
    expect(core[`unique${kind}s`](turn(Grid.from([[1], ['1'], [1]]))).data).toEqual([1, '1']);
  });

  it('read a copy, and write in place', () => {
    const target = grid();
    core[`get${kind}`](target, 0).fill(0);
    core[`set${kind}`](target, 1, [5, 6]);
    core[`set${kind}`](target, 2, 7);
    core[`set${kind}`](target, 3, (i) => 10 * i);
    expectRows(turn(target), '3 1 / 5 6 / 7 7 / 0 10');
    expect(() => core.setRegion(target, target, { x: 1, y: 0 })).toThrow(BoundsError);
  });
});
