import { ConvergenceError, DomainError, Grid, LimitError, ShapeError, ValidationError } from '@grid/core';
import * as linalg from '@grid/linalg';
import { SparseMatrix } from '@grid/linalg/sparse';
import { expect, it, onTestFinished } from 'vitest';
import { tuning } from '../src/kernels/tuning.js';
import { symmetricPart, uniform } from './support/matrices.js';

const SQUARE = [
  'cholesky',
  'ldl',
  'eigh',
  'symmetricEigenvalues',
  'eig',
  'eigenvalues',
  'realEig',
  'schur',
  'hessenberg',
  'tridiagonalize',
  'inverse',
  'det',
  'logDet',
  'solve',
  'solveTriangular',
];
const ANY_SHAPE = [
  'lu',
  'qr',
  'svd',
  'singularValues',
  'truncatedSvd',
  'bidiagonalize',
  'rank',
  'cond',
  'pinv',
  'nullSpace',
  'columnSpace',
  'lstsq',
];

function call(name, a, rows) {
  if (name === 'truncatedSvd') return linalg.truncatedSvd(a, 1);
  return /^(solve|lstsq)/.test(name) ? linalg[name](a, new Float64Array(rows)) : linalg[name](a);
}

it.each([...SQUARE, ...ANY_SHAPE])('%s names an entry that is not finite, and changes no input', (name) => {
  for (const n of [3, 20]) {
    const a = linalg.Matrix.identity(n);
    call(name, a, n);
    expect(a).toEqual(linalg.Matrix.identity(n));
    for (const value of [NaN, -Infinity]) {
      a.setAt(1, 2, value);
      expect(() => call(name, a, n)).toThrow(new DomainError(`the matrix has ${value} at row 1, column 2`));
    }
  }
});

// Pages that are never touched cost nothing, so this also shows that the data is not read.
const huge = Grid.create({ width: 30_000, height: 30_000, dtype: 'uint8' });

it.each([...SQUARE, ...ANY_SHAPE])('%s refuses a problem too large for WebAssembly', (name) => {
  expect(() => call(name, huge, 30_000)).toThrow(LimitError);
});

it.each(SQUARE)('%s refuses a matrix that is not square', (name) => {
  expect(() => call(name, uniform(2, 3), 2)).toThrow(/needs a square matrix, not 2×3/);
});

it.each(['svd', 'eigh', 'schur'])('%s stops at its cap', (name) => {
  const { sweepsPerValue } = tuning;
  onTestFinished(() => void Object.assign(tuning, { sweepsPerValue }));
  tuning.sweepsPerValue = 0.2;
  expect(() => linalg[name](symmetricPart(uniform(10, 10)))).toThrow(ConvergenceError);
});

it('says what is wrong with an argument', () => {
  expect(() => linalg.svd([[1, 2], [3]])).toThrow('row 1 has 1 entries, but row 0 has 2');
  expect(() => linalg.svd([[1, '2']])).toThrow('the entry at row 0, column 1 is "2", not a number');
  expect(() => linalg.svd([1, 2])).toThrow(ShapeError);
  expect(() => linalg.svd({ re: [[1]], im: [[1]] })).toThrow('see @grid/linalg/complex');
  expect(() => linalg.svd(SparseMatrix.identity(2))).toThrow('see @grid/linalg/sparse');
  expect(() => linalg.svd(undefined)).toThrow(ValidationError);
  expect(() => linalg.svd(Grid.create({ width: 2, height: 2, channels: 3 }))).toThrow(/one channel, not 3/);
  expect(() => linalg.solve([[1]], [1, 2])).toThrow('the right-hand side has 2 rows, but the system has 1');
  expect(() => linalg.solve([[1]], [NaN])).toThrow('the right-hand side has NaN at row 0, column 0');
});
