// Works out which event caused which. Listeners run from a queue, long after the write that set them off
// has returned, so the call stack cannot tell: the cause is kept for each position of that queue.
import { LimitError } from '@grid/core';
import { visitAll } from '../../events/failures.js';
import type { Unsubscribe } from '../../events/resource.js';
import type { Node } from '../../graph/node.js';
import { untracked } from '../../graph/pull.js';
import { type Delivery, isHolding, setTracer, type Tracer } from '../../graph/push.js';
import { derived } from '../../properties/derived.js';
import type { ReadonlyProperty } from '../../properties/readonly-property.js';
import type { Origin } from '../elements/details.js';
import { attempt, type Json, type JsonObject } from '../json.js';
import type { Parameter } from '../types/type.js';
import type { RecordedInput } from './recording.js';

/** A call that is an event. */
export interface Call {
  readonly name: string;
  /** The method that would repeat it. */
  readonly method: string;
  readonly parameters: readonly Parameter[];
  readonly args: readonly unknown[];
  readonly origin?: Origin;
  /** In place of the arguments. */
  readonly data?: JsonObject;
}

/** An event while its consequences are still unfolding. */
export interface Trace {
  readonly stream: { deliver(root: Trace): void };
  readonly time: number;
  readonly origin: Origin;
  readonly id: string;
  readonly type: string;
  readonly name: string;
  readonly highFrequency: boolean;
  readonly data: Json | undefined;
  readonly parent: Trace | undefined;
  readonly depth: number;
  readonly children: Trace[];
  /** It turned out not to happen. */
  cancelled?: boolean;
  /** The element that it happened to. Nobody hears of a member that was taken back, or of its events. */
  subject?: { readonly announced: boolean };
  /** The input by which a replay repeats it, with all its consequences. */
  input?: RecordedInput;
  /** Called once all its consequences are known. */
  completed?: () => void;
}

/** A change to a value: for the stream, and for a recording. Each is worked out only if it is wanted. */
export interface ChangeReport {
  data(): Json;
  change(): { value: Json } | { patches: Json };
}

/** Makes the event for a new value. `change` is the same object for all that one write or batch changed. */
type TraceChange<T> = (value: T, old: T, change: object) => Trace;

interface Tap {
  readonly isSource: boolean;
  /** The node whose listeners react to this change. */
  readonly node: Node;
  readonly trace: TraceChange<never>;
}

/** Causes nest no deeper than this; further consequences become siblings. */
const MAX_DEPTH = 24;
const MAX_EVENTS_FROM_LISTENERS = 100_000;
const FAILED = Symbol();

const taps = new WeakMap<object, Tap>();
const causes: (Trace | undefined)[] = [];
const roots: Trace[] = [];
let cause: Trace | undefined;
/** While the queue runs: the cause to go back to. */
let outerCause: { readonly trace: Trace | undefined } | undefined;
let ambientOrigin: Origin | undefined;
let openCalls = 0;
let activeStreams = 0;
let publishing = false;

export function withOrigin<T>(origin: Origin | undefined, work: () => T): T {
  const outer = ambientOrigin;
  ambientOrigin = origin;
  try {
    return work();
  } finally {
    ambientOrigin = outer;
  }
}

/** Starts an event as a consequence of the present cause. */
export function begin(
  fields: Pick<Trace, 'stream' | 'id' | 'type' | 'name' | 'highFrequency' | 'data'>,
  origin: Origin = 'model',
): Trace {
  const parent = cause && cause.depth === MAX_DEPTH ? cause.parent : cause;
  const trace: Trace = {
    ...fields,
    time: Date.now(),
    origin: parent ? 'model' : (ambientOrigin ?? origin),
    parent,
    depth: parent ? parent.depth + 1 : 1,
    children: [],
  };
  (parent ? parent.children : roots).push(trace);
  return trace;
}

/** Runs `work` with the event as the cause of what happens. */
export function within<T>(trace: Trace, work: () => T): T {
  const outer = cause;
  cause = trace;
  openCalls++;
  try {
    return work();
  } finally {
    cause = outer;
    openCalls--;
    publish();
  }
}

