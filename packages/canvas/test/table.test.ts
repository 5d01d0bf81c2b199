import { gzipSync } from 'node:zlib';
import { encodePng, readRaster, readTable } from '@grid/canvas';
import { fromText, Grid } from '@grid/core';
import { expect, it } from 'vitest';
import { failsWith, text } from './support/samples.js';

async function tableOf(source, options) {
  const { grid, ...rest } = await readTable(typeof source === 'string' ? text(source) : source, options);
  return { ...rest, rows: grid.toRows() };
}
const rasterOf = async (string) => (await readRaster(text(string))).grid.toRows();
const PLAIN = 'a,b,kind\n1.5,2,New York\n-3,,#2\n';

it.each([
  PLAIN,
  gzipSync(PLAIN),
  Buffer.from(`\ufeff${PLAIN.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'kind;a;b\nNew York;1,5;2\n#2;-3;#DIV/0!\n',
  'a\tkind\tb\n1.5\tNew York\t2\n-3\t#2\t\n',
  'Cities,,\n,,\na,b,kind\n1.5,2,New York\n-3,NA,#2\n,,\n',
  'Cities of 2024\n# a note, with, commas\n\n"a","b","kind"\n"1.5","2","New York"\n"-3","","#2"',
  'a,b,kind\n-,-,---\n1.5,2,New York\n-3,,#2\n',
  'a, b, kind\n1.5, 2, New York\n-3, , #2\n',
  'a,b,kind\n1.5,2,New York,\n-3,,#2,\n',
  'a,b,kind,\n1.5,2,New York\n-3,,#2\n',
  'a b kind\n1.5 2 "New York"\n-3 nan #2\n',
])('reads names, numbers and text from %j', async (source) => {
  expect(await tableOf(source)).toEqual({
    names: ['a', 'b'],
    rows: [
      [1.5, 2],
      [-3, NaN],
    ],
    text: { kind: ['New York', '#2'] },
  });
});

it.each([
  ['1,2,x\n3,4,y\n', ['0', '1'], { 2: ['x', 'y'] }],
  ['land,2020,2021\nx,1,2\ny,3,4\n', ['2020', '2021'], { land: ['x', 'y'] }],
  ['"a" "b"\n"x" 1 2\n"y" 3 4\n', ['a', 'b'], { 0: ['x', 'y'] }],
  ['#,a,__proto__\n1,2,"x,\n""\ny"\n3,4,NA\n', ['#', 'a'], { ['__proto__']: ['x,\n"\ny', 'NA'] }],
  [
    'at,a,a\n2024-01-01 12:00,1,2\n2024-01-02 13:00,3,4\n',
    ['a', 'a (2)'],
    { at: ['2024-01-01 12:00', '2024-01-02 13:00'] },
  ],
])('names the columns of %j', async (source, names, words) => {
  expect(await tableOf(source)).toEqual({
    names,
    rows: [
      [1, 2],
      [3, 4],
    ],
    text: words,
  });
});

it('chooses columns by name or number, and takes the word of the options', async () => {
  expect(await tableOf(PLAIN, { columns: [1, 'a'], noData: -3 })).toEqual({
    names: ['b', 'a'],
    rows: [
      [2, 1.5],
      [NaN, NaN],
    ],
    text: {},
  });
  expect(await tableOf('9\n7,8\n1,2\n', { skipRows: 1, header: true })).toMatchObject({
    names: ['7', '8'],
    rows: [[1, 2]],
  });
  expect(await tableOf('h\n1,5\n2,5\n', { decimal: ',' })).toMatchObject({
    names: ['h'],
    rows: [[1.5], [2.5]],
  });
  expect(await tableOf('a,b\n')).toEqual({ names: ['a', 'b'], rows: [], text: {} });
});

it('judges a column by all its rows', async () => {
  const { names, text: words, rows } = await tableOf(`a,b\n${'1,2\n'.repeat(5000)}3,4O\n`);
  expect([names, rows.length, words.b.length, words.b.at(-1)]).toEqual([['a'], 5001, 5001, '4O']);
});

it('refuses what it cannot read', async () => {
  await failsWith(tableOf(PLAIN, { columns: ['c'] }), 'BoundsError', /"c".*"a", "b", "kind"/);
  await failsWith(tableOf(`${PLAIN}1,2\n`), 'FormatError', /line 4 has 2 cells/);
  await failsWith(tableOf(PLAIN, { maxCells: 3 }), 'LimitError', /maxCells/);
  await failsWith(tableOf(await encodePng(Grid.from([[1]], { dtype: 'uint8' }))), 'FormatError', /not text/);
});

it.each([
  ['h\n1\n""\n5', [1, NaN, 5]],
  ['h\r\n""\r\n1\r\n""\r\n""\r\n', [NaN, 1, NaN, NaN]],
  ['1\n#DIV/0!\n5\n', [1, NaN, 5]],
])('keeps every row of the one column %j', async (string, values) => {
  expect([(await rasterOf(string)).flat(), (await tableOf(string)).rows.flat()]).toEqual([values, values]);
});

it('takes a lone "" among wider rows for a blank line', async () => {
  expect((await rasterOf('""\n1,2\n""\n3,4\n')).join(' ')).toBe('1,2 3,4');
});

it.each([
  ...['#DIV/0!', '#NAME?', '#¡VALOR!', '#ДЕЛ/0!', '#NV', 'Err:502', 'None', '–', '1.#QNAN'].map((cell) => [
    cell,
    NaN,
  ]),
  ['-∞', -Infinity],
  ['1.5D2', 150],
  ['−2', -2],
])('reads %s as fromText does', async (cell, value) => {
  const string = `1;2\n${cell};3\n`;
  for (const rows of [fromText(string).toRows(), await rasterOf(string), (await tableOf(string)).rows])
    expect(rows).toEqual([
      [1, 2],
      [value, 3],
    ]);
});
