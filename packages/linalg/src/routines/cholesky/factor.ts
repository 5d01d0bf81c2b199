import { NotPositiveDefiniteError } from '@grid/core';
import type { Deferred } from '@grid/core/kernel';
import type { Kernels } from '../../kernels/kernels.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { addProductLower, packInto, TILE } from '../blas/multiply.js';
import { subtractPacked } from '../blas/packed.js';
import { halve, solveLower } from '../blas/substitute.js';

/** A = L·Lᵀ by recursion. L overwrites the lower triangle; what lies above it becomes arbitrary. */
export function factorCholesky(a: View, name = 'the matrix', offset = 0): void {
  const n = a.rows;
  if (n <= tuning.choleskyLeaf) return factorLeaf(a, name, offset);
  if (n >= 3 * tuning.choleskyPanel && n <= tuning.cachedRows)
    return a.ws.scope(() => factorPanels(a, name, offset));
  const k = halve(n);
  const corner = a.block(0, 0, k, k),
    below = a.block(k, 0, n - k, k),
    rest = a.block(k, k);
  factorCholesky(corner, name, offset);
  solveLower(corner, below.t);
  addProductLower(-1, below, below.t, rest);
  factorCholesky(rest, name, offset + k);
}

/**
 * Panel by panel. The caller factors only a panel's corner. A task then finishes some of the panel's rows, and brings as many of the
 * later columns up to date with the panel before, so that there is one batch for each panel.
 */
function factorPanels(a: View, name: string, offset: number): void {
  const { ws, rows: n, ld } = a;
  const width = tuning.choleskyPanel,
    room = TILE + 8 * width,
    spare = ws.vector(TILE);
  let [before, current] = [0, 1].map(() => ws.vector((n + 3) * width));
  for (let first = 0; first < n; first += width, [before, current] = [current, before]) {
    const rest = a.block(first, first),
      size = Math.min(width, rest.rows),
      far = rest.rows - size;
    // The packed panel is both factors of the update.
    const update = (
      kernels: Deferred<Kernels>,
      i: number,
      j: number,
      rows: number,
      cols: number,
      scratch: number,
    ): void => {
      if (first > 0)
        subtractPacked(
          kernels,
          rest.block(i, j, rows, cols),
          width,
          before + i * width,
          before + j * width,
          scratch,
          i === j,
        );
    };
    update(ws.kernels, 0, 0, size, size, spare);
    factorCholesky(rest.block(0, 0, size, size), name, offset + first);
    if (far === 0) return;
    ws.scope(() =>
      ws.shareStrips(far, (far * (far + 3 * width) * width) / 2, room, (kernels, from, count, scratch) => {
        const i = size + from;
        update(kernels, i, 0, count, width, scratch);
        kernels.substitute(width, count, rest.start, 1, ld, 0, rest.start + i, ld, 1, scratch);
        packInto(kernels, rest.block(i, 0, count, width), current + from * width);
        update(kernels, i, i, far - from, count, scratch);
      }),
    );
  }
}

function factorLeaf(a: View, name: string, offset: number): void {
  const { rows: n, ld } = a;
  const { h, kernels } = a.ws;
  for (let j = 0; j < n; j++) {
    const head = a.index(j, j),
      row = a.index(j, 0);
    kernels.addColumns(n - j, j, -1, row, ld, row, ld, head);
    if (!(h[head] > 0)) {
      throw new NotPositiveDefiniteError(
        `${name} is not positive definite: pivot ${offset + j} is ${h[head]}; ldl factors any symmetric matrix`,
      );
    }
    h[head] = Math.sqrt(h[head]);
    kernels.divide(n - j - 1, h[head], head + 1);
  }
}
