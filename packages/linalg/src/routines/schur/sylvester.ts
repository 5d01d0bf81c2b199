import type { View } from '../../kernels/workspace/view.js';

// At most four unknowns, with the right-hand side as a fifth column.
const WIDTH = 5;
const system = /* @__PURE__ */ new Float64Array(4 * WIDTH);
const unknownAt = /* @__PURE__ */ new Int32Array(4);
const pivotRows = /* @__PURE__ */ new Int32Array(4);

/**
 * Solves A·X + sign·X·B = C by elimination with complete pivoting, where A is T's diagonal block of size p at
 * i, and B is that of size q at j, of `other` if given. X holds C on entry, column by column.
 * A pivot under `floor` is raised to it.
 */
export function solveSmallSylvester(
  t: View,
  i: number,
  p: number,
  j: number,
  q: number,
  sign: 1 | -1,
  x: Float64Array,
  floor: number,
  other = t,
): void {
  const n = p * q;
  system.fill(0);
  for (let row = 0; row < n; row++) {
    const r = row % p,
      c = (row - r) / p;
    for (let k = 0; k < p; k++) system[row * WIDTH + k + c * p] += t.get(i + r, i + k);
    for (let k = 0; k < q; k++) system[row * WIDTH + r + k * p] += sign * other.get(j + k, j + c);
    system[row * WIDTH + 4] = x[row];
  }

  let freeRows = (1 << n) - 1,
    freeCols = freeRows;

  for (let step = 0; step < n; step++) {
    let row = 0,
      col = 0,
      largest = -1;
    for (let r = 0; r < n; r++) {
      for (let c = 0; c < n; c++) {
        const size = Math.abs(system[r * WIDTH + c]);
        if ((freeRows >> r) & (freeCols >> c) & 1 && size > largest) {
          largest = size;
          row = r;
          col = c;
        }
      }
    }
    if (largest < floor) system[row * WIDTH + col] = floor;
    freeRows ^= 1 << row;
    freeCols ^= 1 << col;
    pivotRows[step] = row;
    unknownAt[step] = col;
    for (let r = 0; r < n; r++) {
      if (!((freeRows >> r) & 1)) continue;
      const factor = system[r * WIDTH + col] / system[row * WIDTH + col];
      for (let c = 0; c < WIDTH; c++) system[r * WIDTH + c] -= factor * system[row * WIDTH + c];
    }
  }

  for (let step = n - 1; step >= 0; step--) {
    const row = pivotRows[step] * WIDTH;
    let sum = system[row + 4];
    for (let later = step + 1; later < n; later++)
      sum -= system[row + unknownAt[later]] * x[unknownAt[later]];
    x[unknownAt[step]] = sum / system[row + unknownAt[step]];
  }
}
