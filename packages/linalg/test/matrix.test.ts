import { inspect } from 'node:util';
import {
  abs,
  BoundsError,
  FormatError,
  Grid,
  NotPositiveDefiniteError,
  round,
  ValidationError,
} from '@grid/core';
import * as linalg from '@grid/linalg';
import { describe, expect, it } from 'vitest';
import { expectValues } from './support/reference.js';

const { Matrix } = linalg;
const sample = () =>
  Matrix.from([
    [1, 2, 3],
    [4, 5, 6],
  ]);
const rowsOf = (result) => result.toRows?.() ?? [...result];

describe('gives the expected rows', () => {
  it.each([
    ['ones', () => Matrix.ones(1, 2), [[1, 1]]],
    [
      'a wide identity',
      () => Matrix.identity(2, 3),
      [
        [1, 0, 0],
        [0, 1, 0],
      ],
    ],
    [
      'a diagonal',
      () => Matrix.diagonal([7], { offset: -1 }),
      [
        [0, 0],
        [7, 0],
      ],
    ],
    [
      'a block diagonal',
      () => linalg.blockDiagonal([[[1, 2]], [[3]]]),
      [
        [1, 2, 0],
        [0, 0, 3],
      ],
    ],
    [
      'vectors',
      () => Matrix.columnVector([1, 2]).matmul(Matrix.rowVector([3, 4])),
      [
        [3, 4],
        [6, 8],
      ],
    ],
    [
      'columns',
      () =>
        Matrix.fromColumns([
          [1, 4],
          [2, 5],
          [3, 6],
        ]),
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
    ],
    [
      'a rotation',
      () =>
        Matrix.rotation(Math.PI / 2)
          .matmul([[1], [0]])
          .apply(round),
      [[0], [1]],
    ],
    [
      'a chain',
      (a) =>
        a
          .add(a)
          .subtract(1)
          .multiply([[1, 0, 2]])
          .divide([[1], [2]])
          .transpose(),
      [
        [1, 3.5],
        [0, 0],
        [10, 11],
      ],
    ],
    [
      'core functions',
      (a) => a.negate().divide(3).apply(abs).apply(round, { digits: 1 }),
      [
        [0.3, 0.7, 1],
        [1.3, 1.7, 2],
      ],
    ],
    [
      'a map',
      (a) => a.map((_value, row, col) => 10 * row + col),
      [
        [0, 1, 2],
        [10, 11, 12],
      ],
    ],
    ['a row', (a) => a.row(1), [4, 5, 6]],
    ['a column', (a) => a.column(2), [3, 6]],
    ['a diagonal above', (a) => a.diagonal({ offset: 1 }), [2, 6]],
    ['a diagonal outside', (a) => a.diagonal({ offset: -2 }), []],
    ['a block', (a) => a.block({ row: 1, col: 1, rows: 1, cols: 2 }), [[5, 6]]],
    [
      'a lower triangle',
      (a) => linalg.lowerTriangle(a),
      [
        [1, 0, 0],
        [4, 5, 0],
      ],
    ],
    [
      'an upper triangle',
      (a) => linalg.upperTriangle(a, { offset: 1 }),
      [
        [0, 2, 3],
        [0, 0, 6],
      ],
    ],
    [
      'a join across',
      (a) => linalg.concatHorizontal([a, [[7], [8]]]),
      [
        [1, 2, 3, 7],
        [4, 5, 6, 8],
      ],
    ],
    [
      'a join down',
      (a) => linalg.concatVertical([[[7, 8, 9]], a]),
      [
        [7, 8, 9],
        [1, 2, 3],
        [4, 5, 6],
      ],
    ],
    [
      'selections',
      (a) =>
        linalg.selectColumns(
          linalg.selectRows(a, (row) => row[0] > 1),
          [2, 0],
        ),
      [[6, 4]],
    ],
    ['removals', (a) => linalg.removeColumns(linalg.removeRows(a, 0), [true, false, true]), [[5]]],
    [
      'swaps',
      (a) => linalg.swapColumns(linalg.swapRows(a, 0, 1), 0, 2),
      [
        [6, 5, 4],
        [3, 2, 1],
      ],
    ],
    [
      'row operations',
      (a) => linalg.scaleRow(linalg.addRowMultiple(a, { from: 0, to: 1, factor: -4 }), 0, 2),
      [
        [2, 4, 6],
        [0, -3, -6],
      ],
    ],
    [
      'a new shape',
      (a) => linalg.reshape(a, { rows: 3, cols: 2 }),
      [
        [1, 2],
        [3, 4],
        [5, 6],
      ],
    ],
  ])('of %s, and leaves its input alone', (_name, make, expected) => {
    const a = sample();
    expect(rowsOf(make(a))).toEqual(expected);
    expect(a).toEqual(sample());
  });
});

