// The dependency graph. A write marks what lies downstream (push.ts); a read brings a node up to date
// (pull.ts). A source points at an observer only while something listens at the far end, so whatever
// nobody watches can be collected. docs/observe-internals.md lists the invariants.

export const enum Flag {
  /** Something upstream was written. For an effect or listener: it is in the queue. */
  Stale = 1,
  /** Must run, whatever its sources say. */
  Dirty = 2,
  /** Being checked or computed; to meet it again is a cycle. */
  Running = 4,
  /** No marks reach it, so it has to ask its sources. */
  Unwatched = 8,
  /** Its function threw `error`, and `value` is out of date. */
  Failed = 16,
  Effect = 32,
  Listener = 64,
  Disposed = 128,
  /** Writes to it are ignored. */
  Locked = 256,
}

export type Equals<T> = (a: T, b: T) => boolean;

/** An edge: in its observer's list of sources and, while that is watched, in its source's list of observers. */
export interface Link {
  readonly source: Node;
  readonly observer: Node;
  /** The source's stamp when the observer last read or heard it. */
  stamp: unknown;
  nextSource: Link | undefined;
  previousObserver: Link | undefined;
  nextObserver: Link | undefined;
}

/** Values, derived values, effects and listeners share one class, which keeps the hot loops monomorphic. */
export class Node {
  declare flags: number;
  /** The last value that it was given: by a write, by its computation, or, for a listener, by its source. */
  declare value: unknown;
  /**
   * The same as an earlier stamp exactly when the value is unchanged. It is the value itself, or a token
   * under custom equality. Unlike a counter, it comes back when a batch ends where it began.
   */
  declare stamp: unknown;
  sources: Link | undefined;
  /** While it runs: the last source that this run has read. */
  cursor: Link | undefined;
  observers: Link | undefined;
  lastObserver: Link | undefined;
  /** While it is checked: the way back to the node that asked. */
  caller: (Pick<Link, 'observer' | 'stamp'> & { nextSource?: Link }) | undefined;
  /** The user's function. */
  declare run: ((value?: unknown, old?: unknown) => unknown) | undefined;
  declare equals: Equals<unknown> | undefined;
  /** The write count when it was last known to be fresh. */
  checkedAt = 0;
  /** Its own latest run. */
  runId = 0;
  /** The latest run that read it, which spares a second link for a second read. */
  readBy = 0;
  /** The last round in which it set off other listeners or effects. */
  lastRound = 0;
  /** In how many rounds of that flush it did so. */
  rounds = 0;
  /** The run of the outermost computation under way when it was made, or 0. */
  madeIn = 0;
  /** What its computation threw, while it is `Failed`. */
  error: unknown;
  /** What the last run of an effect returned, if that was a function. */
  cleanUp: (() => void) | undefined;

  constructor(flags: number, value?: unknown, run?: Node['run'], equals?: Equals<never>) {
    this.flags = flags;
    this.value = value;
    this.stamp = equals ? {} : value;
    this.run = run;
    this.equals = equals as Node['equals'];
  }
}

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

/** `Object.is`, in a form that compiles to a few instructions and no call. */
export function same(a: unknown, b: unknown): boolean {
  return typeof a === 'number' ? typeof b === 'number' && Object.is(a, b) : a === b;
}

/** Applies `step` to a link and, where it says so, to the links of that source, without recursion. */
function spread(first: Link, step: (link: Link) => boolean): void {
  let rest: Link[] | undefined;
  for (let link: Link | undefined = first; link; link = rest?.pop()) {
    if (!step(link)) continue;
    for (let next = link.source.sources; next; next = next.nextSource) (rest ??= []).push(next);
  }
}

function append(link: Link): boolean {
  const { source } = link;
  const last = (link.previousObserver = source.lastObserver);
  source.lastObserver = link;
  if (last) last.nextObserver = link;
  else source.observers = link;
  // Only a cycle links to a node that is not fresh; from now on it cannot tell by the write count.
  if (source.flags & Flag.Unwatched && source.checkedAt !== graph.writes) source.flags |= Flag.Stale;
  source.flags &= ~Flag.Unwatched;
  return !last;
}

function remove(link: Link): boolean {
  const { source, previousObserver, nextObserver } = link;
  if (!previousObserver && source.observers !== link) return false;
  if (previousObserver) previousObserver.nextObserver = nextObserver;
  else source.observers = nextObserver;
  if (nextObserver) nextObserver.previousObserver = previousObserver;
  else source.lastObserver = previousObserver;
  link.previousObserver = link.nextObserver = undefined;
  if (source.observers || !source.run) return false;
  // Marks have kept it right until now. Were its count left behind, `append` would take it for stale
  // under an observer that is fresh, and later marks would stop at it.
  source.checkedAt = graph.writes;
  source.flags |= Flag.Unwatched;
  return true;
}

/** Adds a source after the observer's cursor. */
export function connect(source: Node, observer: Node, nextSource?: Link): Link {
  const link: Link = {
    source,
    observer,
    stamp: source.stamp,
    nextSource,
    previousObserver: undefined,
    nextObserver: undefined,
  };
  if (observer.cursor) observer.cursor.nextSource = link;
  else observer.sources = link;
  if (!(observer.flags & (Flag.Unwatched | Flag.Disposed))) spread(link, append);
  return link;
}

/** Drops the sources after the cursor: those that the last run did not read. */
export function trim(observer: Node): void {
  const { cursor } = observer;
  const unread = cursor === undefined ? observer.sources : cursor.nextSource;
  if (unread !== undefined) dropFrom(unread, observer);
}

function dropFrom(first: Link, observer: Node): void {
  const { cursor } = observer;
  if (cursor) cursor.nextSource = undefined;
  else observer.sources = undefined;
  for (let link: Link | undefined = first; link; link = link.nextSource) spread(link, remove);
}

/** Cuts a node from its sources for good. */
export function retire(node: Node): void {
  node.flags |= Flag.Disposed;
  node.cursor = undefined;
  trim(node);
}
