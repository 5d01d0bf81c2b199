import { Flag, graph, same } from '../../src/graph/node.js';

function listOf(first, next) {
  const links = [];
  for (let link = first; link; link = link[next]) links.push(link);
  return links;
}

const isFresh = ({ flags, checkedAt }) =>
  !(flags & (Flag.Stale | Flag.Dirty)) && (!(flags & Flag.Unwatched) || checkedAt === graph.writes);

/**
 * Checks the invariants of docs/observe-internals.md, by their numbers there, on all that is linked to these
 * properties. It reads no value, so it refreshes nothing. `settled` says that no batch or flush is under way.
 */
export function checkGraph(properties, { settled }) {
  const nodes = new Set(properties.map(({ node }) => node));
  const require = (number, holds) => {
    if (!holds) throw new Error(`invariant ${number} of the graph is broken`);
  };
  for (const node of nodes) {
    const [sources, observers] = [listOf(node.sources, 'nextSource'), listOf(node.observers, 'nextObserver')];
    const reacts = !!(node.flags & (Flag.Effect | Flag.Listener));
    const watched = !(node.flags & (Flag.Unwatched | Flag.Disposed));
    require(1, node.lastObserver === observers.at(-1));
    observers.forEach((link, i) => {
      require(1, link.source === node && link.previousObserver === observers[i - 1]);
      require(1, listOf(link.observer.sources, 'nextSource').includes(link));
      nodes.add(link.observer);
    });
    if (node.run && !reacts) require(2, !!(node.flags & Flag.Unwatched) === (observers.length === 0));
    for (const link of sources) {
      const { source } = link;
      require(1, link.observer === node);
      require(2, listOf(source.observers, 'nextObserver').includes(link) === watched);
      if (isFresh(node)) require(3, isFresh(source));
      if (isFresh(node)) require(4, same(link.stamp, source.stamp));
      nodes.add(source);
    }
    require(5, !(node.flags & (Flag.Running | Flag.Locked)) && node.caller === undefined);
    if (settled && watched) require(6, isFresh(node));
  }
  require(5, graph.reader === undefined && graph.nesting === 0);
  if (settled) require(6, graph.batchDepth === 0 && graph.origins === undefined);
}
