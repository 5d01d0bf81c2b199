import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { allocateBlock, applyBlock, type BlockReflector, gatherReflectors } from '../householder/block.js';
import { makeReflector } from '../householder/reflector.js';
import { blockSize, type Reflectors } from '../householder/reflectors.js';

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
  const isBlocked = (j: number): boolean => k - j > Math.max(size, tuning.reflectorCrossover);
  let j = 0;
  if (isBlocked(0)) {
    ws.scope(() => {
      const rooms = [0, 1].map(() => allocateBlock(ws, rows, size));
      let block: BlockReflector | undefined;
      const factorPanel = (first: number): void => {
        if (!isBlocked(first)) return (block = undefined);
        const panel = a.block(first, first, rows - first, size);
        factorBlocks(panel, tau + first, Math.ceil(size / 4));
        block = gatherReflectors(panel, tau + first, true, rooms[(first / size) & 1]);
      };
      // Each next panel is factored while the threads still reflect the columns after it.
      for (factorPanel(0); block; j += size) {
        const rest = a.block(j, j + size),
          current: BlockReflector = block,
          lead = rest.cols > 4 * size ? size : rest.cols;
        const goAhead = (): void => {
          applyBlock(current, rest.columns(0, lead));
          factorPanel(j + size);
        };
        if (lead === rest.cols) goAhead();
        else applyBlock(current, rest.columns(lead), goAhead);
      }
    });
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
