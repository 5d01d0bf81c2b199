import type { Heap, KernelSet } from '@grid/core/kernel';
import { relaxed, simd } from '../../generated/complex.js';
import { type MovementKernels, plainMovement } from '../../kernels/movement.js';
import { hypot } from '../../kernels/scalar/float.js';
import { divide } from './scalar.js';

/**
 * Each array is given by the index of its real part, and the `gap` from there to its imaginary part. A `sign` of
 * −1 takes its conjugate. A rotation is stored as (k, c, Re s, Im s), and takes the entries (x, y) at k and k + 1
 * to (c·x + s·y, c·y − s̄·x).
 */
export interface ComplexKernels extends Pick<MovementKernels, 'transpose'> {
  /** y += alpha·A·x, for an m×n A. */
  addColumns(
    m: number,
    n: number,
    alpha: number,
    a: number,
    aGap: number,
    ld: number,
    aSign: number,
    x: number,
    xGap: number,
    xStep: number,
    xSign: number,
    y: number,
    yGap: number,
  ): void;
  /** y += alpha·Aᵀ·x */
  dotColumns(
    m: number,
    n: number,
    alpha: number,
    a: number,
    aGap: number,
    ld: number,
    aSign: number,
    x: number,
    xGap: number,
    xSign: number,
    y: number,
    yGap: number,
  ): void;
  /** Like the real kernel of this name. `scratch` holds 4n entries. */
  substitute(
    n: number,
    cols: number,
    t: number,
    tGap: number,
    tRowStep: number,
    tColStep: number,
    tSign: number,
    unit: number,
    b: number,
    bGap: number,
    bRowStep: number,
    bColStep: number,
    scratch: number,
  ): void;
  /** By modulus, and the first among equals. */
  indexOfLargest(n: number, x: number, gap: number): number;
  /** Of finite entries. */
  moduli(n: number, x: number, gap: number, out: number): void;
  /** Applies `count` rotations in turn to the columns of an A with m rows. */
  rotateColumns(
    m: number,
    a: number,
    gap: number,
    ld: number,
    list: number,
    count: number,
    sign: number,
  ): void;
  /** Applies one rotation to the rows of an A with n columns. */
  rotateRows(n: number, a: number, gap: number, ld: number, entry: number): void;
}

export const complexKernels: KernelSet<ComplexKernels> = { simd, relaxed, plain };

function plain({ f64: h, i32 }: Heap): ComplexKernels {
  function rotate(
    count: number,
    a: number,
    gap: number,
    along: number,
    across: number,
    entry: number,
    sign: number,
  ): void {
    const c = h[entry + 1],
      sRe = h[entry + 2],
      sIm = sign * h[entry + 3];
    for (let p = a + (h[entry] | 0) * across; count > 0; count--, p += along) {
      const xRe = h[p],
        xIm = h[p + gap],
        yRe = h[p + across],
        yIm = h[p + across + gap];
      h[p] = c * xRe + sRe * yRe - sIm * yIm;
      h[p + gap] = c * xIm + sRe * yIm + sIm * yRe;
      h[p + across] = c * yRe - sRe * xRe - sIm * xIm;
      h[p + across + gap] = c * yIm - sRe * xIm + sIm * xRe;
    }
  }
  /** Adds alpha times a sum of products to the entry at `y`. */
  function addDot(
    n: number,
    alpha: number,
    a: number,
    aGap: number,
    aStep: number,
    aSign: number,
    x: number,
    xGap: number,
    xStep: number,
    xSign: number,
    y: number,
    yGap: number,
  ): void {
    let re = 0,
      im = 0;
    for (; n > 0; n--, a += aStep, x += xStep) {
      const aIm = aSign * h[a + aGap],
        xIm = xSign * h[x + xGap];
      re += h[a] * h[x] - aIm * xIm;
      im += h[a] * xIm + aIm * h[x];
    }
    h[y] += alpha * re;
    h[y + yGap] += alpha * im;
  }
  return {
    transpose: plainMovement(h, i32).transpose,
    addColumns(m, n, alpha, a, aGap, ld, aSign, x, xGap, xStep, xSign, y, yGap) {
      for (; n > 0; n--, a += ld, x += xStep) {
        const re = alpha * h[x],
          im = alpha * xSign * h[x + xGap];
        for (let i = 0; i < m; i++) {
          const p = h[a + i],
            q = aSign * h[a + aGap + i];
          h[y + i] += re * p - im * q;
          h[y + yGap + i] += im * p + re * q;
        }
      }
    },
    dotColumns(m, n, alpha, a, aGap, ld, aSign, x, xGap, xSign, y, yGap) {
      for (let j = 0; j < n; j++)
        addDot(m, alpha, a + j * ld, aGap, 1, aSign, x, xGap, 1, xSign, y + j, yGap);
    },
    substitute(n, cols, t, tGap, tRowStep, tColStep, tSign, unit, b, bGap, bRowStep, bColStep) {
      for (; cols > 0; cols--, b += bColStep) {
        for (let i = 0, row = t, x = b; i < n; i++, row += tRowStep, x += bRowStep) {
          addDot(i, -1, row, tGap, tColStep, tSign, b, bGap, bRowStep, 1, x, bGap);
          if (unit) continue;
          const pivot = row + i * tColStep;
          ({ re: h[x], im: h[x + bGap] } = divide(
            { re: h[x], im: h[x + bGap] },
            { re: h[pivot], im: tSign * h[pivot + tGap] },
          ));
        }
      }
    },
    indexOfLargest(n, x, gap) {
      let index = 0;
      for (let i = 0, largest = -1; i < n; i++) {
        const size = hypot(h[x + i], h[x + gap + i]);
        if (size > largest) [largest, index] = [size, i];
      }
      return index;
    },
    moduli(n, x, gap, out) {
      for (let i = 0; i < n; i++) h[out + i] = hypot(h[x + i], h[x + gap + i]);
    },
    rotateColumns(m, a, gap, ld, list, count, sign) {
      for (let i = 0; i < count; i++) rotate(m, a, gap, 1, ld, list + 4 * i, sign);
    },
    rotateRows: (n, a, gap, ld, entry) => rotate(n, a, gap, ld, 1, entry, 1),
  };
}
