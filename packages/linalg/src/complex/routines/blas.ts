import { type Deferred, runTasks } from '@grid/core/kernel';
import { exponentOf, hypot } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { cut } from '../../kernels/workspace/workspace.js';
import * as combine from '../../routines/blas/combine.js';
import { partsOfSum } from '../../routines/blas/matrix-vector.js';
import * as product from '../../routines/blas/multiply.js';
import * as permute from '../../routines/blas/permute.js';
import * as scaling from '../../routines/blas/scaling.js';
import { halve } from '../../routines/blas/substitute.js';
import { type ComplexKernels, complexKernels } from './kernels.js';
import { type Complex, largerPart, modulus, phaseOf, shifted } from './scalar.js';
import { ComplexView } from './view.js';

/** C = A·B */
export function multiply(a: ComplexView, b: ComplexView, c: ComplexView): ComplexView {
  (c.re.rowStep === 1 ? c : c.t).fill(0);
  addProduct(1, a, b, c);
  return c;
}

/** A·B as a new column-major matrix. */
export function productOf(a: ComplexView, b: ComplexView): ComplexView {
  return multiply(a, b, ComplexView.create(a.ws, a.rows, b.cols));
}

/** C += alpha·A·B, in four real products. Three would do, but would lose a small imaginary part in the real one. */
export function addProduct(
  alpha: number,
  a: ComplexView,
  b: ComplexView,
  c: ComplexView,
  addReal = product.addProduct,
): void {
  const isVector = c.cols === 1 && c.re.rowStep === 1 && c.sign === 1;
  if (isVector && (a.re.rowStep === 1 || b.re.rowStep === 1)) return addMatrixVector(alpha, a, b, c);
  addReal(alpha, a.re, b.re, c.re);
  addReal(-alpha * a.sign * b.sign, a.im, b.im, c.re);
  addReal(alpha * b.sign * c.sign, a.re, b.im, c.im);
  addReal(alpha * a.sign * c.sign, a.im, b.re, c.im);
}

/** Like `Workspace.shareRange`, on the complex kernels. */
function shareRange(
  a: ComplexView,
  length: number,
  work: number,
  task: (kernels: Deferred<ComplexKernels>, first: number, count: number, index: number) => void,
): void {
  const tasks = a.ws.tasksFor(work, length >> 3);
  if (tasks === 1) return task(a.kernels, 0, length, 0);
  runTasks(a.ws.arena, complexKernels, tasks, (kernels, i) => {
    const first = cut(length, i / tasks, 8);
    task(kernels, first, cut(length, (i + 1) / tasks, 8) - first, i);
  });
}

function addMatrixVector(alpha: number, a: ComplexView, x: ComplexView, y: ComplexView): void {
  const { ws, re, rows, cols, gap, sign } = a;
  const work = 4 * rows * cols;
  if (re.rowStep !== 1) {
    return shareRange(a, rows, work, (kernels, i, count) =>
      // prettier-ignore
      kernels.dotColumns(cols, count, alpha, re.index(i, 0), gap, re.rowStep, sign, x.re.start, x.gap, x.sign, y.re.start + i, y.gap),
    );
  }
  const addTerms = (kernels: Deferred<ComplexKernels>, first: number, end: number, sum: ComplexView): void =>
    // prettier-ignore
    kernels.addColumns(rows, end - first, alpha, re.index(0, first), gap, re.ld, sign, x.re.index(first, 0), x.gap, x.re.rowStep, x.sign, sum.re.start, sum.gap);
  const parts = partsOfSum(Math.min(work / 2, 1000 * cols));
  if (parts === 1) return addTerms(a.kernels, 0, cols, y);
  // By columns too, so that each core keeps to the same part of A.
  ws.scope(() => {
    const others = ComplexView.zeros(ws, rows, parts - 1);
    runTasks(ws.arena, complexKernels, parts, (kernels, part) =>
      addTerms(
        kernels,
        cut(cols, part / parts, 2),
        cut(cols, (part + 1) / parts, 2),
        part === 0 ? y : others.column(part - 1),
      ),
    );
    for (let j = 0; j < parts - 1; j++) addScaled(y, 1, others.column(j));
  });
}

/** B = L⁻¹·B, reading only the lower triangle. With `unit`, the diagonal counts as ones. */
export function solveLower(l: ComplexView, b: ComplexView, unit = false): void {
  solveTriangle(l, b, unit, 1);
}

/** B = U⁻¹·B, likewise. */
export function solveUpper(u: ComplexView, b: ComplexView, unit = false): void {
  solveTriangle(u, b, unit, -1);
}

