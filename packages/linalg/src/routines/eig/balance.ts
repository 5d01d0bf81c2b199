import { exponentOf, hypot, powerOfTwo } from '../../kernels/scalar/float.js';
import { norm1 } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { identityOrder, permuteColumns, permuteRows } from '../blas/permute.js';
import { norm2 } from '../blas/scaling.js';

const MAX_PASSES = 100;
/** Balancing can magnify errors when it is undone, so `balancing` asks it to shrink the norm this many times. */
const BALANCING_GAIN = 4;

/**
 * Permutes A so that rows and columns with nothing off the diagonal move to its two ends, again and again.
 * Their eigenvalues then stand on the diagonal, exactly. Index i is now what index `order[i]` was.
 */
export function isolateEigenvalues(a: View): number[] {
  const { start, ld, rows: n } = a;
  const { h } = a.ws;
  const inRow = Array<number>(n).fill(0),
    inColumn = Array<number>(n).fill(0);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) {
      if (i === j || h[start + i + j * ld] === 0) continue;
      inRow[i]++;
      inColumn[j]++;
    }
  }
  const isFree = (i: number): boolean => inRow[i] === 0 || inColumn[i] === 0;
  if (!inRow.includes(0) && !inColumn.includes(0)) return identityOrder(n);
  // A set visits what is added to it while it is being read.
  const isolated = new Set(identityOrder(n).filter(isFree));
  const front: number[] = [],
    back: number[] = [];
  for (const k of isolated) {
    (inColumn[k] === 0 ? front : back).push(k);
    for (let i = 0; i < n; i++) {
      if (i === k) continue;
      if (a.get(i, k) !== 0) inRow[i]--;
      if (a.get(k, i) !== 0) inColumn[i]--;
      if (isFree(i)) isolated.add(i);
    }
  }
  const order = [...front, ...identityOrder(n).filter((i) => !isolated.has(i)), ...back.reverse()];
  permuteColumns(permuteRows(a, order), order);
  return order;
}

/**
 * Parlett and Reinsch's balancing: A becomes D⁻¹·A·D, with each row about as long as its column. Gives the
 * exponents of D's powers of two, unless nothing changed. The lengths count the diagonal, as James, Langou and
 * Lowery advise, which keeps it from overdoing a nearly triangular matrix.
 */
export function balance(a: View): number[] | undefined {
  const { ws, rows: n, ld } = a;
  const { h, kernels } = ws;
  const exponents = Array<number>(n).fill(0);
  ws.scope(() => {
    const row = ws.vector(n);
    for (let pass = 0, changed = true; changed && pass < MAX_PASSES; pass++) {
      changed = false;
      for (let i = 0; i < n; i++) {
        const column = a.index(0, i),
          diagonal = h[column + i];
        kernels.transpose(1, n, a.index(i, 0), ld, row, 0);
        const c = norm2(ws, n, column),
          r = norm2(ws, n, row);
        if (!(c > 0 && r > 0 && hypot(c, r) < Infinity)) continue;
        const exponent = Math.max(-500, Math.min(500, Math.trunc((exponentOf(r) - exponentOf(c)) / 2)));
        const factor = powerOfTwo(exponent);
        if (c * factor + r / factor >= 0.95 * (c + r)) continue;
        kernels.divide(n, factor, row);
        kernels.transpose(n, 1, row, 0, a.index(i, 0), ld);
        kernels.scale(n, factor, column);
        h[column + i] = diagonal;
        exponents[i] += exponent;
        changed = true;
      }
    }
  });
  return exponents.some((exponent) => exponent !== 0) ? exponents : undefined;
}

/** The exponents of the D for which D⁻¹·A·D is to be decomposed. */
export function balancing(a: View): number[] {
  return a.ws.scope(() => {
    const balanced = a.clone(),
      exponents = balance(balanced);
    return exponents && BALANCING_GAIN * norm1(balanced) < norm1(a)
      ? exponents
      : Array<number>(a.rows).fill(0);
  });
}
