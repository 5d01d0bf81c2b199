import type { View } from '../../kernels/workspace/view.js';
import type { Footprint } from '../../kernels/workspace/workspace.js';
import { rescaled, scaleIntoRange } from '../blas/scaling.js';
import { sortWithColumns } from '../blas/sort.js';
import { applyReflectors } from '../householder/reflectors.js';
import { mergeFootprint } from '../secular/merge.js';
import { divideTridiagonal } from './divide.js';
import { diagonalizeTridiagonal } from './implicit-qr.js';
import { reduceToTridiagonal } from './reduce.js';
import { selector } from './selection.js';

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
  const q = a.ws.identity(a.rows);
  if (a.rows === 0) return { values: new Float64Array(0), vectors: q };
  exponent += scaleIntoRange(a);
  const { d, e, q: reflectors } = reduceToTridiagonal(a);
  divideTridiagonal(d, e, q);
  sortWithColumns(d, 1, q);
  const [start, end] = select(rescaled(d, exponent));
  const vectors = q.columns(start, end - start);
  applyReflectors(reflectors, vectors.block(1, 0));
  return { values: d.slice(start, end), vectors };
}

export function symmetricValues(a: View, exponent = 0): Float64Array {
  if (a.rows === 0) return new Float64Array(0);
  exponent += scaleIntoRange(a);
  const { d, e } = reduceToTridiagonal(a);
  diagonalizeTridiagonal(d, e);
  return rescaled(d.slice().sort(), exponent);
}
