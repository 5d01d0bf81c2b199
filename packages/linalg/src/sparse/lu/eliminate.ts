import type { Compressed } from '../matrix/compressed.js';
import type { Ordering } from '../ordering/orderings.js';
import { Columns } from './columns.js';

/** Rows `rowOrder` and columns `columnOrder` of A are L·U. L has a unit diagonal, and U's is `pivots`. */
export interface LuFactors {
  readonly l: Columns;
  readonly u: Columns;
  readonly pivots: Float64Array;
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  /** A row that was left with no pivot. The factors then have a tiny one in its place. */
  readonly dependentRow: number | undefined;
}

export interface PivotRule {
  /** A pivot is at least this share of the largest in its column. */
  readonly threshold: number;
  /** The same for the diagonal, which is taken before any other. Infinity gives it no preference. */
  readonly diagonalThreshold: number;
  /** It gives up past this many entries. */
  readonly mostEntries: number;
  readonly maxBytes: number;
}

const UNPIVOTED = -1;
const STAND_IN_PIVOT = 2 ** -104;

/**
 * Gilbert and Peierls's LU: each column comes from a solve with the L so far, in time proportional to its
 * arithmetic. `columns` is the transpose of A.
 */
export function eliminate(columns: Compressed, ordering: Ordering, rule: PivotRule): LuFactors | undefined {
  const elimination = new Elimination(columns, ordering, rule);
  for (let k = 0; k < columns.rows; k++) if (elimination.addColumn(k) > rule.mostEntries) return undefined;
  return elimination.finish();
}

class Elimination {
  readonly #l: Columns;
  readonly #u: Columns;
  readonly #pivots: Float64Array;
  readonly #rowOrder: Int32Array;
  /** The step at which each row became a pivot. Until the end, L names rows as A does. */
  readonly #steps: Int32Array;
  /** The entries that each row has in the columns to come, as far as A tells. */
  readonly #rowCounts: Int32Array;
  /** The row that stands on each column's diagonal, and the reverse. They change as other rows become pivots. */
  readonly #diagonalRows: Int32Array;
  readonly #diagonalColumns: Int32Array;
  /** A search need follow a column of L only this far. */
  readonly #searchEnds: Int32Array;
  readonly #isPruned: Uint8Array;
  readonly #x: Float64Array;
  readonly #seenAt: Int32Array;
  /** The earlier steps that the column depends on, each after all that depend on it. */
  readonly #reached: Int32Array;
  #reachedCount = 0;
  /** The rows that could be its pivot. */
  readonly #candidates: Int32Array;
  #candidateCount = 0;
  readonly #path: Int32Array;
  readonly #resumeAt: Int32Array;
  #dependentRow: number | undefined;
  #firstFreeRow = 0;

  constructor(
    readonly columns: Compressed,
    readonly ordering: Ordering,
    readonly rule: PivotRule,
  ) {
    const n = columns.rows,
      integers = (): Int32Array => new Int32Array(n),
      capacity = Math.ceil(Math.min(ordering.fill, 16 * columns.values.length)) + n;
    this.#l = new Columns(n, capacity);
    this.#u = new Columns(n, capacity);
    this.#pivots = new Float64Array(n);
    this.#x = new Float64Array(n);
    this.#isPruned = new Uint8Array(n);
    this.#rowOrder = integers();
    this.#steps = integers().fill(UNPIVOTED);
    this.#rowCounts = integers();
    this.#diagonalRows = integers().map((_, i) => i);
    this.#diagonalColumns = this.#diagonalRows.slice();
    this.#searchEnds = integers();
    this.#seenAt = integers().fill(-1);
    this.#reached = integers();
    this.#candidates = integers();
    this.#path = integers();
    this.#resumeAt = integers();
    for (let p = 0; p < columns.colIndices.length; p++) this.#rowCounts[columns.colIndices[p]]++;
  }

