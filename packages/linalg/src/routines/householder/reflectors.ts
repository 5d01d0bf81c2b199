import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { allocateBlock, applyBlock, type BlockReflector, gatherReflectors } from './block.js';

/**
 * An orthogonal Q = H₀·H₁·…, one reflector for each column of `vectors`. Column j holds the tail of vⱼ
 * under the diagonal, and its τ is at index `tau + j`. The view may have either layout.
 */
export interface Reflectors {
  readonly vectors: View;
  readonly tau: number;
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
  const startOf = (run: number): number => size * (transposed ? run : runs - 1 - run);
  if (!blocked) {
    for (let run = 0; run < runs; run++) applyOne(q, startOf(run), c.columns(firstColumn(startOf(run))));
    return;
  }
  const { ws } = c;
  ws.scope(() => {
    const rooms = [0, 1].map(() => allocateBlock(ws, vectors.rows, Math.min(size, vectors.cols)));
    let block: BlockReflector | undefined;
    const gather = (run: number): void => {
      const j = startOf(run);
      const panel = vectors.block(j, j, vectors.rows - j, Math.min(size, vectors.cols - j));
      block = run < runs ? gatherReflectors(panel, tau + j, transposed, rooms[run & 1]) : undefined;
    };
    gather(0);
    for (let run = 0; block; run++)
      applyBlock(block, c.block(startOf(run), firstColumn(startOf(run))), () => gather(run + 1));
  });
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
