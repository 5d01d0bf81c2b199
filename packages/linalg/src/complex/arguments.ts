import { requireChoice } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import { requireSquare } from '../kernels/workspace/entries.js';
import { columnsOf, isVector, rightHandSide, type VectorLike } from '../matrix/arguments.js';
import { complexEntriesOf, type ComplexMatrixLike, isComplex, matchingParts } from '../matrix/complex.js';
import { Matrix } from '../matrix/matrix.js';
import { copyOut, copyOutFinite } from '../matrix/results.js';
import type { SymmetricOptions } from '../matrix/symmetric.js';
import type { ComplexEntries, ComplexView } from './routines/view.js';

export type ComplexMatrix = ComplexParts<Matrix>;
export type ComplexVector = ComplexParts<Float64Array>;
/** A complex vector, or a real one. */
export type ComplexVectorLike = ComplexParts<VectorLike> | VectorLike;
/** A vector for a vector, and a matrix for a matrix. */
export type ShapedLike<B> = B extends ComplexVectorLike ? ComplexVector : ComplexMatrix;

/** Takes a vector as one column. */
export function complexColumnsOf(
  input: ComplexMatrixLike | ComplexVectorLike,
  read = columnsOf,
): ComplexEntries {
  if (isComplex(input)) return matchingParts(read(input.re), read(input.im));
  const re = read(input);
  return { re, im: Matrix.zeros(re.rows, re.cols) };
}

export function complexRightHandSide(
  input: ComplexMatrixLike | ComplexVectorLike,
  rows: number,
): ComplexEntries {
  return complexColumnsOf(input, (part) => rightHandSide(part, rows));
}

export function shapedLike<B extends ComplexMatrixLike | ComplexVectorLike>(
  b: B,
  x: ComplexMatrix,
): ShapedLike<B> {
  const given: ComplexMatrixLike | ComplexVectorLike = b;
  return (
    isVector(isComplex(given) ? given.re : given) ? { re: x.re.data, im: x.im.data } : x
  ) as ShapedLike<B>;
}

export function squareEntriesOf(operation: string, input: ComplexMatrixLike): ComplexEntries {
  const a = complexEntriesOf(input);
  requireSquare(operation, a.re);
  return a;
}

/** A Hermitian argument: as it is, or with one triangle mirrored over the other and its diagonal taken as real. */
export function hermitianEntriesOf(
  operation: string,
  input: ComplexMatrixLike,
  { triangle }: SymmetricOptions,
): ComplexEntries {
  const a = squareEntriesOf(operation, input),
    n = a.re.rows;
  if (triangle === undefined) return a;
  const readsLower = requireChoice('triangle', triangle, ['lower', 'upper']) === 'lower';
  const re = Matrix.zeros(n, n),
    im = Matrix.zeros(n, n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const [read, mirror] = readsLower ? [i * n + j, j * n + i] : [j * n + i, i * n + j];
      re.data[read] = re.data[mirror] = a.re.data[read];
      if (j < i) im.data[mirror] = -(im.data[read] = a.im.data[read]);
    }
  }
  return { re, im };
}

/** Copies a view that is not conjugated out of the arena. Given a `name`, it refuses a result that overflowed. */
export function toComplexMatrix({ re, im }: ComplexView, name?: string): ComplexMatrix {
  return name === undefined
    ? { re: copyOut(re), im: copyOut(im) }
    : { re: copyOutFinite(name, re), im: copyOutFinite(name, im) };
}