it('writes rows, columns and blocks, or nothing at all', () => {
  const a = sample();
  a.setRow(0, [7, 8, 9]);
  a.setColumn(2, [0, 0]);
  a.setBlock(1, 0, [[1, 1]]);
  expect(() => a.setBlock(1, 2, [[5, 5]])).toThrow(
    'a 1×2 block at row 1, column 2 does not fit a 2×3 matrix',
  );
  expect(() => a.setRow(0, [1])).toThrow('the row has 1 entries, but needs 3');
  expect(() => a.at(2, 0)).toThrow(BoundsError);
  expect(a.toRows()).toEqual([
    [7, 8, 0],
    [1, 1, 0],
  ]);
});

it('speaks of sizes as rows × columns', () => {
  expect(() => sample().add([[1, 2]])).toThrow(/cannot combine 2×3 and 1×2/);
  expect(() => linalg.concatHorizontal([sample(), [[1, 2]]])).toThrow(
    'cannot join 2×3 and 1×2: 2 rows against 1',
  );
});

it('takes statistics per row or column, and lets NaN through', () => {
  const of = (name, options) => rowsOf(linalg[name](sample(), options));
  expect([linalg.sum(sample()), linalg.product(sample()), linalg.quantile(sample(), 0.2)]).toEqual([
    21, 720, 2,
  ]);
  expect([of('mean', { per: 'column' }), of('median', { per: 'row' })]).toEqual([
    [2.5, 3.5, 4.5],
    [2, 5],
  ]);
  expect([of('min', { per: 'row' }), of('max', { per: 'row' })]).toEqual([
    [1, 4],
    [3, 6],
  ]);
  expect([of('variance', { per: 'row', ddof: 1 }), of('std', { per: 'column' })]).toEqual([
    [1, 1],
    [1.5, 1.5, 1.5],
  ]);
  expect([linalg.argMax(sample()), linalg.argMin(sample(), { per: 'row' })[1]]).toEqual([
    { row: 1, col: 2 },
    { row: 1, col: 0 },
  ]);
  expect(linalg.sum([[1, NaN]])).toBeNaN();
});

it('shares memory with a float64 grid, and copies any other', () => {
  const grid = Grid.from([[1, 2, 3]]);
  linalg.asMatrix(grid).setAt(0, 2, 9);
  expect(linalg.asGrid(linalg.asMatrix(grid)).get(2, 0)).toBe(9);
  const bytes = Grid.from([[1, 2]], { dtype: 'uint8' });
  expect(() => linalg.asMatrix(bytes)).toThrow(ValidationError);
  expect(linalg.toMatrix(bytes).equals([[1, 2 + 1e-9]], { tolerance: 1e-8 })).toBe(true);
  expect(linalg.trace(structuredClone(Matrix.identity(3)))).toBe(3);
});

it('prints in aligned columns', () => {
  expect(
    inspect(
      Matrix.from([
        [1, -2.5],
        [100, 0],
      ]),
    ),
  ).toBe('Matrix 2×2\n  1  -2.5\n100     0');
});

it('reads and writes version 1 of its JSON', () => {
  const stored = '{"version":1,"rows":2,"cols":3,"data":[1.5,"NaN","Infinity","-Infinity","-0",0]}';
  const a = Matrix.from([
    [1.5, NaN, Infinity],
    [-Infinity, -0, 0],
  ]);
  expect([Matrix.fromJson(stored), JSON.stringify(a)]).toEqual([a, stored]);
  for (const bad of ['{', 'null', '{"rows":1,"cols":2,"data":[1]}', stored.replace('1', '2')]) {
    expect(() => Matrix.fromJson(bad)).toThrow(FormatError);
  }
});

it('draws seeded random matrices', () => {
  const size = { rows: 50, cols: 40, seed: 1 };
  expect(linalg.randomUniform(size)).toEqual(linalg.randomUniform(size));
  expect(linalg.mean(linalg.randomUniform({ ...size, min: 2, max: 4 }))).toBeCloseTo(3, 1);
  expect(new Set(linalg.randomIntegers({ ...size, min: -1, max: 1 }).data)).toEqual(new Set([-1, 0, 1]));
  expect(linalg.std(linalg.randomNormal(size))).toBeCloseTo(1, 1);

  const covariance = [
    [2, -1, 1],
    [-1, 1, 0],
    [1, 0, 1],
  ];
  const samples = linalg.randomMultivariateNormal({ rows: 20_000, mean: [5, 0, -5], covariance, seed: 1 });
  expectValues(linalg.mean(samples, { per: 'column' }), [5, 0, -5], 0.05);
  expectValues(linalg.covariance(samples).data, covariance.flat(), 0.1);
  expect(() =>
    linalg.randomMultivariateNormal({
      rows: 1,
      covariance: [
        [1, 2],
        [2, 1],
      ],
    }),
  ).toThrow(NotPositiveDefiniteError);
});
