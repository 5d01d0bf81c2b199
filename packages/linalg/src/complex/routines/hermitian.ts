import { DomainError } from '@grid/core';
import { hypot } from '../../kernels/scalar/float.js';
import { requireSquare } from '../../kernels/workspace/entries.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { rescaled } from '../../routines/blas/scaling.js';
import { ROUNDING, TOLERANCE } from '../../routines/blas/symmetry.js';
import { tridiagonalPairs } from '../../routines/eigh/decompose.js';
import { diagonalizeTridiagonal } from '../../routines/eigh/implicit-qr.js';
import { selector } from '../../routines/eigh/selection.js';
import { maxAbs, scaleIntoRange } from './blas.js';
import { applyReflectors } from './householder.js';
import { reduceToTridiagonal } from './reductions.js';
import type { Complex } from './scalar.js';
import { type ComplexEntries, ComplexView } from './view.js';

/** The first entry that differs from its mirror's conjugate by more than `allowed[i]·allowed[j]`. */
function findMismatch({ re, im, rows: n }: ComplexView, allowed: Float64Array): [number, number] | undefined {
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const x = re.get(i, j) - re.get(j, i),
        y = im.get(i, j) + im.get(j, i);
      if ((x !== 0 || y !== 0) && hypot(x, y) > allowed[i] * allowed[j]) return [i, j];
    }
  }
  return undefined;
}

/** A = (A + Aᴴ) / 2 */
export function makeHermitian(a: ComplexView): ComplexView {
  const { re, im, rows: n } = a;
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const x = re.get(i, j) + (re.get(j, i) - re.get(i, j)) / 2,
        y = im.get(i, j) - (im.get(j, i) + im.get(i, j)) / 2;
      re.set(i, j, x);
      re.set(j, i, x);
      im.set(j, i, 0 - y);
      im.set(i, j, y);
    }
  }
  return a;
}

/** Makes A Hermitian where that changes no entry by more than rounding could have, and says if it did. */
export function makeHermitianIfRounded(a: ComplexView): boolean {
  const allowed = new Float64Array(a.rows).map((_, j) => Math.sqrt(ROUNDING * maxAbs(a.column(j))));
  return !findMismatch(a, allowed) && Boolean(makeHermitian(a));
}

export function isExactlyHermitian({ re, im }: ComplexEntries): boolean {
  const n = re.rows;
  for (let i = 0; i < n && n === re.cols; i++) {
    for (let j = 0; j <= i; j++)
      if (re.data[i * n + j] !== re.data[j * n + i] || im.data[i * n + j] !== -im.data[j * n + i])
        return false;
  }
  return n === re.cols;
}

const describe = ({ re, im }: Complex): string => `${re} ${im < 0 ? '−' : '+'} ${Math.abs(im)}i`;

/** Like the real `loadSymmetric`, and fills both triangles. */
export function loadHermitian(
  ws: Workspace,
  operation: string,
  a: ComplexEntries,
  definite = false,
): ComplexView {
  const n = requireSquare(operation, a.re).rows,
    view = ComplexView.load(ws, a),
    largest = maxAbs(view);
  const allowed = new Float64Array(n).map((_, i) =>
    Math.sqrt(TOLERANCE * (definite ? Math.abs(view.re.get(i, i)) : largest)),
  );
  const pair = findMismatch(view, allowed);
  if (pair === undefined) return makeHermitian(view);
  const [i, j] = pair;
  const mirror =
    i === j ? ', which is not real' : ` and row ${i}, column ${j} has ${describe(view.get(i, j))}`;
  throw new DomainError(
    `${operation} needs a Hermitian matrix, but row ${j}, column ${i} has ${describe(view.get(j, i))}${mirror}; ` +
      `pass { triangle: 'lower' } or 'upper' to read one side only`,
  );
}

/** The eigensystem of 2^exponent·A, which it overwrites. It borrows a real `eighFootprint`, and a real matrix more. */
export function decomposeHermitian(
  a: ComplexView,
  exponent = 0,
  select = selector(a.rows, {}),
): { values: Float64Array; vectors: ComplexView } {
  if (a.rows === 0) return { values: new Float64Array(0), vectors: a };
  exponent += scaleIntoRange(a);
  const form = reduceToTridiagonal(a);
  const { values, vectors: re } = tridiagonalPairs(a.ws, form, exponent, select);
  const vectors = new ComplexView(re, a.ws.zeros(re.rows, re.cols));
  applyReflectors(form.q, vectors.block(1, 0));
  return { values, vectors };
}

export function hermitianValues(a: ComplexView, exponent = 0): Float64Array {
  if (a.rows === 0) return new Float64Array(0);
  exponent += scaleIntoRange(a);
  const { d, e } = reduceToTridiagonal(a);
  diagonalizeTridiagonal(d, e);
  return rescaled(d.slice().sort(), exponent);
}
