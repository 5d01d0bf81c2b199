export interface ProductKernels {
  /** Copies an m×k block into panels of four rows, each stored column by column, padded with zeros. */
  pack(m: number, k: number, a: number, rowStep: number, colStep: number, packed: number): void;
  /**
   * C = alpha·A·B, or C += alpha·A·B with `add` = 1, where `left` is the m×k A packed, `right` is Bᵀ packed,
   * and k ≥ 1.
   * Entries (i, j) with j > i + `diagonal` may be skipped. `spare` has room for 16 entries.
   */
  multiplyPacked(
    m: number,
    n: number,
    k: number,
    alpha: number,
    left: number,
    right: number,
    c: number,
    ldc: number,
    add: number,
    diagonal: number,
    spare: number,
  ): void;
  /**
   * C −= V·T·Vᵀ·C for an m×n C, where the m×k V, Vᵀ and T come packed. It takes four columns at a time, which stay
   * in the cache from the first product to the last. `scratch` has room for 16 + 8k + 4m entries.
   */
  reflectBlock(
    m: number,
    n: number,
    k: number,
    v: number,
    vt: number,
    t: number,
    c: number,
    ld: number,
    scratch: number,
  ): void;
}

export function plainProduct(h: Float64Array): ProductKernels {
  const kernels: ProductKernels = {
    pack(m, k, a, rowStep, colStep, packed) {
      for (let top = 0; top < m; top += 4) {
        for (let p = 0; p < k; p++) {
          for (let i = top; i < top + 4; i++) h[packed++] = i < m ? h[a + i * rowStep + p * colStep] : 0;
        }
      }
    },
    multiplyPacked(m, n, k, alpha, left, right, c, ldc, add, diagonal) {
      const store = (to: number, rows: number, s0: number, s1: number, s2: number, s3: number): void => {
        h[to] = alpha * s0 + (add ? h[to] : 0);
        if (rows > 1) h[to + 1] = alpha * s1 + (add ? h[to + 1] : 0);
        if (rows > 2) h[to + 2] = alpha * s2 + (add ? h[to + 2] : 0);
        if (rows > 3) h[to + 3] = alpha * s3 + (add ? h[to + 3] : 0);
      };
      // A 4×2 tile is the largest whose sums stay in scalar registers.
      for (let j = 0; j < n; j += 2) {
        for (let i = Math.max(0, j - diagonal) & ~3; i < m; i += 4) {
          let s0 = 0,
            s1 = 0,
            s2 = 0,
            s3 = 0,
            t0 = 0,
            t1 = 0,
            t2 = 0,
            t3 = 0;
          for (let p = 0, a = left + i * k, b = right + (j & ~3) * k + (j & 3); p < k; p++, a += 4, b += 4) {
            const first = h[b],
              second = h[b + 1];
            const a0 = h[a],
              a1 = h[a + 1],
              a2 = h[a + 2],
              a3 = h[a + 3];
            s0 += a0 * first;
            s1 += a1 * first;
            s2 += a2 * first;
            s3 += a3 * first;
            t0 += a0 * second;
            t1 += a1 * second;
            t2 += a2 * second;
            t3 += a3 * second;
          }
          store(c + i + j * ldc, m - i, s0, s1, s2, s3);
          if (j + 1 < n) store(c + i + (j + 1) * ldc, m - i, t0, t1, t2, t3);
        }
      }
    },
    reflectBlock(m, n, k, v, vt, t, c, ld, dots) {
      const amounts = dots + 4 * k,
        strip = amounts + 4 * k;
      for (; n > 0; n -= 4, c += 4 * ld) {
        kernels.pack(Math.min(4, n), m, c, ld, 1, strip);
        kernels.multiplyPacked(4, k, m, 1, strip, vt, dots, 4, 0, k, 0);
        kernels.multiplyPacked(4, k, k, 1, dots, t, amounts, 4, 0, k, 0);
        kernels.multiplyPacked(m, Math.min(4, n), k, -1, v, amounts, c, ld, 1, 4, 0);
      }
    },
  };
  return kernels;
}
