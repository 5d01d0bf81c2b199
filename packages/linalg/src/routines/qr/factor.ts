import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { makeReflector } from '../householder/reflector.js';
import { applyBlock, blockSize, gatherReflectors, type Reflectors } from '../householder/reflectors.js';

/** Householder's A = Q·R. Overwrites A with R, and under it the reflectors of Q. */
export function factorQr(a: View): Reflectors {
  const k = Math.min(a.rows, a.cols);
  const tau = a.ws.vector(k);
  factorBlocks(a, tau, blockSize(k, tuning.reflectorBlock));
  return { vectors: a.columns(0, k), tau };
}

function factorBlocks(a: View, tau: number, size: number): void {
  const { ws, rows, cols } = a;
  const k = Math.min(rows, cols);
  let j = 0;
  for (; k - j > Math.max(size, tuning.reflectorCrossover); j += size) {
    const panel = a.block(j, j, rows - j, size);
    factorBlocks(panel, tau + j, Math.ceil(size / 4));
    ws.scope(() => applyBlock(gatherReflectors(panel, tau + j), a.block(j, j + size), true));
  }
  for (; j < k; j++) eliminateColumn(a, j, tau);
}

/** Zeroes column j under the diagonal, and reflects the columns after it. */
export function eliminateColumn(a: View, j: number, tau: number): void {
  const { ws, rows, cols, ld } = a;
  const head = a.index(j, j);
  ws.h[tau + j] = makeReflector(ws, rows - j, head);
  ws.kernels.reflectColumns(rows - j, cols - j - 1, ws.h[tau + j], head + 1, head + ld, ld);
}
