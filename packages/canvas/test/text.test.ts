import { writeFileSync } from 'node:fs';
import { readRaster } from '@grid/canvas';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failsWith, scratchFolder, text } from './support/samples.js';

const scratch = scratchFolder();
const rowsOf = async (string, options) => (await readRaster(text(string), options)).grid.toRows();
const ROWS = [
  [1.5, -2, 1234.25],
  [4, NaN, 6],
];

const SAVINGS = {
  clean: text,
  'with a byte-order mark': (string) => text(`\ufeff${string}`),
  'with Windows line ends': (string) => text(string.replaceAll('\n', '\r\n')),
  'with old Mac line ends': (string) => text(string.replaceAll('\n', '\r')),
  'with blank lines': (string) => text(`\n${string.replaceAll('\n', '\n\n')}`),
  'without a last line end': (string) => text(string.trimEnd()),
  'in UTF-16': (string) => Buffer.from(`\ufeff${string}`, 'utf16le'),
  'in big-endian UTF-16 without a mark': (string) => Buffer.from(string, 'utf16le').swap16(),
  'in a code page': (string) => Buffer.from(string, 'latin1'),
};

describe.each(Object.entries(SAVINGS))('saved %s', (_, save) => {
  it('a plain PGM reads alike', async () => {
    expect((await readRaster(save('P2\n# é\n2 1\n9\n3 4\n'))).grid.toRows()).toEqual([[3, 4]]);
  });

  it.each([
    'ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value 0\n1.5 -2 1234.25\n4 0 6\n',
    ' NoData_Value\tnan\nDY 2\nNROWS 2\nYLLCENTER 1\nDX 1\nNCOLS 3\nXLLCENTER 1\n1,5 -2\n1.23425E+03 4 NaN 6\n',
    '1.5,-2,1234.25\n4,,6\n',
    '1.5, -2, 1234.25\n4, NA, 6\n',
    'Höhe\n1,5;-2;1.234,25\n4;;6\n',
    'sep=;\n1,5;-2;1\xa0234,25\n4;#N/A;6\n',
    '1,5\t-2\t1234,25\n4\t\t6\n',
    '"1.5","-2","1,234.25"\n"4","","6"\n',
    '"1,5",-2,"1234,25"\n4,,6\n',
    'Survey of 2024, part 2,,\n,,\n"a\nb","c, d",e\n1.5,-2,1234.25\n4,,6\n',
    'Heights in 2024\n# made by 3 people\n  1.5   -2  1234.25\n  4    nan     6\n',
    'Tile 7\n1.5 -2 1234.25\n4 nan 6\n',
    '# 5 "inches\nHeights, 2020\n1.5,-2,1234.25\n4,,6\n',
    '1,5 -2 1234,25\n4 nan 6\n',
    ',0,1,2\n0,1.5,-2,1234.25\n1,4,,6\n',
    '"","V1","V2","V3"\n"1",1.5,-2,1234.25\n"2",4,NA,6\n',
    'name;a;b;c\nnorth;1.5;-2;1234.25\nsouth;4;;6\n',
    'a,b,c,\n-,-,-,\n1.5,-2,1234.25,\n4,,6,\n',
    ',,,\n1.5,-2,1234.25,\n4,,6,\n',
    ',,,,\n,1.5,-2,1234.25,\n,4,NaN,6,\n,,,,\n',
  ])('%j reads alike', async (string) => {
    expect((await readRaster(save(string))).grid.toRows()).toEqual(ROWS);
  });
});

