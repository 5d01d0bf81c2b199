import { accumulate, type Pattern } from '../matrix/compressed.js';

/** The pattern of A + Aᵀ without its diagonal. Its rows are not sorted. */
export function symmetricGraph({ rows: n, rowStarts, colIndices }: Pattern): Pattern {
  const starts = new Int32Array(n + 1);
  for (let i = 0; i < n; i++) {
    starts[i + 1] += rowStarts[i + 1] - rowStarts[i];
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) starts[colIndices[p] + 1]++;
  }
  const next = accumulate(starts).slice(),
    neighbours = new Int32Array(starts[n]);
  for (let i = 0; i < n; i++) {
    for (let p = rowStarts[i]; p < rowStarts[i + 1]; p++) {
      neighbours[next[i]++] = colIndices[p];
      neighbours[next[colIndices[p]]++] = i;
    }
  }

  const lastRow = next.fill(-1);
  let count = 0;
  for (let i = 0, p = 0; i < n; i++) {
    lastRow[i] = i;
    for (; p < starts[i + 1]; p++) {
      const j = neighbours[p];
      if (lastRow[j] !== i) neighbours[count++] = j;
      lastRow[j] = i;
    }
    starts[i + 1] = count;
  }
  return { rows: n, cols: n, rowStarts: starts, colIndices: neighbours.subarray(0, count) };
}
