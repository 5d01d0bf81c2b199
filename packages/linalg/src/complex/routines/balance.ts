// The real routines decide from the sizes of the entries. Each borrows a real matrix.
import { balance, isolateEigenvalues } from '../../routines/eig/balance.js';
import { applyScaling } from '../../routines/solve/equilibrate.js';
import { largerParts, permuteColumns, permuteRows } from './blas.js';
import type { ComplexView } from './view.js';

/** Like the real `isolateEigenvalues`. */
export function isolate(a: ComplexView): number[] {
  const order = a.ws.scope(() => isolateEigenvalues(largerParts(a)));
  permuteColumns(permuteRows(a, order), order);
  return order;
}

/** A = D⁻¹·A·D for D = 2^exponents, or with `direction` −1 the reverse. */
export function scaleSimilarly(a: ComplexView, exponents: readonly number[], direction = 1): ComplexView {
  const rows = Int32Array.from(exponents, (exponent) => direction * exponent),
    cols = rows.map((exponent) => -exponent);
  return a.each((part) => applyScaling(part, rows, cols));
}

/** Like the real `balance`. */
export function balanceInPlace(a: ComplexView): number[] | undefined {
  const exponents = a.ws.scope(() => balance(largerParts(a)));
  if (exponents) scaleSimilarly(a, exponents);
  return exponents;
}
