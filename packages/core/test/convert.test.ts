import * as core from '@grid/core';
import { FormatError, fromText, Grid, isGrid, toDtype, toText } from '@grid/core';
import { describe, expect, it } from 'vitest';
import { anyGrid, expectRows, forAll, gridOf } from './support.js';

describe('making and converting', () => {
  it('keeps values that are not numbers in a plain array', () => {
    expect(Grid.create({ width: 2, height: 1, fill: 'a' })).toMatchObject({
      data: ['a', 'a'],
      dtype: undefined,
    });
    expect(Grid.create({ width: 1, height: 1, plain: true }).data).toEqual([undefined]);
    expect(Grid.from([['a'], []], { fill: null }).data).toEqual(['a', null]);
    expect(core.toPlain(gridOf('1 2')).data).toEqual([1, 2]);
    expect(() => Grid.create({ width: 1e4, height: 1e4, fill: 'a' })).toThrow(core.LimitError);
  });

  it('completes ragged rows, and copies flat data', () => {
    expectRows(Grid.from([[1], [2, 3]], { fill: NaN }), '1 NaN / 2 3');
    expect(() => Grid.from([1, 2])).toThrow('row 0 must be a list, not 1');
    expectRows(core.fromFlat([1, 2, 3, 400], { width: 2, dtype: 'uint8' }), '1 2 / 3 255');
    expect(() => core.fromFlat([1, 2, 3], { width: 2 })).toThrow('needs 4 values, but there are 3');
  });

  it('tells grids from other things', () => {
    const isString = (value) => typeof value === 'string';
    expect([isGrid(gridOf('1')), isGrid({ width: 1, height: 1, data: ['a'] }, isString)]).toEqual([
      true,
      true,
    ]);
    expect(
      [null, 3, [[1]], { width: 2, height: 1, data: [1] }, { data: null }].some((value) => isGrid(value)),
    ).toBe(false);
    expect(isGrid(gridOf('1'), isString)).toBe(false);
  });

  it('changes the dtype, and needs a value for no-data in integers', () => {
    expect(toDtype(gridOf('-1 1.5 NaN'), 'uint8', { noData: 255 }).data).toEqual(Uint8Array.of(0, 2, 255));
    expect(() => toDtype(gridOf('NaN'), 'int16')).toThrow(core.DomainError);
  });

  it('splits and merges channels', () => {
    forAll(anyGrid({ most: 20 }), (grid) => {
      const planes = core.splitChannels(grid);
      expect(planes.at(-1)).toEqual(
        Grid.generate({ ...grid, channels: 1, dtype: grid.dtype }, (x, y) =>
          grid.get(x, y, grid.channels - 1),
        ),
      );
      expect(core.mergeChannels(planes)).toEqual(grid);
    });
    expectRows(core.selectChannels(gridOf('1 2 3', { channels: 3 }), [2, 0]), '3 1');
  });

  it('survives postMessage by transfer', async () => {
    const grid = gridOf('1 NaN 3 4', { dtype: 'float32', channels: 2 });
    const copy = core.clone(grid);
    const { port1, port2 } = new MessageChannel();
    port1.postMessage(grid, core.transferList(grid, grid));
    const { data } = await new Promise((resolve) => (port2.onmessage = resolve));
    port1.close();
    expect([Grid.wrap(data), grid.data.length]).toEqual([copy, 0]);
    expect(core.transferList({ width: 1, height: 1, data: copy.data.subarray(3) })).toEqual([]);
  });
});

describe('text', () => {
  it('keeps every value', () => {
    forAll(
      anyGrid({ least: 1 }),
      (grid) =>
        void expect(fromText(toText(grid), { dtype: grid.dtype, channels: grid.channels })).toEqual(grid),
    );
    expect(toText(gridOf('0.1 -0 / -Infinity NaN', { dtype: 'float32' }), { delimiter: ',' })).toBe(
      '0.1,-0\n-Infinity,NaN',
    );
  });

  it.each([
    '1.5 -2\nNaN 4',
    '\uFEFF  1.5   -2 \r\n\r\n nan\t4\r\n',
    '# heights\n1.5,-2\n,4\n',
    '"1.5"; "−2"\rNA;4e0',
    '1.5\t-2\n\t+4',
    '\t1.5, -2\n#N/A,\t4',
    '1.5\t-2\nnull\t4\n',
    Buffer.from('\uFEFF1.5\t-2\nNaN\t4', 'utf16le'),
  ])('reads %j', (text) => {
    expectRows(fromText(text), '1.5 -2 / NaN 4');
  });

  it('takes options where text is ambiguous', () => {
    expectRows(fromText('a;b\n1,5;2\n3', { decimal: ',', skipRows: 1, fill: 0 }), '1.5 2 / 3 0');
    expectRows(fromText('1,2,,\n,,,', { empty: 'trim' }), '1 2');
    expectRows(fromText('1,\n,', { empty: 'keep' }), '1 NaN / NaN NaN');
    expectRows(fromText('012\n345', { delimiter: '' }), '0 1 2 / 3 4 5');
  });

  it.each([
    ['1 2\n\n3', {}, 'line 3 has 1 values, but line 1 has 2'],
    ['x,y\n1,2', {}, 'skipRows'],
    ['1,5;2', {}, "decimal: ','"],
    ['1,5\t2,5', {}, "decimal: ','"],
    ['1,5 2,5', {}, "decimal: ','"],
    ['1.234;2', { decimal: ',' }, 'has a point'],
    ['1 234\t5', {}, "delimiter: ' '"],
    ['1,2,\n3,4,', {}, 'every line ends with a delimiter'],
    ['1\t2\n\t', {}, 'line 2 has only delimiters'],
    ['0x10', {}, 'not a number'],
    ['1\n\n2', {}, 'line 2 is blank'],
    ['256', { dtype: 'uint8' }, 'uint8 cannot hold'],
    [Buffer.from('1 2', 'utf16le'), {}, 'UTF-16'],
  ])('refuses %j', (text, options, message) => {
    expect(() => fromText(text, options)).toThrow(FormatError);
    expect(() => fromText(text, options)).toThrow(message);
  });

  it('reads and writes maps of characters', () => {
    const level = fromText('\n# ❤️\n.🌲#\n', { plain: true });
    expect(level.toRows()).toEqual([
      ['#', ' ', '❤️'],
      ['.', '🌲', '#'],
    ]);
    expect(toText(level)).toBe('# ❤️\n.🌲#');
    expect(() => toText(Grid.from([['ab', 'c']]))).toThrow('would not read back');
  });
});

it('pads ragged rows with undefined when told to', () => {
  expect(core.Grid.from([[1], [2, 3]], { fill: undefined }).data).toEqual([1, undefined, 2, 3]);
  expect(() => core.Grid.from([[1], [2, 3]], {})).toThrow(core.ShapeError);
});

it('reads a spreadsheet error as no-data, also at the start of a line', () => {
  expectRows(fromText('#DIV/0!,2\n3,4'), 'NaN 2 / 3 4');
});
