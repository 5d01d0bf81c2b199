import type { Pattern } from '../matrix/compressed.js';

/** Each column's parent is the first row under its diagonal in L, or −1 (Liu). Columns count in `order`. */
export function eliminationTree(
  { rows: n, rowStarts, colIndices }: Pattern,
  order: Int32Array,
  places: Int32Array,
): Int32Array {
  const parents = new Int32Array(n).fill(-1),
    shortcuts = parents.slice();
  for (let i = 0; i < n; i++) {
    for (let p = rowStarts[order[i]]; p < rowStarts[order[i] + 1]; p++) {
      for (let j = places[colIndices[p]]; j >= 0 && j < i;) {
        const above = shortcuts[j];
        shortcuts[j] = i;
        if (above < 0) parents[j] = i;
        j = above;
      }
    }
  }
  return parents;
}

/** New numbers for a tree's nodes, by which each subtree is a run that ends in its root. */
export function postorderPlaces(parents: Int32Array): Int32Array {
  const n = parents.length,
    sizes = new Int32Array(n).fill(1);
  for (let j = 0; j < n; j++) if (parents[j] >= 0) sizes[parents[j]] += sizes[j];
  // From the roots down, each node takes the end of what its parent has left.
  const places = new Int32Array(n),
    ends = new Int32Array(n + 1);
  ends[0] = n;
  for (let j = n - 1; j >= 0; j--) {
    ends[j + 1] = places[j] = ends[parents[j] + 1] - 1;
    ends[parents[j] + 1] -= sizes[j];
  }
  return places;
}

/**
 * The entries in each column of L, in time near that of reading A (Gilbert, Ng and Peyton), for a tree in postorder.
 * Row i of L is a subtree. It adds 1 at each of its nodes that A names, and takes 1 off where two such paths meet
 * and above its root. A column's count is then the sum over its own subtree.
 */
export function columnCounts(
  { rows: n, rowStarts, colIndices }: Pattern,
  order: Int32Array,
  places: Int32Array,
  parents: Int32Array,
): Int32Array {
  const counts = new Int32Array(n),
    latest = new Int32Array(n).fill(-1),
    joined = latest.slice();
  for (let j = 0; j < n; j++) {
    // Paths from below already pass the diagonal.
    if (latest[j] < 0) counts[j]++;
    for (let p = rowStarts[order[j]]; p < rowStarts[order[j] + 1]; p++) {
      const i = places[colIndices[p]];
      if (i < j) continue;
      counts[j]++;
      if (latest[i] >= 0) counts[rootOf(joined, latest[i])]--;
      latest[i] = j;
    }
    joined[j] = parents[j];
    if (parents[j] >= 0) counts[parents[j]] += counts[j] - 1;
  }
  return counts;
}

function rootOf(joined: Int32Array, node: number): number {
  let root = node;
  while (joined[root] >= 0) root = joined[root];
  while (node !== root) {
    const above = joined[node];
    joined[node] = root;
    node = above;
  }
  return root;
}
