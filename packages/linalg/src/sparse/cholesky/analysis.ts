import { inverseOrder, type Pattern } from '../matrix/compressed.js';
import { symmetricGraph } from '../ordering/graph.js';
import { symmetricOrdering } from '../ordering/orderings.js';
import { requireMemory } from '../solve/memory.js';
import { sparseTuning } from '../tuning.js';
import { columnCounts, eliminationTree, postorderPlaces } from './tree.js';

/** The shape of L. A supernode is a run of columns with the same rows, which are stored as one trapezoid. */
export interface Structure {
  readonly order: Int32Array;
  readonly places: Int32Array;
  /** The first column of each supernode, and then n. */
  readonly firstColumns: Int32Array;
  readonly parents: Int32Array;
  /** Each supernode's rows, rising, its own columns first. */
  readonly rowStarts: Int32Array;
  readonly rowIndices: Int32Array;
  readonly nonZeros: number;
  /** With the zeros that merging has added. */
  readonly storedEntries: number;
  /** The float64 entries that wait for their parents at one time, and the side of the largest front. */
  readonly stackEntries: number;
  readonly largestFront: number;
  readonly bytes: number;
}

export const trapezoid = (height: number, width: number): number =>
  width * height - (width * (width - 1)) / 2;

export function analyze(a: Pattern, maxBytes: number): Structure {
  const n = a.rows,
    graph = symmetricGraph(a);
  const first = symmetricOrdering(graph).order,
    firstTree = eliminationTree(graph, first, inverseOrder(first)),
    moves = postorderPlaces(firstTree);
  const order = new Int32Array(n),
    tree = new Int32Array(n);
  for (let j = 0; j < n; j++) {
    order[moves[j]] = first[j];
    tree[moves[j]] = firstTree[j] < 0 ? -1 : moves[firstTree[j]];
  }
  const places = inverseOrder(order),
    counts = columnCounts(graph, order, places, tree),
    firstColumns = findSupernodes(tree, counts);

  const supernodes = firstColumns.length - 1,
    owners = new Int32Array(n);
  for (let s = 0; s < supernodes; s++)
    for (let j = firstColumns[s]; j < firstColumns[s + 1]; j++) owners[j] = s;
  const parents = new Int32Array(supernodes),
    rowStarts = new Int32Array(supernodes + 1),
    fromChildren = new Float64Array(supernodes);
  let [storedEntries, rowCount, waiting, stackEntries, largestFront, nonZeros] = [0, 0, 0, 0, 0, 0];
  for (let j = 0; j < n; j++) nonZeros += counts[j];
  for (let s = 0; s < supernodes; s++) {
    const last = firstColumns[s + 1] - 1,
      width = last + 1 - firstColumns[s],
      below = counts[last] - 1;
    parents[s] = below > 0 ? owners[tree[last]] : -1;
    rowStarts[s + 1] = rowCount += width + below;
    storedEntries += trapezoid(width + below, width);
    largestFront = Math.max(largestFront, width + below);
    if (below > 0) fromChildren[parents[s]] += trapezoid(below, below);
    waiting += trapezoid(below, below) - fromChildren[s];
    stackEntries = Math.max(stackEntries, waiting);
  }
  const bytes = 8 * (storedEntries + stackEntries + largestFront ** 2) + 4 * rowCount;
  requireMemory(nonZeros, bytes, maxBytes);

  // Row i is in each supernode on the way up from one of its entries in A to its diagonal.
  const rowIndices = new Int32Array(rowCount),
    next = rowStarts.slice(),
    lastRow = new Int32Array(supernodes).fill(-1);
  for (let i = 0; i < n; i++) {
    lastRow[owners[i]] = rowIndices[next[owners[i]]++] = i;
    for (let p = graph.rowStarts[order[i]]; p < graph.rowStarts[order[i] + 1]; p++) {
      const j = places[graph.colIndices[p]];
      if (j < i)
        for (let s = owners[j]; lastRow[s] !== i; s = parents[s]) lastRow[s] = rowIndices[next[s]++] = i;
    }
  }
  return {
    order,
    places,
    firstColumns,
    parents,
    rowStarts,
    rowIndices,
    nonZeros,
    storedEntries,
    stackEntries,
    largestFront,
    bytes,
  };
}

/** Runs of columns with equal rows, each merged with its parent where that stores few zeros (Ashcraft and Grimes). */
function findSupernodes(tree: Int32Array, counts: Int32Array): Int32Array {
  const n = tree.length,
    firstColumns = new Int32Array(n + 1),
    { zeroShare, narrowZeroShare, narrowWidth } = sparseTuning;
  let supernodes = 0;
  for (let first = 0, end: number, entries = 0; first < n; first = end) {
    for (end = first + 1; end < n && tree[end - 1] === end && counts[end] === counts[end - 1] - 1;) end++;
    const own = trapezoid(counts[first], end - first);
    if (first > 0 && tree[first - 1] >= first && tree[first - 1] < end) {
      const width = end - firstColumns[supernodes - 1],
        stored = trapezoid(width + counts[end - 1] - 1, width);
      entries += own;
      if (stored - entries <= (width <= narrowWidth ? narrowZeroShare : zeroShare) * stored) continue;
    }
    firstColumns[supernodes++] = first;
    entries = own;
  }
  firstColumns[supernodes] = n;
  return firstColumns.slice(0, supernodes + 1);
}
