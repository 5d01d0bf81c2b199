import { hypot, withSign } from '../../kernels/scalar/float.js';
import { tuning } from '../../kernels/tuning.js';
import { addProductLower } from '../../routines/blas/multiply.js';
import { identityOrder } from '../../routines/blas/permute.js';
import { blockSize } from '../../routines/householder/reflectors.js';
import { addProduct, multiply, norm2, productOf, scale, scaleByPowerOfTwo } from './blas.js';
import { type Complex, conjugate, divide, modulus, real, scaled } from './scalar.js';
import { ComplexView } from './view.js';

/** A unitary Q = H₀·H₁·…, stored as the real `Reflectors` are, with Hⱼ = I − τⱼ·vⱼ·vⱼᴴ. */
export interface Reflectors {
  readonly vectors: ComplexView;
  readonly tau: readonly Complex[];
}

/** A run of reflectors as I − V·T·Vᴴ. */
export interface BlockReflector {
  readonly v: ComplexView;
  readonly t: ComplexView;
}

/**
 * Finds the reflector for which Hᴴ takes the column x to (β, 0, …, 0), and gives τ. Overwrites x with β and the
 * rest of v. With τ complex, β can be real, and so the reduced forms of `svd` and `eigh` are real.
 */
export function makeReflector(x: ComplexView): Complex {
  const alpha = x.get(0, 0),
    tail = x.block(1, 0),
    length = norm2(tail);
  if (length === 0 && alpha.im === 0) return real(0);
  const beta = -withSign(hypot(modulus(alpha), length), alpha.re);
  if (Math.abs(beta) < 1e-280) {
    // A norm near the subnormal range has too few digits to make H unitary.
    const tau = makeReflector(scaleByPowerOfTwo(x, 300));
    scaleByPowerOfTwo(x.block(0, 0, 1), -300);
    return tau;
  }
  scale(tail, divide(real(1), { re: alpha.re - beta, im: alpha.im }));
  x.set(0, 0, real(beta));
  return { re: (beta - alpha.re) / beta, im: -alpha.im / beta };
}

/** Like `makeReflector`, and writes all of v, with its leading 1, to a column of its own. */
export function makeReflectorIn(x: ComplexView, v: ComplexView): Complex {
  const tau = makeReflector(x);
  v.assign(x).set(0, 0, real(1));
  return tau;
}

/** Puts a further reflector in column j of T, given Vᴴ·v of the earlier ones. */
export function extendTriangle(t: ComplexView, j: number, tau: Complex, overlaps: ComplexView): void {
  scale(multiply(t.block(0, 0, j, j), overlaps, t.block(0, j, j, 1)), scaled(tau, -1));
  t.set(j, j, tau);
}

function gather(vectors: ComplexView, tau: readonly Complex[]): BlockReflector {
  const v = vectors.clone().unitLower(),
    t = ComplexView.zeros(v.ws, v.cols, v.cols);
  v.ws.scope(() => {
    // One triangle of Vᴴ·V is enough.
    const gram = ComplexView.zeros(v.ws, v.cols, v.cols);
    addProduct(1, v.h, v, gram, addProductLower);
    for (let j = 0; j < v.cols; j++) extendTriangle(t, j, tau[j], gram.block(j, 0, 1, j).h);
  });
  return { v, t };
}

/** C = Q·C, or Qᴴ·C. To multiply from the right, pass `c.h`. */
export function applyBlock({ v, t }: BlockReflector, c: ComplexView, adjoint: boolean): void {
  c.ws.scope(() => addProduct(-1, v, productOf(productOf(c.h, v), adjoint ? t : t.h).h, c));
}

/** C = (I − τ·v·vᴴ)·C, for a column-major C and a column that holds the tail of v under its first entry. */
function applyOne(packed: ComplexView, tau: Complex, c: ComplexView): void {
  c.ws.scope(() => {
    const v = packed.clone().unitLower(),
      { kernels } = c;
    const w = scale(productOf(c.h, v), conjugate(tau));
    for (let j = 0; j < c.cols; j++)
      kernels.addColumns(
        c.rows,
        1,
        -1,
        v.re.start,
        v.gap,
        0,
        1,
        w.re.start + j,
        w.gap,
        0,
        -1,
        c.re.index(0, j),
        c.gap,
      );
  });
}

/** C = Q·C, or Qᴴ·C. Where C starts as the identity and Q is wanted, `expands` skips the columns that stay. */
export function applyReflectors(
  { vectors, tau }: Reflectors,
  c: ComplexView,
  adjoint = false,
  expands = false,
): ComplexView {
  const count = tau.length;
  const blocked = c.re.rowStep !== 1 || c.sign < 0 || Math.min(c.cols, count) >= tuning.reflectorCrossover;
  const size = blocked ? blockSize(count, tuning.reflectorBlock) : 1,
    runs = Math.ceil(count / size);
  for (let run = 0; run < runs; run++) {
    const j = size * (adjoint ? run : runs - 1 - run);
    const panel = vectors.block(j, j, vectors.rows - j, Math.min(size, count - j)),
      target = c.block(j, expands ? j : 0);
    if (blocked) c.ws.scope(() => applyBlock(gather(panel, tau.slice(j, j + size)), target, adjoint));
    else applyOne(panel, adjoint ? conjugate(tau[j]) : tau[j], target);
  }
  return c;
}

function eliminateColumn(a: ComplexView, j: number): Complex {
  const tau = makeReflector(a.column(j, j));
  applyOne(a.column(j, j), conjugate(tau), a.block(j, j + 1));
  return tau;
}

/** A = Q·R. Overwrites A with R, whose diagonal is real, and under it the reflectors of Q. */
export function factorQr(
  a: ComplexView,
  size = blockSize(Math.min(a.rows, a.cols), tuning.reflectorBlock),
): Reflectors {
  const k = Math.min(a.rows, a.cols),
    tau: Complex[] = [];
  let j = 0;
  for (; k - j > Math.max(size, tuning.reflectorCrossover); j += size) {
    const panel = factorQr(a.block(j, j, a.rows - j, size), Math.ceil(size / 4));
    a.ws.scope(() => applyBlock(gather(panel.vectors, panel.tau), a.block(j, j + size), true));
    tau.push(...panel.tau);
  }
  for (; j < k; j++) tau.push(eliminateColumn(a, j));
  return { vectors: a.columns(0, k), tau };
}

/** A·P = Q·R, taking the longest remaining column at each step. Column j of Q·R is column `permutation[j]` of A. */
export function factorQrPivoted(a: ComplexView): Reflectors & { permutation: number[] } {
  const k = Math.min(a.rows, a.cols),
    permutation = identityOrder(a.cols),
    tau: Complex[] = [];
  for (let j = 0; j < k; j++) {
    let pivot = j;
    for (let c = j, longest = 0; c < a.cols; c++) {
      const length = norm2(a.column(c, j));
      if (length > longest) [pivot, longest] = [c, length];
    }
    a.each((part) => part.swapColumns(j, pivot));
    [permutation[j], permutation[pivot]] = [permutation[pivot], permutation[j]];
    tau.push(eliminateColumn(a, j));
  }
  return { vectors: a.columns(0, k), tau, permutation };
}
