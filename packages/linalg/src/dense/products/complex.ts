import type { ComplexParts } from '../../kernels/scalar/complex.js';
import { complexEntriesOf, type ComplexMatrixLike } from '../../matrix/complex.js';
import { transposeOf, viewOf } from '../../matrix/convert.js';
import type { Matrix } from '../../matrix/matrix.js';
import { matmul } from './matmul.js';

/** The product of two complex matrices. Either may be real. */
export function complexMatmul(a: ComplexMatrixLike, b: ComplexMatrixLike): ComplexParts<Matrix> {
  const [left, right] = [a, b]
    .map(complexEntriesOf)
    .map(({ re, im }) => ({ re: viewOf(re), im: viewOf(im) }));
  return {
    re: matmul(left.re, right.re).subtract(matmul(left.im, right.im)),
    im: matmul(left.re, right.im).add(matmul(left.im, right.re)),
  };
}

/** The transpose, with every entry conjugated. */
export function conjugateTranspose(a: ComplexMatrixLike): ComplexParts<Matrix> {
  const { re, im } = complexEntriesOf(a);
  // Subtracting from 0 leaves no −0.
  return { re: transposeOf(re), im: transposeOf(im).map((value) => 0 - value) };
}
