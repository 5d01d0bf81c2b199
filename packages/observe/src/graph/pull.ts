import { DomainError } from '@grid/core';
import { requireFunction } from '@grid/core/kernel';
import { connect, type Equals, Flag, graph, Node, same, trim } from './node.js';

/** Computations nest no deeper than this. Past it they are abandoned, and resumed from the deep end. */
const MAX_NESTING = 200;
/** Thrown through abandoned computations. It also serves as a stamp that matches nothing. */
const UNWIND = /* @__PURE__ */ new Error('nested too deeply');

/** While the stack unwinds: the node that was too deep to compute, and the one whose reader is next. */
let blocked: Node | undefined;
let abandoned: Node | undefined;
/** The run of the outermost computation. */
let outerRun = 0;

export function derivedNode(compute: () => unknown, equals?: Equals<never>): Node {
  const node = new Node(Flag.Dirty | Flag.Unwatched, undefined, compute, equals);
  node.stamp = node;
  node.madeIn = graph.nesting > 0 ? outerRun : 0;
  return node;
}

/** Stores a value, unless it equals the present one. Says whether it did. */
export function store(node: Node, value: unknown): boolean {
  if (node.equals !== undefined) return storeByEquals(node, value, node.equals);
  if (same(node.stamp, value)) return false;
  node.value = node.stamp = value;
  return true;
}

function storeByEquals(node: Node, value: unknown, equals: Equals<unknown>): boolean {
  // A node that is its own stamp has no value yet.
  if (node.stamp !== node && !(node.flags & Flag.Failed)) {
    if (equals(node.value, value)) return false;
    const origin = graph.origins?.get(node);
    if (origin && equals(origin[0], value)) {
      [node.value, node.stamp] = origin;
      return true;
    }
    if (!origin && graph.batchDepth > 0) (graph.origins ??= new Map()).set(node, [node.value, node.stamp]);
  }
  node.value = value;
  node.stamp = {};
  return true;
}

function isStale(node: Node): boolean {
  if (node.flags & (Flag.Stale | Flag.Dirty)) return true;
  return (node.flags & Flag.Unwatched) !== 0 && node.checkedAt !== graph.writes;
}

/** Brings a stale node up to date: walks its sources depth first, and computes on the way back. */
function refresh(root: Node): void {
  if (blocked !== undefined) throw UNWIND;
  const { reader, nesting } = graph;
  root.flags |= Flag.Running;
  // A node made by this very computation would be made anew by the next attempt, without end.
  if (nesting >= MAX_NESTING && root.madeIn < outerRun) {
    blocked = abandoned = root;
    throw UNWIND;
  }
  graph.nesting = nesting + 1;

  let node = root;
  let link = node.sources;
  let changed = (node.flags & Flag.Dirty) !== 0;
  for (;;) {
    while (!changed && link !== undefined) {
      const { source } = link;
      if (source.flags & Flag.Running) changed = true;
      else if (source.flags !== 0 && isStale(source)) {
        source.caller = link;
        node = source;
        link = node.sources;
        changed = ((node.flags |= Flag.Running) & Flag.Dirty) !== 0;
      } else {
        changed = !same(link.stamp, source.stamp);
        link = link.nextSource;
      }
    }
    if (changed) {
      node.runId = ++graph.runs;
      if (nesting === 0) outerRun = node.runId;
      compute(node);
      if (blocked !== undefined) {
        // The abandoned nodes stay on the path, so each runs again once what it was reading is done.
        abandoned!.caller = { observer: node, stamp: UNWIND };
        if (nesting > 0) {
          abandoned = root;
          break;
        }
        node = blocked;
        blocked = abandoned = undefined;
        link = node.sources;
        changed = (node.flags & Flag.Dirty) !== 0;
        continue;
      }
      trim(node);
    }
    node.flags &= ~(Flag.Running | Flag.Stale | Flag.Dirty);
    node.checkedAt = graph.writes;
    if (node === root) break;
    const caller = node.caller!;
    node.caller = undefined;
    changed = !same(caller.stamp, node.stamp);
    link = caller.nextSource;
    node = caller.observer;
  }
  graph.reader = reader;
  graph.nesting = nesting;
  if (blocked !== undefined) throw UNWIND;
}

function compute(node: Node): void {
  const { run } = node;
  graph.reader = node;
  node.cursor = undefined;
  try {
    const value = run!();
    if (blocked !== undefined) return;
    store(node, value);
    node.flags &= ~Flag.Failed;
  } catch (error) {
    if (blocked !== undefined) return;
    node.error = error;
    node.stamp = {};
    node.flags |= Flag.Failed;
  }
}

/** Makes a node's value and stamp current. */
export function update(node: Node): void {
  if (!(node.flags & Flag.Running) && isStale(node)) refresh(node);
}

/** Makes whoever is reading depend on `source`. */
export function track(source: Node, stamp: unknown): void {
  const { reader } = graph;
  if (reader === undefined || source.readBy === reader.runId) return;
  source.readBy = reader.runId;
  let link = reader.cursor === undefined ? reader.sources : reader.cursor.nextSource;
  if (link === undefined || link.source !== source) link = connect(source, reader, link);
  link.stamp = stamp;
  reader.cursor = link;
}

/** A node's current value. Whoever is reading comes to depend on it. */
export function read(node: Node): unknown {
  if (node.flags !== 0) {
    update(node);
    if (node.flags & (Flag.Running | Flag.Failed)) throw failureOf(node);
  }
  track(node, node.stamp);
  return node.value;
}

/** The reader keeps its link, so that it recovers when the source does. */
function failureOf(node: Node): unknown {
  const cyclic = node.flags & Flag.Running;
  if (graph.reader !== node) track(node, cyclic ? UNWIND : node.stamp);
  return cyclic ? new DomainError('a cycle: a derived property depends on itself') : node.error;
}

/** Runs `work` without depending on what it reads. */
export function untracked<T>(work: () => T): T {
  requireFunction('work', work);
  const { reader } = graph;
  graph.reader = undefined;
  try {
    return work();
  } finally {
    graph.reader = reader;
  }
}