  /** Gives the entries so far. */
  addColumn(k: number): number {
    const { rowStarts, colIndices, values } = this.columns,
      column = this.ordering.order[k];
    const l = this.#l,
      u = this.#u,
      x = this.#x;
    this.#reachedCount = this.#candidateCount = 0;
    for (let p = rowStarts[column]; p < rowStarts[column + 1]; p++) {
      const i = colIndices[p];
      x[i] = values[p];
      this.#rowCounts[i]--;
      if (this.#seenAt[i] !== k) this.#search(i, k);
    }
    let inL = l.starts[k],
      inU = u.starts[k];
    l.reserve(inL + this.#candidateCount, inU, this.rule.maxBytes);
    u.reserve(inU + this.#reachedCount, inL, this.rule.maxBytes);

    for (let q = this.#reachedCount - 1; q >= 0; q--) {
      const j = this.#reached[q],
        amount = x[this.#rowOrder[j]];
      if (amount === 0) continue;
      x[this.#rowOrder[j]] = 0;
      u.indices[inU] = j;
      u.values[inU++] = amount;
      l.subtractFrom(x, j, amount);
    }
    u.starts[k + 1] = inU;

    const row = this.#choosePivot(column),
      pivot = (this.#pivots[k] = x[row] || STAND_IN_PIVOT);
    this.#rowOrder[k] = row;
    this.#steps[row] = k;
    for (let q = 0; q < this.#candidateCount; q++) {
      const i = this.#candidates[q];
      // A zero stays, since pruning counts on this column to lead to its row.
      if (i !== row) {
        l.indices[inL] = i;
        l.values[inL++] = x[i] / pivot;
      }
      x[i] = 0;
    }
    this.#searchEnds[k] = l.starts[k + 1] = inL;
    this.#prune(row);
    return inL + inU;
  }

  finish(): LuFactors {
    const l = this.#l;
    for (let p = 0, end = l.starts[this.columns.rows]; p < end; p++) l.indices[p] = this.#steps[l.indices[p]];
    return {
      l,
      u: this.#u,
      pivots: this.#pivots,
      rowOrder: this.#rowOrder,
      columnOrder: this.ordering.order,
      dependentRow: this.#dependentRow,
    };
  }

  /** Finds, depth first, the rows that an entry in row `from` fills. */
  #search(from: number, k: number): void {
    const { indices, starts } = this.#l,
      steps = this.#steps,
      seenAt = this.#seenAt,
      path = this.#path,
      resumeAt = this.#resumeAt,
      candidates = this.#candidates;
    seenAt[from] = k;
    if (steps[from] === UNPIVOTED) {
      candidates[this.#candidateCount++] = from;
      return;
    }
    path[0] = steps[from];
    resumeAt[0] = starts[steps[from]];
    for (let depth = 0; depth >= 0;) {
      const j = path[depth],
        end = this.#searchEnds[j];
      let p = resumeAt[depth];
      for (; p < end; p++) {
        const i = indices[p];
        if (seenAt[i] === k) continue;
        seenAt[i] = k;
        if (steps[i] !== UNPIVOTED) break;
        candidates[this.#candidateCount++] = i;
      }
      if (p < end) {
        resumeAt[depth++] = p + 1;
        resumeAt[depth] = starts[(path[depth] = steps[indices[p]])];
      } else {
        this.#reached[this.#reachedCount++] = j;
        depth--;
      }
    }
  }

  /** The diagonal if it is large enough, and else the shortest row that is. */
  #choosePivot(column: number): number {
    const x = this.#x,
      candidates = this.#candidates,
      counts = this.#rowCounts;
    let largest = 0;
    for (let q = 0; q < this.#candidateCount; q++) largest = Math.max(largest, Math.abs(x[candidates[q]]));
    const diagonal = this.#diagonalRows[column];
    if (largest > 0 && Math.abs(x[diagonal]) >= this.rule.diagonalThreshold * largest) return diagonal;

    let row = -1;
    for (let q = 0; q < this.#candidateCount; q++) {
      const i = candidates[q],
        size = Math.abs(x[i]);
      if (size < this.rule.threshold * largest) continue;
      if (row < 0 || counts[i] < counts[row] || (counts[i] === counts[row] && size > Math.abs(x[row])))
        row = i;
    }
    if (row < 0) {
      while (this.#steps[this.#firstFreeRow] !== UNPIVOTED) this.#firstFreeRow++;
      row = this.#firstFreeRow;
    }
    if (!(largest > 0)) this.#dependentRow ??= row;
    // The rows under the pivot take on its entries.
    for (let q = 0; q < this.#candidateCount; q++)
      counts[candidates[q]] = Math.max(counts[candidates[q]], counts[row]);
    const displaced = this.#diagonalColumns[row];
    this.#diagonalRows[displaced] = diagonal;
    this.#diagonalColumns[diagonal] = displaced;
    return row;
  }

  /**
   * Eisenstat and Liu's pruning. Where column j has the pivot row and the new column depends on j, that leads to every row
   * of j that is not a pivot yet. Those move to j's end, out of the search's way.
   */
  #prune(row: number): void {
    const { indices, values, starts } = this.#l;
    for (let q = 0; q < this.#reachedCount; q++) {
      const j = this.#reached[q];
      if (this.#isPruned[j]) continue;
      const end = starts[j + 1];
      let p = starts[j];
      while (p < end && indices[p] !== row) p++;
      if (p === end) continue;
      let kept = starts[j];
      for (p = kept; p < end; p++) {
        const i = indices[p],
          value = values[p];
        if (this.#steps[i] === UNPIVOTED) continue;
        indices[p] = indices[kept];
        values[p] = values[kept];
        indices[kept] = i;
        values[kept++] = value;
      }
      this.#searchEnds[j] = kept;
      this.#isPruned[j] = 1;
    }
  }
}

/** x = A⁻¹·x, or A⁻ᵀ·x. */
export function substitute(
  { l, u, pivots, rowOrder, columnOrder }: LuFactors,
  x: Float64Array,
  transposed: boolean,
  work: Float64Array,
): void {
  const n = x.length,
    [from, to] = transposed ? [columnOrder, rowOrder] : [rowOrder, columnOrder];
  for (let k = 0; k < n; k++) work[k] = x[from[k]];
  if (transposed) {
    for (let k = 0; k < n; k++) work[k] = (work[k] - u.dot(work, k)) / pivots[k];
    for (let k = n - 1; k >= 0; k--) work[k] -= l.dot(work, k);
  } else {
    for (let k = 0; k < n; k++) if (work[k] !== 0) l.subtractFrom(work, k, work[k]);
    for (let k = n - 1; k >= 0; k--) if (work[k] !== 0) u.subtractFrom(work, k, (work[k] /= pivots[k]));
  }
  for (let k = 0; k < n; k++) x[to[k]] = work[k];
}
