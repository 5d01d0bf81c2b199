export interface ProductKernels {
  /** Copies an m×k block into panels of four rows, each stored column by column, padded with zeros. */
  pack(m: number, k: number, a: number, rowStep: number, colStep: number, packed: number): void;
  /**
   * C = alpha·A·B, or C += alpha·A·B with `add` = 1, where `left` is the m×k A packed, `right` is Bᵀ packed,
   * and k ≥ 1.
   * Entries (i, j) with j > i + `diagonal` may be skipped.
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
  ): void;
}

export function plainProduct(h: Float64Array): ProductKernels {
  return {
    pack(m, k, a, rowStep, colStep, packed) {
      for (let top = 0; top < m; top += 4) {
        for (let p = 0; p < k; p++) {
          for (let i = top; i < top + 4; i++) h[packed++] = i < m ? h[a + i * rowStep + p * colStep] : 0;
        }
      }
    },
    multiplyPacked(m, n, k, alpha, left, right, c, ldc, add, diagonal) {
      for (let j = 0; j < n; j++, c += ldc) {
        const b = right + (j & ~3) * k + (j & 3);
        for (let i = Math.max(0, j - diagonal) & ~3; i < m; i += 4) {
          let s0 = 0,
            s1 = 0,
            s2 = 0,
            s3 = 0;
          for (let p = 0, a = left + i * k; p < k; p++, a += 4) {
            const factor = h[b + 4 * p];
            s0 += h[a] * factor;
            s1 += h[a + 1] * factor;
            s2 += h[a + 2] * factor;
            s3 += h[a + 3] * factor;
          }
          h[c + i] = alpha * s0 + (add ? h[c + i] : 0);
          if (i + 1 < m) h[c + i + 1] = alpha * s1 + (add ? h[c + i + 1] : 0);
          if (i + 2 < m) h[c + i + 2] = alpha * s2 + (add ? h[c + i + 2] : 0);
          if (i + 3 < m) h[c + i + 3] = alpha * s3 + (add ? h[c + i + 3] : 0);
        }
      }
    },
  };
}
