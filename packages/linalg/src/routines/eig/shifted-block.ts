import type { View } from '../../kernels/workspace/view.js';

/** T − λ·I for λ = re + i·im. A pivot under `floor` is raised to it, as when λ is a repeated eigenvalue. */
export interface Shifted {
  readonly t: View;
  readonly re: number;
  readonly im: number;
  readonly floor: number;
}

// Complex numbers as (re, im): the block row by row, then the right-hand side, then a multiplier.
const z = /* @__PURE__ */ new Float64Array(14);
const RIGHT = 8,
  MULTIPLIER = 12;

const sizeAt = (k: number): number => Math.abs(z[k]) + Math.abs(z[k + 1]);

/** z[to] = z[from] / z[by] */
function divide(to: number, from: number, by: number): void {
  const size = sizeAt(by),
    c = z[by] / size,
    d = z[by + 1] / size;
  const squares = (c * c + d * d) * size,
    re = (z[from] * c + z[from + 1] * d) / squares;
  z[to + 1] = (z[from + 1] * c - z[from] * d) / squares;
  z[to] = re;
}

/** z[to] −= z[a]·z[b] */
function subtractProduct(to: number, a: number, b: number): void {
  z[to] -= z[a] * z[b] - z[a + 1] * z[b + 1];
  z[to + 1] -= z[a] * z[b + 1] + z[a + 1] * z[b];
}

function raise(pivot: number, floor: number): void {
  if (sizeAt(pivot) >= floor) return;
  z[pivot] = floor;
  z[pivot + 1] = 0;
}

/** Solves with the diagonal block at i, by complete pivoting, in rows i onwards of the vector at `xRe` and `xIm`. */
export function solveShiftedBlock(
  { t, re, im, floor }: Shifted,
  i: number,
  size: 1 | 2,
  xRe: number,
  xIm: number,
): void {
  const { h } = t.ws;
  for (let r = 0; r < size; r++) {
    for (let c = 0; c < size; c++) {
      z[4 * r + 2 * c] = t.get(i + r, i + c) - (r === c ? re : 0);
      z[4 * r + 2 * c + 1] = r === c ? -im : 0;
    }
    z[RIGHT + 2 * r] = h[xRe + i + r];
    z[RIGHT + 2 * r + 1] = h[xIm + i + r];
  }

  let pivot = 0;
  if (size === 2) for (let k = 2; k < 8; k += 2) if (sizeAt(k) > sizeAt(pivot)) pivot = k;
  raise(pivot, floor);
  // Flipping a bit of the index gives the other column (2) or the other row (4).
  const near = RIGHT + ((pivot & 4) >> 1),
    far = near ^ 2,
    column = (pivot & 2) >> 1;
  if (size === 2) {
    divide(MULTIPLIER, pivot ^ 4, pivot);
    subtractProduct(pivot ^ 6, MULTIPLIER, pivot ^ 2);
    subtractProduct(far, MULTIPLIER, near);
    raise(pivot ^ 6, floor);
    divide(far, far, pivot ^ 6);
    subtractProduct(near, pivot ^ 2, far);
    h[xRe + i + 1 - column] = z[far];
    h[xIm + i + 1 - column] = z[far + 1];
  }
  divide(near, near, pivot);
  h[xRe + i + column] = z[near];
  h[xIm + i + column] = z[near + 1];
}