/** An upper triangle is a lower one read from its last entry backwards. */
function solveTriangle(t: ComplexView, b: ComplexView, unit: boolean, direction: 1 | -1): void {
  const { ws, rows: n } = t;
  if (n > tuning.triangleLeaf) {
    const k = halve(n);
    const [first, size, second] = direction > 0 ? [0, k, k] : [k, n - k, 0];
    const solved = b.block(first, 0, size),
      rest = b.block(second, 0, n - size);
    solveTriangle(t.block(first, first, size, size), solved, unit, direction);
    addProduct(-1, t.block(second, first, n - size, size), solved, rest);
    return solveTriangle(t.block(second, second, n - size, n - size), rest, unit, direction);
  }
  const first = direction > 0 ? 0 : n - 1,
    work = 4 * n * n * b.cols;
  ws.scope(() => {
    const scratch = ws.vector(4 * n * ws.tasksFor(work));
    shareRange(t, b.cols, work, (kernels, j, count, task) =>
      // prettier-ignore
      kernels.substitute(
        n, count, t.re.index(first, first), t.gap, direction * t.re.rowStep, direction * t.re.colStep, t.sign * b.sign,
        unit ? 1 : 0, b.re.index(first, j), b.gap, direction * b.re.rowStep, b.re.colStep, scratch + 4 * n * task,
      ),
    );
  });
}

// The functions below take column-major views that are not conjugated.

/** Y += alpha·X */
export function addScaled(y: ComplexView, alpha: number, x: ComplexView): ComplexView {
  combine.addScaled(y.re, alpha, x.re);
  combine.addScaled(y.im, alpha, x.im);
  return y;
}

/** A += alpha·I */
export function addToDiagonal(a: ComplexView, { re, im }: Complex): ComplexView {
  combine.addToDiagonal(a.re, re);
  combine.addToDiagonal(a.im, im);
  return a;
}

/** A *= alpha */
export function scale(a: ComplexView, { re, im }: Complex): ComplexView {
  for (let j = 0; j < a.cols; j++) a.ws.kernels.rotate(a.rows, a.re.index(0, j), a.im.index(0, j), re, -im);
  return a;
}

/** x /= divisor for a column x, which is safe where the reciprocal would overflow. */
export function divideColumn(x: ComplexView, divisor: Complex): ComplexView {
  const exponent = exponentOf(largerPart(divisor)),
    { re, im } = phaseOf(divisor);
  // The modulus of a subnormal divisor has too few digits.
  const lift = exponent < -900 ? 200 : 0,
    size = modulus(shifted(divisor, lift));
  scaleByPowerOfTwo(x, lift);
  return scale(
    x.each((part) => x.ws.kernels.divide(x.rows, size, part.start)),
    { re, im: -im },
  );
}

export function scaleByPowerOfTwo(a: ComplexView, exponent: number): ComplexView {
  return a.each((part) => scaling.scaleByPowerOfTwo(part, exponent));
}

/** The largest real or imaginary part. */
export function maxAbs({ re, im }: ComplexView): number {
  return Math.max(scaling.maxAbs(re), scaling.maxAbs(im));
}

/** Like the real function of this name. */
export function scaleIntoRange(a: ComplexView): number {
  const excess = scaling.excessExponent(maxAbs(a));
  scaleByPowerOfTwo(a, -excess);
  return excess;
}

/** Like the real function of this name. */
export function scaleToUnit(a: ComplexView): number {
  const exponent = exponentOf(maxAbs(a) || 1);
  scaleByPowerOfTwo(a, -exponent);
  return exponent;
}

/** The Euclidean length of a column. */
export function norm2({ ws, rows, re, im }: ComplexView): number {
  return hypot(scaling.norm2(ws, rows, re.start), scaling.norm2(ws, rows, im.start));
}

/** |A|, entry by entry. Whatever depends on sizes alone, the real routines can work out from it. */
export function absolute(a: ComplexView): View {
  const { kernels } = a,
    out = a.ws.matrix(a.rows, a.cols);
  for (let j = 0; j < a.cols; j++) kernels.moduli(a.rows, a.re.index(0, j), a.gap, out.index(0, j));
  return out;
}

/** Like `absolute`, with the larger part in place of the modulus, which could overflow. */
export function largerParts(a: ComplexView): View {
  const sizes = a.ws.matrix(a.rows, a.cols);
  for (let j = 0; j < a.cols; j++) for (let i = 0; i < a.rows; i++) sizes.set(i, j, largerPart(a.get(i, j)));
  return sizes;
}

/** The largest column sum of |A|. */
export function norm1(a: ComplexView): number {
  const { ws, rows, kernels } = a;
  return ws.scope(() => {
    const sizes = ws.vector(rows);
    let norm = 0;
    for (let j = 0; j < a.cols; j++) {
      kernels.moduli(rows, a.re.index(0, j), a.gap, sizes);
      norm = Math.max(norm, ws.kernels.sumAbs(rows, sizes));
    }
    return norm;
  });
}

export function permuteRows(a: ComplexView, order: ArrayLike<number>, inverse = false): ComplexView {
  return a.each((part) => permute.permuteRows(part, order, inverse));
}

export function permuteColumns(a: ComplexView, order: ArrayLike<number>): ComplexView {
  return a.each((part) => permute.permuteColumns(part, order));
}
