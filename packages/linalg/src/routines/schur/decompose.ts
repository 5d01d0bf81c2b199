import type { ComplexParts } from '../../kernels/scalar/complex.js';
import { timesPowerOfTwo } from '../../kernels/scalar/float.js';
import type { View } from '../../kernels/workspace/view.js';
import { scaleIntoRange } from '../blas/scaling.js';
import { toSchurForm } from './iterate.js';
import { imaginaryPart } from './problem.js';
import { reduceToHessenberg } from './reduce.js';

/** Overwrites A with T / 2ᵉ, and gives e. Q comes in as the identity; without it only T's diagonal blocks are right. */
export function decomposeSchur(a: View, q: View | undefined): number {
  const exponent = scaleIntoRange(a);
  reduceToHessenberg(a, q);
  toSchurForm({ t: a, z: q });
  return exponent;
}

/** Of 2^exponent·T. In each complex pair, the positive imaginary part comes first. */
export function eigenvaluesOf(t: View, exponent: number): ComplexParts<Float64Array> {
  const re = new Float64Array(t.rows),
    im = new Float64Array(t.rows);
  for (let i = 0; i < t.rows; i++) {
    re[i] = timesPowerOfTwo(t.get(i, i), exponent);
    const imaginary = timesPowerOfTwo(imaginaryPart(t, i), exponent);
    if (imaginary === 0) continue;
    im[i] = imaginary;
    im[i + 1] = -imaginary;
  }
  return { re, im };
}