describe('a table', () => {
  it('judges a late plain row like any other', async () => {
    expect((await rowsOf('1;2\n3,5;4\n5,25;-6\n1.000;7\n')).join(' ')).toBe('1,2 3.5,4 5.25,-6 1000,7');
    await failsWith(rowsOf('1;2\n\n3,5;4\n5.5;6\n'), 'FormatError', /"5.5" on line 4/);
    await failsWith(rowsOf('1,2\n3,4\n5,6,7\n'), 'FormatError', /line 3 has 3/);
  });

  it('keeps or trims empty edges when told to', async () => {
    expect((await rowsOf('1,2,\n,,\n', { emptyEdges: 'keep' })).join(' ')).toBe('1,2,NaN NaN,NaN,NaN');
    expect((await rowsOf('1,,\n,3,\n,,\n', { emptyEdges: 'trim' })).join(' ')).toBe('1,NaN NaN,3');
  });

  it('keeps empty edges where empty cells mean no-data', async () => {
    expect((await rowsOf(',,\n1,,\n,3,\n,,\n')).join(' ')).toBe(
      'NaN,NaN,NaN 1,NaN,NaN NaN,3,NaN NaN,NaN,NaN',
    );
  });

  it.each([
    ['1,234\t5\n6\t7\n', /"1,234" on line 1.*decimal option/, { decimal: '.' }, '1234,5 6,7'],
    ['1.234;5\n6;7\n', /decimal option/, { decimal: ',' }, '1234,5 6,7'],
    ['1,5 234,5\n6,5 700,5\n', /delimiter option/, { delimiter: ' ' }, '1.5,234.5 6.5,700.5'],
    ['100\t200 300\n', /delimiter option/, { delimiter: ' ' }, '100,200,300'],
    ['x,2020\n1,2\n', /line 1, column 1 holds "x".*skipRows/, { skipRows: 1 }, '1,2'],
    ['a,1\nb,2\n', /skipColumns/, { skipColumns: 1 }, '1 2'],
    ['2\n1,2\n3,4\n', /line 2 has 2 cells, but line 1 has 1.*skipRows/, { skipRows: 1 }, '1,2 3,4'],
  ])('%j names the option that settles it', async (string, message, options, rows) => {
    await failsWith(rowsOf(string), 'FormatError', message);
    expect((await rowsOf(string, options)).join(' ')).toBe(rows);
  });

  it.each([
    ['1,2\n3,4O\n', /line 2, column 2 holds "4O"/],
    ['1,2,3\n4,5,6\n7,8', /line 3 has 2 cells/],
    ['1,2\n3,"4\n', /line 2 is never closed/],
    ['1.5;2,5\n', /decimal point.*decimal comma/],
    ['a,b\nabout 1,2\n3,4\n', /line 2, column 1 holds "about 1"/],
    ['0x10,1\n', /"0x10"/],
    ['just some words\n', /no row of numbers/],
  ])('%j is refused', (string, message) => failsWith(rowsOf(string), 'FormatError', message));
});

it('parses every digit, across the pieces that a long file is read in', async () => {
  const values = [
    ...fc.sample(fc.double({ noNaN: true }), 6000),
    ...fc.sample(fc.integer(), 6000).map((n) => n / 1e4),
  ].map((value) => value + 0);
  const rows = Array.from({ length: 400 }, (_, y) => values.slice(30 * y, 30 * y + 30));
  expect(await rowsOf(rows.join('\r\n'))).toEqual(rows);
  expect(await rowsOf(`ncols 30\nnrows 400\n${values.join(' ')}`)).toEqual(rows);
});

describe('an ASCII grid', () => {
  const grid = (place, cells = '0 -9999') => text(`ncols 2\nnrows 1\n${place}\n${cells}\n`);

  it('has no marker unless it names one, and is placed by centres too', async () => {
    const raster = await readRaster(grid('xllcenter 100\nyllcenter 200\ndx 10\ndy 4'));
    expect(raster).toMatchObject({
      grid: { data: Float32Array.of(0, -9999) },
      bounds: { minX: 95, minY: 198, maxX: 115, maxY: 202 },
      groundCellSize: { x: 10, y: 4 },
    });
  });

  it('takes its unit from the option, from a .prj beside it, or from its numbers', async () => {
    const bytes = grid('xllcorner 10\nyllcorner 0\ncellsize 0.01');
    const metres = async (...args) => (await readRaster(...args)).groundCellSize.x;
    expect(await metres(bytes)).toBeCloseTo(1113.19, 1);
    expect(await metres(bytes, { unit: 'meter' })).toBe(0.01);
    expect(await metres(grid('xllcorner 0\nyllcorner 0\ncellsize 0.01'))).toBe(0.01);
    writeFileSync(scratch('a.asc'), bytes);
    writeFileSync(scratch('a.prj'), 'PROJCS["x",GEOGCS["y",UNIT["Degree",0.01745]],UNIT["Foot",0.3048]]');
    expect(await metres(scratch('a.asc'))).toBeCloseTo(0.003048, 9);
  });

  it.each([
    ['1', /cut off/],
    ['1 2 3', /"3" follows/],
    ['1 x', /\(1, 0\) is "x"/],
  ])('with the cells %j is refused', (cells, message) =>
    failsWith(readRaster(grid('cellsize 1', cells)), 'FormatError', message),
  );
});
