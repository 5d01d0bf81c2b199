import { Flag, type Node } from './node.js';

/** Has writes to these nodes ignored, until the result is called. Locks nest. */
export function lock(nodes: readonly Node[]): () => void {
  const locked = nodes.filter(({ flags }) => !(flags & Flag.Locked));
  for (const node of locked) node.flags |= Flag.Locked;
  return () => locked.forEach((node) => (node.flags &= ~Flag.Locked));
}
