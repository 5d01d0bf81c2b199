export interface MovementKernels {
  fillColumns(m: number, n: number, value: number, a: number, ld: number): void;
  copyColumns(m: number, n: number, from: number, fromLd: number, to: number, toLd: number): void;
  /** Writes the transpose of an m×n matrix. */
  transpose(this: void, m: number, n: number, from: number, fromLd: number, to: number, toLd: number): void;
  swap(n: number, x: number, xStep: number, y: number, yStep: number): void;
  /**
   * In n columns, swaps row i with row pivots[i] for i from `first` up or down to `end`, which is left out.
   * `pivots` indexes the arena's int32 view.
   */
  swapRows(n: number, a: number, ld: number, pivots: number, first: number, end: number): void;
}

export function plainMovement(h: Float64Array, integers: Int32Array): MovementKernels {
  function swap(n: number, x: number, xStep: number, y: number, yStep: number): void {
    for (; n > 0; n--, x += xStep, y += yStep) {
      const kept = h[x];
      h[x] = h[y];
      h[y] = kept;
    }
  }
  return {
    fillColumns(m, n, value, a, ld) {
      for (; n > 0; n--, a += ld) for (let i = 0; i < m; i++) h[a + i] = value;
    },
    copyColumns(m, n, from, fromLd, to, toLd) {
      for (; n > 0; n--, from += fromLd, to += toLd) for (let i = 0; i < m; i++) h[to + i] = h[from + i];
    },
    transpose(m, n, from, fromLd, to, toLd) {
      for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) h[to + j + i * toLd] = h[from + i + j * fromLd];
    },
    swap,
    swapRows(n, a, ld, pivots, first, end) {
      for (let i = first; i !== end; i += first < end ? 1 : -1)
        swap(n, a + i, ld, a + integers[pivots + i], ld);
    },
  };
}
