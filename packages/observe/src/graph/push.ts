import { LimitError, ValidationError } from '@grid/core';
import { requireFunction } from '@grid/core/kernel';
import { throwAll } from '../events/failures.js';
import { Flag, graph, type Link, type Node, same } from './node.js';
import { store, update } from './pull.js';

/** A listener or effect may set off further ones in this many rounds of one flush. More is a cycle. */
const MAX_ROUNDS = 1000;
/** A cycle that doubles its work each round is stopped by this, long before that. */
const MAX_FOLLOW_UPS = 2_000_000;

/** One change, as one listener is to hear it. */
export type Delivery = readonly [value: unknown, old: unknown, listener: Node];

/** Lets the event stream see which change caused which. Positions are those of the queue. */
export interface Tracer {
  settled(deliveries: readonly (Delivery | undefined)[], from: number, to: number): void;
  /** The job at this position is about to run; without one, the queue is empty. */
  run(position?: number): void;
}

const queue: (Node | undefined)[] = [];
const deliveries: (Delivery | undefined)[] = [];
const branches: Link[] = [];
const finishers: (() => void)[] = [];
let queued = 0;
/** Listeners before this position have had their change worked out. */
let settled = 0;
let hasUnsettledListeners = false;
/** Goes up as a flush starts and ends, and as it gets to the jobs that its earlier jobs queued. */
let round = 0;
/** The round with which the present flush began; 0 outside one. */
let firstRound = 0;
let errors: unknown[] | undefined;
let tracer: Tracer | undefined;
/** Installed by the first effect, so that a program without effects does not carry their code. */
let runEffect: (effect: Node, silenced: boolean) => void;

export function setTracer(next: Tracer | undefined): void {
  tracer = next;
}

/** Whether a change is under way, so that what is written now will be heard later. */
export function isHolding(): boolean {
  return firstRound > 0 || graph.batchDepth > 0;
}

/** When something is written. A cascade is an outermost write or batch with all that listeners make of it. */
export interface Turn {
  /** The same throughout a cascade. */
  readonly cascade: number;
  /** 0 for the write or batch itself, 1 for those who hear of it, 2 for those who hear of their writes, … */
  readonly round: number;
}

export function currentTurn(): Turn {
  const cascade = firstRound > 0 ? firstRound - 1 : round;
  return { cascade, round: round - cascade };
}

/** Makes an effect's first run: through the queue if it can, so that its writes are heard after it returns. */
export function startEffect(effect: Node, runner: typeof runEffect): void {
  runEffect = runner;
  if (isHolding()) return runner(effect, false);
  queue[queued++] = effect;
  settle();
}

function fail(error: unknown): void {
  if (!errors?.includes(error)) (errors ??= []).push(error);
}

function mark(first: Link): void {
  let link: Link | undefined = first;
  // Where to go on once this branch ends. Only a fork inside a fork needs the stack.
  let next = first.nextObserver;
  while (link !== undefined) {
    const observer: Node = link.observer;
    const { flags, observers } = observer;
    observer.flags = flags | Flag.Stale;
    if (!(flags & Flag.Stale)) {
      if (observers !== undefined) {
        link = observers;
        if (link.nextObserver !== undefined) {
          if (next !== undefined) branches.push(next);
          next = link.nextObserver;
        }
        continue;
      }
      if (flags & (Flag.Effect | Flag.Listener)) queue[queued++] = observer;
      if (flags & Flag.Listener) hasUnsettledListeners = true;
    }
    link = next ?? branches.pop();
    next = link?.nextObserver;
  }
}

export function requireNoComputation(): void {
  if (graph.nesting > 0) throw new ValidationError('a derived property may only read');
}

export function write(node: Node, value: unknown): void {
  requireNoComputation();
  if (node.flags & Flag.Locked || !store(node, value)) return;
  graph.writes++;
  if (node.observers === undefined) return;
  mark(node.observers);
  if (graph.batchDepth === 0) settle();
}

/**
 * Runs `work`, and tells listeners and effects afterwards, once, of what differs from before. Reads inside
 * see the new values. Batches nest. If `work` throws, the writes it has made stand and are reported.
 */
export function batch<T>(work: () => T): T {
  requireFunction('work', work);
  graph.batchDepth++;
  try {
    return work();
  } finally {
    while (graph.batchDepth === 1 && finishers.length > 0) finishers.pop()!();
    // Inside a computation nothing was written, and the change that set it off may be settling.
    if (--graph.batchDepth === 0 && graph.nesting === 0) settle();
  }
}

/** Calls `finish` as the outermost batch ends. Its writes are part of that batch, and so are its errors. */
export function atBatchEnd(finish: () => void): void {
  finishers.push(() => {
    try {
      finish();
    } catch (error) {
      fail(error);
    }
  });
}

/** What a listener has to hear, if anything. */
function changeFor(listener: Node): Delivery | undefined {
  const link = listener.sources;
  if (!link || !(listener.flags & Flag.Listener)) return undefined;
  const { source } = link;
  listener.flags &= ~Flag.Stale;
  update(source);
  if (source.flags & Flag.Failed) return void fail(source.error);
  if (same(link.stamp, source.stamp)) return undefined;
  const delivery = [source.value, listener.value, listener] as const;
  listener.value = source.value;
  link.stamp = source.stamp;
  return delivery;
}

/** Ends a change: fixes what each listener will hear now, so that later writes queue up behind it. */
function settle(): void {
  if (hasUnsettledListeners) for (let i = settled; i < queued; i++) deliveries[i] = changeFor(queue[i]!);
  hasUnsettledListeners = false;
  // Derived values that were read during a batch get their chance to come back to where they began.
  graph.origins?.forEach((_, node) => node.observers && update(node));
  graph.origins = undefined;
  tracer?.settled(deliveries, settled, queued);
  settled = queued;
  if (!firstRound) flush();
}

function flush(): void {
  const { reader } = graph;
  const firstEnd = queued;
  let cycle: LimitError | undefined;
  graph.reader = undefined;
  firstRound = ++round;
  for (let i = 0, roundEnd = firstEnd; i < queued; i++) {
    const observer = queue[i]!;
    const before = queued;
    queue[i] = undefined;
    if (i === roundEnd) {
      roundEnd = before;
      round++;
    }
    const silenced = observer.rounds > MAX_ROUNDS && observer.lastRound >= firstRound;
    tracer?.run(i);
    try {
      if (observer.flags & Flag.Effect) runEffect(observer, silenced);
      else {
        const { run } = observer;
        const delivery = deliveries[i];
        deliveries[i] = undefined;
        if (delivery && !silenced) run?.(delivery[0], delivery[1]);
      }
    } catch (error) {
      fail(error);
    }
    if (queued === before) continue;
    if (observer.lastRound < firstRound) observer.rounds = 0;
    if (observer.lastRound !== round) observer.rounds++;
    observer.lastRound = round;
    if (before - firstEnd > MAX_FOLLOW_UPS) observer.rounds += MAX_ROUNDS;
    if (observer.rounds > MAX_ROUNDS)
      fail((cycle ??= new LimitError('a cycle: listeners or effects never settle')));
  }
  const thrown = errors;
  queued = settled = firstRound = 0;
  errors = undefined;
  round++;
  graph.reader = reader;
  tracer?.run();
  throwAll(thrown);
}
