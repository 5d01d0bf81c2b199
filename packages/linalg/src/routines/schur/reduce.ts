import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { cut } from '../../kernels/workspace/workspace.js';
import { subtractLowRank, sumInParts } from '../blas/matrix-vector.js';
import { addProduct } from '../blas/multiply.js';
import { allocateBlock, applyBlock, packBlock } from '../householder/block.js';
import { makeReflector } from '../householder/reflector.js';
import { expandReflectors, type Reflectors } from '../householder/reflectors.js';

/**
 * A = Q·H·Qᵀ with H upper Hessenberg, for a square A, which becomes H. Where `q` is given, it comes in as the
 * identity and becomes Q.
 */
export function reduceToHessenberg(a: View, q?: View): void {
  const { ws, rows: n } = a;
  if (n < 3) return;
  ws.scope(() => {
    const reflectors: Reflectors = { vectors: a.block(1, 0, n - 1, n - 2), tau: ws.vector(n) };
    const width = n < 4 * tuning.panel ? Math.ceil(tuning.panel / 3) : tuning.panel;
    if (n < tuning.reflectorCrossover) reduceByColumns(a, reflectors.tau);
    else
      for (let first = 0; first < n - 2; first += width) {
        ws.scope(() => reducePanel(a, first, Math.min(width, n - 2 - first), reflectors.tau + first));
      }
    if (q) expandReflectors(reflectors, q.block(1, 1));
  });
  a.clearBelow(1);
}

function reduceByColumns(a: View, tau: number): void {
  const { ws, rows: n, ld } = a;
  const { h, kernels } = ws;
  const image = ws.vector(n);
  for (let j = 0; j < n - 2; j++) {
    const head = a.index(j + 1, j),
      rest = n - j - 1,
      next = a.index(0, j + 1);
    const factor = (h[tau + j] = makeReflector(ws, rest, head));
    kernels.copyColumns(n, 1, next, 0, image, 0);
    kernels.addColumns(n, rest - 1, 1, next + ld, ld, head + 1, 1, image);
    for (let c = 0; c < rest; c++)
      kernels.addScaled(n, -factor * (c === 0 ? 1 : h[head + c]), image, next + c * ld);
    kernels.reflectColumns(rest, rest, factor, head + 1, head + ld, ld);
  }
}

/**
 * After Quintana-Ortí and van de Geijn. The panel's reflectors are I − V·T·Vᵀ, and Y = A·V·T, so a column is
 * brought up to date when its turn comes, and the rest of A in two products at the end.
 */
function reducePanel(a: View, first: number, width: number, tau: number): void {
  const { ws } = a;
  const { h, kernels } = ws;
  const m = a.rows - first - 1,
    lower = a.block(first + 1, first);
  const room = allocateBlock(ws, m, width);
  const v = room.v.fill(0),
    y = ws.zeros(m, width),
    t = room.t.fill(0);
  const dots = ws.vector(width),
    mixed = ws.vector(width);

  for (let j = 0; j < width; j++) {
    const column = lower.index(0, j),
      head = column + j,
      vj = v.index(j, j),
      yj = y.index(0, j);
    kernels.addColumns(m, j, -1, y.start, y.ld, v.index(j - 1, 0), v.ld, column);
    kernels.dotColumns(m, j, 1, v.start, v.ld, column, dots);
    kernels.dotColumns(j, j, 1, t.start, t.ld, dots, mixed);
    kernels.addColumns(m, j, -1, v.start, v.ld, mixed, 1, column);

    const factor = (h[tau + j] = makeReflector(ws, m - j, head));
    kernels.copyColumns(m - j, 1, head, 0, vj, 0);
    h[vj] = 1;
    sumInParts(
      ws,
      m,
      yj,
      m * (m - j),
      (own, partial, from, to) => {
        const skip = cut(m - j, from, 4);
        own.addColumns(
          m,
          cut(m - j, to, 4) - skip,
          1,
          lower.index(0, j + 1 + skip),
          a.ld,
          vj + skip,
          1,
          partial,
        );
      },
      () => subtractLowRank(y.columns(0, j), v.block(j, 0, m - j, j), vj, dots, yj),
    );
    kernels.scale(m, factor, yj);
    kernels.addColumns(j, j, factor, t.start, t.ld, dots, 1, t.index(0, j));
    t.set(j, j, factor);
  }

  const rest = lower.columns(width);
  addProduct(-1, y, v.block(width - 1, 0).t, rest);
  const block = packBlock(v, t, true, room);
  applyBlock(block, rest);
  applyBlock(block, a.block(0, first + 1, first + 1).t);
}
