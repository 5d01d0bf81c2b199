import type { View } from '../../kernels/workspace/view.js';
import type { Footprint, Workspace } from '../../kernels/workspace/workspace.js';
import { rescaled, scaleIntoRange } from '../blas/scaling.js';
import { sortWithColumns } from '../blas/sort.js';
import { applyReflectors } from '../householder/reflectors.js';
import { mergeFootprint } from '../secular/merge.js';
import { divideTridiagonal } from './divide.js';
import { diagonalizeTridiagonal } from './implicit-qr.js';
import { selectedPairs } from './range.js';
import { reduceToTridiagonal, type TridiagonalForm } from './reduce.js';
import { type Selector, selector } from './selection.js';

/** What `decomposeSymmetric` borrows. */
export function eighFootprint(n: number): Footprint {
  return [[n, n], ...mergeFootprint(n)];
}

/** The eigensystem of 2^exponent·A, from A's lower triangle, which it overwrites. */
export function decomposeSymmetric(
  a: View,
  exponent = 0,
  select = selector(a.rows, {}),
): { values: Float64Array; vectors: View } {
  if (a.rows === 0) return { values: new Float64Array(0), vectors: a };
  exponent += scaleIntoRange(a);
  const form = reduceToTridiagonal(a);
  const pairs = tridiagonalPairs(a.ws, form, exponent, select);
  applyReflectors(form.q, pairs.vectors.block(1, 0));
  return pairs;
}

/** The selected eigenpairs of 2^exponent times a symmetric tridiagonal matrix, which it may overwrite. */
export function tridiagonalPairs(
  ws: Workspace,
  { d, e }: Pick<TridiagonalForm, 'd' | 'e'>,
  exponent: number,
  select: Selector,
): { values: Float64Array; vectors: View } {
  const q = ws.matrix(d.length, d.length);
  const few = selectedPairs({ d, e }, exponent, select, q);
  if (few) return few;
  q.setIdentity();
  divideTridiagonal(d, e, q);
  sortWithColumns(d, 1, q);
  const [start, end] = select(rescaled(d, exponent));
  return { values: d.slice(start, end), vectors: q.columns(start, end - start) };
}

export function symmetricValues(a: View, exponent = 0): Float64Array {
  if (a.rows === 0) return new Float64Array(0);
  exponent += scaleIntoRange(a);
  const { d, e } = reduceToTridiagonal(a);
  diagonalizeTridiagonal(d, e);
  return rescaled(d.slice().sort(), exponent);
}
