import * as core from '@grid/core';
import { add, clamp, divide, DomainError, Grid, lerp, normalize, quantize, round, where } from '@grid/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { anyGrid, DTYPES, expectClose, expectRows, forAll, gridOf, noisy } from './support.js';

const BINARY = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  power: (a, b) => a ** b,
  minimum: Math.min,
  maximum: Math.max,
  lessThan: (a, b) => a < b,
  lessOrEqual: (a, b) => a <= b,
  greaterThan: (a, b) => a > b,
  greaterOrEqual: (a, b) => a >= b,
  equalTo: (a, b) => a === b,
  notEqualTo: (a, b) => a !== b,
  logicalAnd: (a, b) => !!(a && b),
  logicalOr: (a, b) => !!(a || b),
  logicalXor: (a, b) => !a !== !b,
};
const UNARY = {
  abs: Math.abs,
  negate: (a) => -a,
  floor: Math.floor,
  ceil: Math.ceil,
  sqrt: Math.sqrt,
  logicalNot: (a) => !a,
  isNoData: Number.isNaN,
};
const SPECIAL = [0, -0, 1, -1, 2.5, -2.5, NaN, Infinity, -Infinity, 1e300, 5e-324];

/** Runs a check on a tiny grid, which skips the kernels, and on many copies of it, which do not. */
const onBothSizes = (check) =>
  [1, 700].forEach((y) => check((text, options?) => core.repeat(gridOf(text, options), { y })));

describe('element-wise arithmetic', () => {
  const a = Grid.generate({ width: 11, height: 11 }, (x) => SPECIAL[x]);
  const b = core.transpose(a);

  it.each(Object.keys(BINARY))('%s follows IEEE on every pair of special values', (name) => {
    const expected = [...a.data].map((value, i) => +BINARY[name](value, b.data[i]));
    expect([...core[name](a, b).data]).toEqual(expected);
    expect([...core[name](2.5, Grid.from([SPECIAL])).data]).toEqual(
      SPECIAL.map((value) => +BINARY[name](2.5, value)),
    );
  });

  it.each(Object.keys(UNARY))('%s follows IEEE on special values', (name) => {
    for (const grid of [a, Grid.from([SPECIAL])])
      expect([...core[name](grid).data]).toEqual([...grid.data].map((value) => +UNARY[name](value)));
  });

  it('broadcasts a row, a column or a channel, in any dtype and across strips', () => {
    forAll(
      anyGrid({ most: 70 }),
      fc.constantFrom(...DTYPES),
      fc.subarray(['width', 'height', 'channels']),
      (grid, dtype, single) => {
        const other = noisy({
          width: grid.width,
          height: grid.height,
          channels: grid.channels,
          dtype,
          ...Object.fromEntries(single.map((side) => [side, 1])),
        });
        const result = core.subtract(other, grid);
        expect(result.dtype).toBe(dtype === 'float32' && grid.dtype === 'float32' ? 'float32' : 'float64');
        expectClose(
          result,
          Grid.generate(
            result,
            (x, y, c) => other.get(x % other.width, y % other.height, c % other.channels) - grid.get(x, y, c),
          ),
        );
      },
    );
  });

  it.each(DTYPES)('rounds and saturates into %s as Grid.set does', (dtype) => {
    const values = [
      0.5,
      1.5,
      2.5,
      -0.5,
      -1.5,
      0.49999999999999994,
      127.5,
      255.5,
      -129,
      4e4,
      7e4,
      -4e4,
      3e9,
      -3e9,
      5e9,
      Infinity,
      -Infinity,
    ];
    const grid = Grid.generate({ width: values.length, height: 131 }, (x) => values[x]);
    const expected = Grid.from(grid.toRows(), { dtype });
    expect(add(grid, 0, { dtype })).toEqual(expected);
    expectClose(add(expected, 0), expected);
  });

  it('names both shapes when they do not fit', () => {
    expect(() => add(gridOf('1 2 3 / 4 5 6'), gridOf('1 2 / 3 4'))).toThrow('cannot combine 3×2 and 2×2');
    expect(() => add(gridOf('1 2 3'), gridOf('1 / 2'))).toThrow(core.ShapeError);
    expect(() => add(Grid.from([['a']]), 1)).toThrow('(0, 0) holds "a"');
  });

  it('works in place, also where out overlaps an input at an offset', () => {
    const data = Float64Array.from({ length: 5001 }, (_, i) => i);
    const view = (start) => Grid.wrap({ width: 100, height: 50, data: data.subarray(start, start + 5000) });
    const out = view(1);
    expect(add(view(0), out, { out })).toBe(out);
    expectClose(
      out,
      Array.from({ length: 5000 }, (_, i) => 2 * i + 1),
    );
  });

  it('leaves an integer out as it was when the result has NaN', () => {
    const grid = Grid.create({ width: 100, height: 50, dtype: 'uint8', fill: 9 });
    grid.set(99, 49, 0);
    expect(() => divide(grid, grid, { out: grid })).toThrow(DomainError);
    expect(grid.get(0, 0)).toBe(9);
  });

  it('rounds, clamps, blends, chooses and wraps', () => {
    onBothSizes((make) => {
      expectClose(round(make('1.5 2.5 -2.5 0.49999999999999994 NaN')), make('2 3 -3 0 NaN'));
      expectClose(round(make('1.2345 -0.125 1e308'), { digits: 2 }), make('1.23 -0.13 1e308'));
      expectClose(round(make('1250 -49'), { digits: -2 }), make('1300 0'));
      expectClose(clamp(make('-5 3 9 NaN'), { min: 0, max: 4 }), make('0 3 4 NaN'));
      expectClose(lerp(make('0.1 10 2'), 0.7, make('1 0 0.5')), make('0.7 10 1.35'));
      expectClose(where(make('1 0 NaN'), make('5 6 7'), -1), make('5 -1 -1'));
      expectClose(core.modulo(make('-1 370 7 -6'), make('360 360 -3 3')), make('359 10 -2 0'));
    });
  });

  it('normalises and quantises over the finite values', () => {
    onBothSizes((make) => {
      expectClose(normalize(make('10 15 20 NaN Infinity'), { max: 16 }), make('0 8 16 NaN 16'));
      expectClose(normalize(make('3 3'), { min: 5, max: 9 }), make('5 5'));
      expectClose(normalize(make('-1 5 11'), { from: { min: 0, max: 10 }, min: 1, max: 0 }), make('1 0.5 0'));
      expectClose(quantize(make('0 1 29 99 100 NaN'), 100), make('0 1 29 99 99 NaN'));
    });
  });
});

