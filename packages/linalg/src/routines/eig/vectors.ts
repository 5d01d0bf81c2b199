import { EPSILON, exponentOf, hypot, timesPowerOfTwo } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { addProduct, multiply } from '../blas/multiply.js';
import { norm2, scaleToUnit } from '../blas/scaling.js';
import { imaginaryPart, sizeFrom, sizeUpTo } from '../schur/problem.js';
import { solveShiftedBlock } from './shifted-block.js';

// Eigenvectors are packed in real columns: a complex pair shares two, the real and imaginary parts of its first.

/** With T near 1, entries under LARGE and pivots over its inverse square keep every step in range. */
export const LARGE = 1e80;

/** The eigenvectors of Z·T·Zᵀ, by back substitution in T. It rescales T. */
export function eigenvectorsOf(t: View, z: View): View {
  const { ws, rows: n } = t;
  const v = ws.matrix(n, n);
  scaleToUnit(t);
  // A strip at a time, so that the product skips the zeros under the triangle. The caller solves for the next meanwhile.
  ws.scope(() => {
    const rooms = [0, 1].map(() => ws.matrix(n, Math.min(n, tuning.vectorStrip + 1)));
    let x = solveStrip(t, 0, rooms[0]);
    for (let strip = 1; x.cols > 0; strip++) {
      const end = x.rows;
      multiply(
        z.columns(0, end),
        x,
        v.columns(end - x.cols, x.cols),
        () => (x = solveStrip(t, end, rooms[strip & 1])),
      );
    }
  });
  return v;
}

/** Some eigenvectors of T from column `first` on, without the zeros under them, in `room`. */
function solveStrip(t: View, first: number, room: View): View {
  const { ws } = t;
  let end = first;
  while (end < t.rows && end - first < tuning.vectorStrip) end += sizeFrom(t, end);
  const x = room.block(0, 0, end, end - first).fill(0);
  ws.scope(() => {
    const unused = ws.zeros(end, 1).start;
    // A band of rows at a time, which one product then carries to the rows above it.
    for (let bottom = end, top = first; bottom > 0 && end > first; bottom = top) {
      while (top > 0 && bottom - top < tuning.reflectorBlock) top -= sizeUpTo(t, top - 1);
      for (let j = first; j < end; j += sizeFrom(t, j)) {
        const xRe = x.index(0, j - first);
        substituteBack(t, j, top, bottom, xRe, sizeFrom(t, j) === 2 ? xRe + x.ld : unused);
      }
      addProduct(-1, t.block(0, top, top, bottom - top), x.block(top, 0, bottom - top), x.block(0, 0, top));
    }
  });
  return x;
}

/** Solves for the rows from `first` to `bottom` of the eigenvector that belongs to the block at j. */
function substituteBack(t: View, j: number, first: number, bottom: number, xRe: number, xIm: number): void {
  const { h, kernels } = t.ws;
  const re = t.get(j, j),
    im = imaginaryPart(t, j),
    isPair = sizeFrom(t, j) === 2;
  const length = isPair ? j + 2 : j + 1;
  if (j < bottom) {
    if (!isPair) h[xRe + j] = 1;
    else if (Math.abs(t.get(j, j + 1)) >= Math.abs(t.get(j + 1, j))) {
      h[xRe + j] = 1;
      h[xIm + j + 1] = im / t.get(j, j + 1);
    } else {
      h[xRe + j] = -im / t.get(j + 1, j);
      h[xIm + j + 1] = 1;
    }
  }

  const shifted = { t, re, im, floor: Math.max(EPSILON * (Math.abs(re) + im), LARGE ** -2) };
  // Solved rows are carried to the rows above them in groups, which the kernel takes faster than one by one.
  for (let i = Math.min(j, bottom), end = Math.min(length, bottom); i > first;) {
    const size = sizeUpTo(t, i - 1),
      top = i - size;
    const rows = end - i >= 4 ? i - first : size;
    kernels.addColumns(rows, end - i, -1, t.index(i - rows, i), t.ld, xRe + i, 1, xRe + i - rows);
    if (isPair) kernels.addColumns(rows, end - i, -1, t.index(i - rows, i), t.ld, xIm + i, 1, xIm + i - rows);
    if (end - i >= 4) end = i;
    solveShiftedBlock(shifted, top, size, xRe, xIm);
    const peak = Math.max(
      Math.abs(h[xRe + top]),
      Math.abs(h[xIm + top]),
      Math.abs(h[xRe + i - 1]),
      Math.abs(h[xIm + i - 1]),
    );
    if (peak > LARGE) {
      kernels.scale(length, 1 / peak, xRe);
      kernels.scale(length, 1 / peak, xIm);
    }
    i = top;
  }
}

/** Calls `visit` with the one or two columns of each eigenvector. */
function forEachVector(v: View, im: Float64Array, visit: (vector: View) => void): void {
  for (let j = 0; j < v.cols; j += im[j] === 0 ? 1 : 2) visit(v.columns(j, im[j] === 0 ? 1 : 2));
}

/** Multiplies row i by 2^exponents[i], and each vector by what keeps it in range. */
export function undoBalance(v: View, im: Float64Array, exponents: readonly number[]): void {
  forEachVector(v, im, (x) => {
    let peak = -Infinity;
    for (let c = 0; c < x.cols; c++) {
      for (let i = 0; i < x.rows; i++)
        if (x.get(i, c) !== 0) peak = Math.max(peak, exponentOf(x.get(i, c)) + exponents[i]);
    }
    for (let c = 0; c < x.cols; c++) {
      for (let i = 0; i < x.rows; i++) x.set(i, c, timesPowerOfTwo(x.get(i, c), exponents[i] - peak));
    }
  });
}

/** Gives each vector length 1, and makes its largest entry real and positive. */
export function normalizeVectors(v: View, im: Float64Array): void {
  const { ws, rows: n } = v;
  const { h, kernels } = ws;
  forEachVector(v, im, ({ start: re, ld, cols }) => {
    if (cols === 1)
      return kernels.divide(n, Math.sign(h[re + kernels.indexOfMaxAbs(n, re)]) * norm2(ws, n, re), re);
    const length = hypot(norm2(ws, n, re), norm2(ws, n, re + ld));
    let peak = re,
      most = 0;
    for (let p = re; p < re + n; p++) {
      const squares = h[p] * h[p] + h[p + ld] * h[p + ld];
      if (squares <= most) continue;
      most = squares;
      peak = p;
    }
    const divisor = hypot(h[peak], h[peak + ld]) * length;
    kernels.rotate(n, re, re + ld, h[peak] / divisor, h[peak + ld] / divisor);
    h[peak + ld] = 0;
  });
}
