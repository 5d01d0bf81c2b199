import { Flag, type Node, same } from './node.js';
import { derivedNode, read, track, untracked, update } from './pull.js';

/** What several runs have read, for a computation that keeps part of its result from one run to the next. */
export class Dependencies {
  readonly #stamps = new Map<Node, unknown>();

  /** Runs `work`, and adds what it reads, also if it throws. */
  collect<T>(work: () => T): T {
    const reader = derivedNode(work);
    try {
      return untracked(() => read(reader)) as T;
    } finally {
      for (let link = reader.sources; link; link = link.nextSource) this.#stamps.set(link.source, link.stamp);
    }
  }

  /** Asks in the order of reading and stops at the first change, since later reads may hang on earlier ones. */
  haveChanged(): boolean {
    for (const [node, stamp] of this.#stamps) {
      update(node);
      if (node.flags & Flag.Running || !same(stamp, node.stamp)) return true;
    }
    return false;
  }

  /** Makes the present computation depend on all of them. They must be fresh. */
  track(): void {
    for (const [node, stamp] of this.#stamps) track(node, stamp);
  }

  clear(): void {
    this.#stamps.clear();
  }
}
