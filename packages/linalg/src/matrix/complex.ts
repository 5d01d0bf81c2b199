import { ShapeError } from '@grid/core';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import { type Entries, sizeOf } from '../kernels/workspace/entries.js';
import { entriesOf } from './arguments.js';
import { Matrix, type MatrixLike } from './matrix.js';

/** A complex matrix, or a real one. */
export type ComplexMatrixLike = ComplexParts<MatrixLike> | MatrixLike;

export function isComplex<T>(input: ComplexParts<T> | T): input is ComplexParts<T> {
  return typeof input === 'object' && input !== null && 're' in input && 'im' in input;
}

export function matchingParts(re: Entries, im: Entries): ComplexParts<Entries> {
  if (re.rows === im.rows && re.cols === im.cols) return { re, im };
  throw new ShapeError(`the real part is ${sizeOf(re)}, but the imaginary part is ${sizeOf(im)}`);
}

export function complexEntriesOf(input: ComplexMatrixLike): ComplexParts<Entries> {
  if (isComplex(input)) return matchingParts(entriesOf(input.re), entriesOf(input.im));
  const re = entriesOf(input);
  return { re, im: Matrix.zeros(re.rows, re.cols) };
}
