import type { Node } from './node.js';

/** What the graph is in the middle of. */
export const graph = {
  /** The node whose reads are being recorded. */
  reader: undefined as Node | undefined,
  /** How many derived values are being computed, one inside the other. */
  nesting: 0,
  writes: 0,
  runs: 0,
  batchDepth: 0,
  /** What nodes with custom equality held when the batch began. */
  origins: undefined as Map<Node, [value: unknown, stamp: unknown]> | undefined,
};