/** Whether nothing in its own stream caused it, so that it came from outside. */
export function isInput(trace: Trace): boolean {
  for (let above = trace.parent; above; above = above.parent) if (above.stream === trace.stream) return false;
  return true;
}

/** The recorded input of this stream that the present work follows from, if any. */
export function causingInput(stream: Trace['stream']): RecordedInput | undefined {
  for (let above = cause; above; above = above.parent)
    if (above.stream === stream && above.input) return above.input;
  return undefined;
}

/** Runs `work` as if it came from outside. */
export function withoutCause(work: () => void): void {
  const outer = cause;
  cause = undefined;
  try {
    work();
  } finally {
    cause = outer;
  }
}

function publish(): void {
  if (roots.length === 0 || openCalls > 0 || publishing || isHolding()) return;
  const limit = roots.length + MAX_EVENTS_FROM_LISTENERS;
  function* eachRoot(): Generator<Trace> {
    for (let i = 0; i < roots.length; i++) {
      if (i > limit) throw new LimitError('a cycle: listeners to the event stream keep causing events');
      yield roots[i];
    }
  }
  publishing = true;
  try {
    withOrigin(undefined, () => untracked(() => visitAll(eachRoot(), publishTree)));
  } finally {
    roots.length = 0;
    publishing = false;
  }
}

export function flatten(trace: Trace, all: Trace[] = []): Trace[] {
  all.push(trace);
  for (const child of trace.children) flatten(child, all);
  return all;
}

function publishTree(root: Trace): void {
  const traces = flatten(root);
  for (const { completed } of traces) completed?.();
  visitAll(new Set(traces.map(({ stream }) => stream)), (stream) => stream.deliver(root));
}

/** Turns the changes of one write or batch into events, and notes what each queued job is a consequence of. */
function traceChanges(deliveries: readonly (Delivery | undefined)[], from: number, to: number): void {
  const outer = cause;
  const traceOf = new Map<Node | undefined, Trace>();
  const change = {};
  let first: Trace | undefined;
  for (const sources of [true, false]) {
    for (let i = from; i < to; i++) {
      const [value, old, listener] = deliveries[i] ?? [];
      const tap = listener?.run && taps.get(listener.run);
      if (!tap || tap.isSource !== sources || value === FAILED) continue;
      const trace = tap.trace(value as never, (old === FAILED ? undefined : old) as never, change);
      traceOf.set(tap.node, trace);
      if (sources) first ??= trace;
    }
    // Derived values follow from the sources; which of several in a batch, the graph does not say.
    cause = first ?? outer;
  }
  for (let i = from; i < to; i++) causes[i] = traceOf.get(deliveries[i]?.[2].sources?.source) ?? cause;
  cause = outer;
}

const tracer: Tracer = {
  settled(deliveries, from, to) {
    if (to > from) untracked(() => traceChanges(deliveries, from, to));
  },
  run(position) {
    if (position !== undefined) {
      outerCause ??= { trace: cause };
      cause = causes[position] ?? outerCause.trace;
      return;
    }
    if (outerCause) cause = outerCause.trace;
    outerCause = undefined;
    causes.length = 0;
    if (activeStreams === 0) setTracer(undefined);
    publish();
  },
};

/** Traces until the result is called. The tracer then takes itself out, once the queue is empty. */
export function startTracing(): Unsubscribe {
  activeStreams++;
  setTracer(tracer);
  return () => void activeStreams--;
}

/** Reports an element's changes to its stream, at the moment each write or batch ends. */
export function tapChanges<T>(
  property: ReadonlyProperty<T>,
  isSource: boolean,
  trace: TraceChange<T>,
): Unsubscribe {
  const marker = (): void => {};
  taps.set(marker, { isSource, node: property.node, trace });
  if (isSource) return property.onChange(marker);
  // To watch the stream must not make a derived value's error reach the writer.
  return derived(() => (attempt(() => [property.value]) ?? [FAILED])[0]).onChange(marker);
}
