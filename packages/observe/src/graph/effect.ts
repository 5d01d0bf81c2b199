import { requireFunction, requireOptions } from '@grid/core/kernel';
import { LISTEN_OPTIONS, type ListenOptions, stopOnAbort, type Unsubscribe } from '../events/resource.js';
import { Flag, graph, Node, retire, same, trim } from './node.js';
import { untracked, update } from './pull.js';
import { requireNoComputation, startEffect } from './push.js';

/**
 * Runs `work` now, and again whenever something that it read has changed. If it returns a function, that
 * is called before the next run and on disposal.
 *
 * @returns the effect's disposer. If this call throws, the effect is disposed already.
 * @example
 * const stop = effect(() => draw(height.value));
 */
export function effect(work: () => unknown, options: ListenOptions = {}): Unsubscribe {
  const { signal } = requireOptions(options, LISTEN_OPTIONS);
  requireFunction('an effect', work);
  requireNoComputation();
  if (signal?.aborted) return () => {};
  const node = new Node(Flag.Effect | Flag.Dirty, undefined, work);
  const dispose = stopOnAbort(signal, () => {
    node.run = undefined;
    retire(node);
    cleanUp(node);
  });
  try {
    startEffect(node, runIfChanged);
  } catch (error) {
    dispose();
    throw error;
  }
  return dispose;
}

function cleanUp(node: Node): void {
  const work = node.cleanUp;
  node.cleanUp = undefined;
  if (work) untracked(work);
}

function runIfChanged(node: Node, silenced: boolean): void {
  let changed = (node.flags & Flag.Dirty) !== 0;
  node.flags &= ~(Flag.Stale | Flag.Dirty);
  // An effect that will not run must still leave every source fresh, or no later mark would reach it.
  for (let link = node.sources; link !== undefined && (silenced || !changed); link = link.nextSource) {
    const { source } = link;
    if (source.flags !== 0) update(source);
    changed = !same(link.stamp, source.stamp);
  }
  if (!changed || silenced) return;
  if (node.cleanUp === undefined) return runTracked(node);
  try {
    cleanUp(node);
  } finally {
    runTracked(node);
  }
}

function runTracked(node: Node): void {
  const { run } = node;
  if (run === undefined) return;
  const { reader } = graph;
  graph.reader = node;
  node.runId = ++graph.runs;
  node.cursor = undefined;
  try {
    const result = run();
    if (typeof result === 'function') node.cleanUp = result as () => void;
  } finally {
    graph.reader = reader;
    if (node.flags & Flag.Disposed) {
      retire(node);
      cleanUp(node);
    } else trim(node);
  }
}
