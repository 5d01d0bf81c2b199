import { type Structure, trapezoid } from './analysis.js';

// In a supernode of m rows, column j is stored from its diagonal down. With `c` as the index that its row 0 would
// have, the next column's is c + m − j − 1. Four columns go together, so that x is looked up a quarter as often.

/** x = L⁻¹·x */
export function substituteForward(
  { firstColumns, rowStarts, rowIndices }: Structure,
  l: Float64Array,
  x: Float64Array,
): void {
  for (let s = 0, c = 0; s + 1 < firstColumns.length; s++) {
    const first = firstColumns[s],
      width = firstColumns[s + 1] - first,
      rows = rowStarts[s],
      m = rowStarts[s + 1] - rows;
    let j = 0;
    for (; j + 4 <= width; j += 4) {
      const c1 = c + m - j - 1,
        c2 = c1 + m - j - 2,
        c3 = c2 + m - j - 3,
        k = first + j;
      const x0 = (x[k] /= l[c + j]);
      const x1 = (x[k + 1] = (x[k + 1] - l[c + j + 1] * x0) / l[c1 + j + 1]);
      const x2 = (x[k + 2] = (x[k + 2] - l[c + j + 2] * x0 - l[c1 + j + 2] * x1) / l[c2 + j + 2]);
      const x3 = (x[k + 3] =
        (x[k + 3] - l[c + j + 3] * x0 - l[c1 + j + 3] * x1 - l[c2 + j + 3] * x2) / l[c3 + j + 3]);
      for (let i = j + 4; i < m; i++)
        x[rowIndices[rows + i]] -= l[c + i] * x0 + l[c1 + i] * x1 + (l[c2 + i] * x2 + l[c3 + i] * x3);
      c = c3 + m - j - 4;
    }
    for (; j < width; c += m - ++j) {
      const x0 = (x[first + j] /= l[c + j]);
      for (let i = j + 1; i < m; i++) x[rowIndices[rows + i]] -= l[c + i] * x0;
    }
    c += width;
  }
}

/** x = L⁻ᵀ·x */
export function substituteBackward(
  { firstColumns, rowStarts, rowIndices }: Structure,
  l: Float64Array,
  x: Float64Array,
): void {
  for (let s = firstColumns.length - 2, start = l.length; s >= 0; s--) {
    const first = firstColumns[s],
      width = firstColumns[s + 1] - first,
      rows = rowStarts[s],
      m = rowStarts[s + 1] - rows;
    let j = width,
      c = start - width;
    start = (start - trapezoid(m, width)) | 0;
    while (j % 4 !== 0) {
      c -= m - j--;
      let sum = x[first + j];
      for (let i = j + 1; i < m; i++) sum -= l[c + i] * x[rowIndices[rows + i]];
      x[first + j] = sum / l[c + j];
    }
    while (j > 0) {
      j -= 4;
      const c3 = c - (m - j - 4),
        c2 = c3 - (m - j - 3),
        c1 = c2 - (m - j - 2),
        k = first + j;
      c = c1 - (m - j - 1);
      let s0 = x[k],
        s1 = x[k + 1],
        s2 = x[k + 2],
        s3 = x[k + 3];
      for (let i = j + 4; i < m; i++) {
        const known = x[rowIndices[rows + i]];
        s0 -= l[c + i] * known;
        s1 -= l[c1 + i] * known;
        s2 -= l[c2 + i] * known;
        s3 -= l[c3 + i] * known;
      }
      const x3 = (x[k + 3] = s3 / l[c3 + j + 3]);
      const x2 = (x[k + 2] = (s2 - l[c2 + j + 3] * x3) / l[c2 + j + 2]);
      const x1 = (x[k + 1] = (s1 - l[c1 + j + 3] * x3 - l[c1 + j + 2] * x2) / l[c1 + j + 1]);
      x[k] = (s0 - l[c + j + 3] * x3 - l[c + j + 2] * x2 - l[c + j + 1] * x1) / l[c + j];
    }
  }
}