describe('bitwise operations', () => {
  it('agree with BigInt on signed and unsigned words', () => {
    const words = [0, 1, -1, 0x5a5a, -2147483648, 2147483647, 4294967295, 0x80000001, -77];
    const a = Grid.generate({ width: 9, height: 9 }, (x) => words[x]);
    const operations = {
      bitwiseAnd: (p, q) => p & q,
      bitwiseOr: (p, q) => p | q,
      bitwiseXor: (p, q) => p ^ q,
    };
    for (const [name, operate] of Object.entries(operations)) {
      const expected = Grid.generate(a, (x, y) => Number(operate(BigInt(words[x]), BigInt(words[y]))));
      expectClose(core[name](a, core.transpose(a)), expected);
      words.forEach((word, y) => expectClose(core[name](Grid.from([words]), word), core.getRow(expected, y)));
    }
  });

  it('keep the dtype, lose no bit and refuse fractions', () => {
    expect(core.bitwiseNot(gridOf('0 5', { dtype: 'uint8' })).data).toEqual(Uint8Array.of(255, 250));
    expect(core.bitwiseNot(gridOf('0 5', { dtype: 'int16' })).data).toEqual(Int16Array.of(-1, -6));
    expectRows(core.shiftLeft(gridOf('255', { dtype: 'uint8' }), 4), '4080');
    expectRows(core.shiftRight(gridOf('-5 4294967295'), 1), '-3 2147483647');
    expect(() => core.bitwiseAnd(gridOf('1.5'), 1)).toThrow('not 1.5');
  });
});

it('shifts as >>> does', () => {
  const values = [-(2 ** 31), -7, -1, 0, 5, 2 ** 31 - 1];
  for (const dtype of ['int32', 'float64'])
    for (const bits of [0, 1, 31])
      expect(core.shiftRightUnsigned(core.Grid.from([values], { dtype }), bits).data).toEqual(
        Uint32Array.from(values, (value) => value >>> bits),
      );
});
