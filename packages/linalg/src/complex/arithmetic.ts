import { ShapeError, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { norm as realNorm, type NormKind, trace as realTrace } from '../dense/measures/norm.js';
import { kronecker as realKronecker } from '../dense/products/products.js';
import { hypot } from '../kernels/scalar/float.js';
import { sizeOf } from '../kernels/workspace/entries.js';
import { complexEntriesOf, type ComplexMatrixLike } from '../matrix/complex.js';
import { copyOf, viewOf } from '../matrix/convert.js';
import { Matrix } from '../matrix/matrix.js';
import {
  complexColumnsOf,
  type ComplexMatrix,
  type ComplexVectorLike,
  type ShapedLike,
  shapedLike,
} from './arguments.js';
import type { Complex } from './routines/scalar.js';
import { singularValues } from './svd.js';

type Operand = ComplexMatrixLike | ComplexVectorLike;

function combine<A extends Operand>(operation: 'add' | 'subtract', a: A, b: Operand): ShapedLike<A> {
  const left = complexColumnsOf(a),
    right = complexColumnsOf(b);
  if (sizeOf(left.re) !== sizeOf(right.re))
    throw new ShapeError(`cannot ${operation} ${sizeOf(left.re)} and ${sizeOf(right.re)}`);
  return shapedLike(a, {
    re: viewOf(left.re)[operation](viewOf(right.re)),
    im: viewOf(left.im)[operation](viewOf(right.im)),
  });
}

/** a + b, for two matrices or two vectors of one size. */
export function add<A extends Operand>(a: A, b: Operand): ShapedLike<A> {
  return combine('add', a, b);
}

/** a − b, for two matrices or two vectors of one size. */
export function subtract<A extends Operand>(a: A, b: Operand): ShapedLike<A> {
  return combine('subtract', a, b);
}

/** Every entry times a real or a complex number. */
export function scale<A extends Operand>(a: A, factor: number | Complex): ShapedLike<A> {
  const parts = complexColumnsOf(a),
    re = viewOf(parts.re),
    im = viewOf(parts.im);
  if (typeof factor === 'number') return shapedLike(a, { re: re.multiply(factor), im: im.multiply(factor) });
  if (typeof factor?.re !== 'number' || typeof factor.im !== 'number')
    throw new ValidationError(`the factor must be a number or { re, im }, not ${describeValue(factor)}`);
  return shapedLike(a, {
    re: re.multiply(factor.re).subtract(im.multiply(factor.im)),
    im: re.multiply(factor.im).add(im.multiply(factor.re)),
  });
}

/** Every entry conjugated. */
export function conjugate<A extends Operand>(a: A): ShapedLike<A> {
  const { re, im } = complexColumnsOf(a);
  // Subtracting from 0 leaves no −0.
  return shapedLike(a, { re: copyOf(re), im: Matrix.zeros(im.rows, im.cols).subtract(viewOf(im)) });
}

/**
 * A norm of a matrix, or of a vector, which counts as one column. The kinds are those of the real `norm`.
 *
 * @example
 * norm({ re: [3, 0], im: [0, 4] }); // 5
 */
export function norm(input: Operand, kind: NormKind = 'frobenius'): number {
  const { re, im } = complexColumnsOf(input);
  const order =
    kind === 2
      ? Infinity
      : kind === 'nuclear'
        ? 1
        : typeof kind === 'object' && kind !== null && 'schatten' in kind
          ? kind.schatten
          : undefined;
  if (order !== undefined && Math.min(re.rows, re.cols) > 1)
    return realNorm(singularValues({ re: viewOf(re), im: viewOf(im) }), { entrywise: order });
  const moduli = Matrix.zeros(re.rows, re.cols);
  for (let i = 0; i < re.data.length; i++) moduli.data[i] = hypot(re.data[i], im.data[i]);
  return realNorm(moduli, kind);
}

/** The sum of the diagonal of a square matrix. */
export function trace(input: ComplexMatrixLike): Complex {
  const { re, im } = complexEntriesOf(input);
  return { re: realTrace(viewOf(re)), im: realTrace(viewOf(im)) };
}

/** The Kronecker product: a copy of `b` for each entry of `a`, scaled by it. */
export function kronecker(a: ComplexMatrixLike, b: ComplexMatrixLike): ComplexMatrix {
  const left = complexEntriesOf(a),
    right = complexEntriesOf(b);
  const of = (x: 're' | 'im', y: 're' | 'im'): Matrix => realKronecker(viewOf(left[x]), viewOf(right[y]));
  return { re: of('re', 're').subtract(of('im', 'im')), im: of('re', 'im').add(of('im', 're')) };
}
