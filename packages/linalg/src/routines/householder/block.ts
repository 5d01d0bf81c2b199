import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { addProduct, addProductLower, multiply, packInto, productOf } from '../blas/multiply.js';

/** A run of reflectors in the compact form I − V·T·Vᵀ of Schreiber and Van Loan, with V written out. */
export interface BlockReflector {
  readonly v: View;
  readonly t: View;
  /** Where V, Vᵀ and T lie packed, if they are few enough to stay in the cache. */
  readonly packed?: readonly number[];
}

/** Room for up to `size` reflectors of up to `rows` entries. */
export function allocateBlock(ws: Workspace, rows: number, size: number): BlockReflector {
  const lines = Math.min(rows, tuning.cachedRows);
  return {
    v: ws.matrix(rows, size),
    t: ws.matrix(size, size),
    packed: [lines, lines, size].map((length) => ws.vector((length + 3) * (size + 3))),
  };
}

/** The block reflector, or with `transposed` its transpose, ready to be applied. It takes the `room`'s `packed`. */
export function packBlock(v: View, t: View, transposed: boolean, { packed }: BlockReflector): BlockReflector {
  if (transposed) t = t.t;
  if (v.rows > tuning.cachedRows) return { v, t };
  [v, v.t, t].forEach((factor, i) => packInto(v.ws.kernels, factor, packed![i]));
  return { v, t, packed };
}

export function gatherReflectors(
  vectors: View,
  tau: number,
  transposed: boolean,
  room: BlockReflector,
): BlockReflector {
  const { ws, rows, cols: k } = vectors;
  const v = room.v.block(0, 0, rows, k).assign(vectors).unitLower();
  const t = room.t.block(0, 0, k, k).fill(0);
  ws.scope(() => {
    const gram = ws.zeros(k, k);
    addProductLower(1, v.t, v, gram);
    for (let j = 0; j < k; j++) {
      t.set(j, j, ws.h[tau + j]);
      ws.kernels.addColumns(j, j, -ws.h[tau + j], t.start, t.ld, gram.index(j, 0), gram.ld, t.index(0, j));
    }
  });
  return packBlock(v, t, transposed, room);
}

/** C −= V·T·Vᵀ·C, for a C of either layout. The caller runs `meanwhile`, which must not touch C, beside the threads. */
export function applyBlock({ v, t, packed }: BlockReflector, c: View, meanwhile?: () => void): void {
  const { ws, rows: m, cols: n } = c;
  const k = v.cols;
  ws.scope(() => {
    if (!packed || c.rowStep !== 1) {
      // Forming Cᵀ·V rather than Vᵀ·C gives the product its long side in rows, where it reuses most.
      return addProduct(-1, v, multiply(productOf(c.t, v), t.t, ws.matrix(n, k)).t, c, meanwhile);
    }
    ws.shareStrips(
      n,
      2 * m * n * k,
      16 + 8 * k + 4 * m,
      (kernels, j, count, scratch) =>
        kernels.reflectBlock(m, count, k, packed[0], packed[1], packed[2], c.index(0, j), c.ld, scratch),
      meanwhile,
    );
  });
}
