import { DomainError, GridError, LimitError } from '@grid/core';
import { Matrix } from '@grid/linalg';
import { formatMatrixMarket, parseMatrixMarket } from '@grid/linalg/io';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { uniform } from './support/matrices.js';

const HEAD = '%%MatrixMarket matrix';
const FILE = `${HEAD} coordinate real general\n% a note\n2 3 3\n1 1 1.5\n2 3 -2e-3\n1 2 1e-100\n`;

it.each([
  ['as it is', FILE],
  ['in capitals', FILE.toUpperCase()],
  ['with CRLF and a byte-order mark', `\ufeff${FILE.replaceAll('\n', '\r\n')}`],
  ['with CR alone', FILE.replaceAll('\n', '\r')],
  ['with blank lines and tabs', `\n${FILE.replaceAll('\n', ' \n\n').replaceAll(' ', '\t')}`],
  ['with Fortran exponents', FILE.replace('2e-3', '2.0D-03').replace('1e-100', '1.0-100')],
  ['with a comment after an entry, and no last newline', FILE.replace('1.5', '1.5 % first').trim()],
  ['with an entry in two parts', FILE.replace('3 3\n1 1 1.5', '3 4\n1 1 1\n1 1 .5')],
  ['as UTF-16 bytes', Buffer.from(`\ufeff${FILE}`, 'utf16le')],
])('reads a file %s', (_name, text) => {
  expect(parseMatrixMarket(text).toRows()).toEqual([
    [1.5, 1e-100, 0],
    [0, 0, -0.002],
  ]);
});

it('reads an array column by column, and an entry above the diagonal', () => {
  expect(parseMatrixMarket(`${HEAD} array integer general\n2 3\n1\n2\n3 4\n5 6`).toRows()).toEqual([
    [1, 3, 5],
    [2, 4, 6],
  ]);
  expect(parseMatrixMarket(`${HEAD} coordinate real skew-symmetric\n2 2 1\n1 2 5`).toRows()).toEqual([
    [0, 5],
    [-5, 0],
  ]);
});

it.each([
  ['', /line 1: the file is empty/],
  ['1 2 3', /line 1: .*%%MatrixMarket/],
  [FILE.replace('real', 'quaternion'), /line 1: .*"quaternion"/],
  [FILE.replace('general', 'symmetric'), /line 3: .*square/],
  [FILE.replace('1.5', '1,5'), /line 4: "1,5" is not a number/],
  [FILE.replace('1.5', '0x10'), /line 4: /],
  [FILE.replace('2 3 -', '3 3 -'), /line 5: the row must be a whole number from 1 to 2, not 3/],
  [FILE.replace('2 3 3', '2 3 4'), /line 6: the file ends after 3 of its 4 entries/],
  [FILE.replace('2 3 3', '2 3 2'), /line 6: there are more entries/],
  [`${HEAD} array real general\n2 1\n1`, /line 3: the file ends before row 2, column 1/],
  [`${HEAD} coordinate real symmetric\n2 2 2\n2 1 5\n1 2 5`, /line 4: .*both sides/],
])('names the line of fault %#', (text, message) => {
  expect(() => parseMatrixMarket(text)).toThrow(message);
});

it('refuses a declared size past its limit', () => {
  expect(() => parseMatrixMarket(`${HEAD} coordinate real general\n1000000 1000000 0`)).toThrow(LimitError);
  expect(() => parseMatrixMarket(FILE, { maxEntries: 5 })).toThrow(LimitError);
});

it('ends every mutation of a file in a result or a GridError', () => {
  fc.assert(
    fc.property(fc.nat(FILE.length), fc.nat(4), fc.string({ maxLength: 3 }), (at, cut, inserted) => {
      try {
        return parseMatrixMarket(FILE.slice(0, at) + inserted + FILE.slice(at + cut)) instanceof Matrix;
      } catch (error) {
        return error instanceof GridError;
      }
    }),
    { numRuns: 1000 },
  );
});

it.each(['array', 'coordinate'])('reads back every field and symmetry that it writes as %s', (layout) => {
  const a = uniform(4, 4);
  const [even, odd] = [a.add(a.transpose()), a.subtract(a.transpose())];
  const cases = [
    [
      Matrix.from([
        [1e-320, NaN, -Infinity],
        [0, 1 / 3, 1e300],
      ]),
      { comment: 'two\nlines' },
    ],
    [Matrix.from([[1e22, -3]]), { field: 'integer' }],
    [even, { symmetry: 'symmetric' }],
    [odd, { symmetry: 'skew-symmetric' }],
    [{ re: even, im: odd }, { symmetry: 'hermitian' }],
    [{ re: a, im: odd }, {}],
    [Matrix.zeros(0, 2), {}],
  ];
  for (const [matrix, options] of cases)
    expect(parseMatrixMarket(formatMatrixMarket(matrix, { layout, ...options }))).toEqual(matrix);
});

it('writes a pattern, and refuses to change an entry', () => {
  expect(
    formatMatrixMarket(
      [
        [0, 7],
        [7, 0],
      ],
      { field: 'pattern', symmetry: 'symmetric' },
    ),
  ).toBe(`${HEAD} coordinate pattern symmetric\n2 2 1\n2 1\n`);
  expect(() =>
    formatMatrixMarket(
      [
        [0, 7],
        [8, 0],
      ],
      { symmetry: 'symmetric' },
    ),
  ).toThrow(DomainError);
  expect(() => formatMatrixMarket([[0.5]], { field: 'integer' })).toThrow(DomainError);
});
