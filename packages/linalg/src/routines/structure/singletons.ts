import { identityOrder } from '../blas/permute.js';
import type { Pattern } from './irreducible.js';

/** Rows and columns in a new order, in which the first `count` pair off along the diagonal. */
export interface Singletons {
  readonly rows: number[];
  readonly cols: number[];
  readonly count: number;
}

/**
 * Takes away an entry that is alone in its row or column, with both, again and again. Each is a factor of the
 * determinant. Of a triangle, however its rows and columns were shuffled, nothing is left.
 */
export function peelSingletons(n: number, hasEntry: Pattern): Singletons {
  // Lines 0 to n − 1 are the rows, and the next n the columns.
  const lines = identityOrder(2 * n),
    entries = new Int32Array(2 * n),
    taken = new Set<number>();
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      if (!hasEntry(i, j)) continue;
      entries[i]++;
      entries[n + j]++;
    }
  }
  const crossing = (line: number): number[] =>
    lines.filter(
      (other) =>
        (line < n ? other >= n && hasEntry(line, other - n) : other < n && hasEntry(other, line - n)) &&
        !taken.has(other),
    );
  // The loop also visits what is pushed while it runs.
  const waiting = lines.filter((line) => entries[line] === 1);
  for (const line of waiting) {
    if (taken.has(line) || entries[line] !== 1) continue;
    const [partner] = crossing(line);
    taken.add(line).add(partner);
    for (const other of crossing(partner)) if (--entries[other] === 1) waiting.push(other);
  }
  const order = [...new Set([...taken, ...lines])];
  return {
    rows: order.filter((line) => line < n),
    cols: order.filter((line) => line >= n).map((line) => line - n),
    count: taken.size / 2,
  };
}
