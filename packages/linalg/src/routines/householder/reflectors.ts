import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { addProduct, addProductLower, multiply, productOf } from '../blas/multiply.js';

/**
 * An orthogonal Q = H₀·H₁·…, one reflector for each column of `vectors`. Column j holds the tail of vⱼ
 * under the diagonal, and its τ is at index `tau + j`. The view may have either layout.
 */
export interface Reflectors {
  readonly vectors: View;
  readonly tau: number;
}

/** A run of reflectors in the compact form I − V·T·Vᵀ of Schreiber and Van Loan, with V written out. */
export interface BlockReflector {
  readonly v: View;
  readonly t: View;
}

export function gatherReflectors(vectors: View, tau: number): BlockReflector {
  const { ws, cols: k } = vectors;
  const v = vectors.clone().unitLower();
  const t = ws.zeros(k, k);
  ws.scope(() => {
    const gram = ws.zeros(k, k);
    addProductLower(1, v.t, v, gram);
    for (let j = 0; j < k; j++) {
      t.set(j, j, ws.h[tau + j]);
      ws.kernels.addColumns(j, j, -ws.h[tau + j], t.start, t.ld, gram.index(j, 0), gram.ld, t.index(0, j));
    }
  });
  return { v, t };
}

/** C = Q·C, or Qᵀ·C, for a C of either layout. */
export function applyBlock({ v, t }: BlockReflector, c: View, transposed: boolean): void {
  const { ws } = c;
  ws.scope(() => {
    // Forming Cᵀ·V rather than Vᵀ·C gives the product its long side in rows, where it reuses most.
    const w = multiply(productOf(c.t, v), transposed ? t : t.t, ws.matrix(c.cols, v.cols));
    addProduct(-1, v, w.t, c);
  });
}

function applyOne({ vectors, tau }: Reflectors, j: number, c: View): void {
  const { ws } = c;
  const reflect = (tail: number): void =>
    ws.kernels.reflectColumns(c.rows - j, c.cols, ws.h[tau + j], tail, c.index(j, 0), c.ld);
  if (ws.h[tau + j] === 0) return;
  if (vectors.rowStep === 1) reflect(vectors.index(j + 1, j));
  else ws.scope(() => reflect(vectors.block(j + 1, j, c.rows - j - 1, 1).clone().start));
}

/** Applies the reflectors in runs. `firstColumn` says where in C the run that starts at j begins to matter. */
function applyRuns(q: Reflectors, c: View, transposed: boolean, firstColumn: (j: number) => number): void {
  const { vectors, tau } = q;
  const { reflectorBlock, reflectorCrossover } = tuning;
  const blocked = c.rowStep !== 1 || Math.min(c.cols, vectors.cols) >= reflectorCrossover;
  const size = blocked ? blockSize(vectors.cols, reflectorBlock) : 1;
  const runs = Math.ceil(vectors.cols / size);
  for (let run = 0; run < runs; run++) {
    const j = size * (transposed ? run : runs - 1 - run);
    const target = c.columns(firstColumn(j));
    if (!blocked) applyOne(q, j, target);
    else {
      const panel = vectors.block(j, j, vectors.rows - j, Math.min(size, vectors.cols - j));
      c.ws.scope(() => applyBlock(gatherReflectors(panel, tau + j), target.block(j, 0), transposed));
    }
  }
}

/** A wide block wastes work on its triangles, which only a large matrix repays. */
export function blockSize(count: number, most: number): number {
  return Math.min(most, 8 + 8 * (count >> 7));
}

/** C = Q·C, or Qᵀ·C. To multiply from the right, pass `c.t`. */
export function applyReflectors(q: Reflectors, c: View, transposed = false): View {
  applyRuns(q, c, transposed, () => 0);
  return c;
}

/** Turns the leading columns of an identity into those of Q. */
export function expandReflectors(q: Reflectors, identity: View): View {
  // Working backwards, reflector j leaves the columns before j as they are.
  applyRuns(q, identity, false, (j) => j);
  return identity;
}
