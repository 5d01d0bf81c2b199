import { ValidationError } from '@grid/core';
import {
  describeValue,
  requireChoice,
  requireFunction,
  requireGivenOptions,
  requireObject,
  requireOptions,
} from '@grid/core/kernel';
import { every, type StepEmitter } from '../../animation/clock.js';
import { Emitter } from '../../events/emitter.js';
import { type ListenOptions, stopOnAbort, type Unsubscribe } from '../../events/resource.js';
import { untracked } from '../../graph/pull.js';
import type { Origin } from '../elements/details.js';
import type { Directory } from '../elements/directory.js';
import type { Element } from '../elements/element.js';
import { copyJson, expected, type Json, messageOf } from '../json.js';
import { diffStates, type State } from '../saving/saved-state.js';
import { publicArguments } from '../types/call.js';
import type { Recorder } from './recorder.js';
import type { Input, RecordedInput } from './recording.js';
import {
  begin,
  type Call,
  causingInput,
  type ChangeReport,
  isInput,
  startTracing,
  type Trace,
  within,
  withOrigin,
} from './trace.js';
import type { UndoScript } from './undo-script.js';

/** The id of what belongs to no element. No element can have it. */
export const ENGINE = '@engine';

/** Something that happened, with all that it caused. */
export type StreamEvent = {
  /** Counts the events that this listener has had, children included, from 0. */
  readonly index: number;
  /** Milliseconds since 1970. */
  readonly time: number;
  /** A child's is always `'model'`. */
  readonly origin: Origin;
  readonly id: string;
  /** The element's kind and type, such as `property<number>`. */
  readonly type: string;
  readonly name: string;
  readonly data?: Json;
  readonly children: readonly StreamEvent[];
};

export interface StreamOptions extends ListenOptions {
  /** Includes steps and high-frequency elements. Otherwise their children take their place. @defaultValue false */
  readonly highFrequency?: boolean;
}

export type CustomStreamEvent = {
  /** Any text. If it is an element's id, the element's type must declare the event. */
  readonly id: string;
  readonly name: string;
  readonly data?: Json;
};

export interface StateEventOptions extends ListenOptions {
  /** Seconds between them. */
  readonly interval: number;
  /** After the first state, only what differs, and nothing when nothing does. @defaultValue false */
  readonly deltas?: boolean;
  /** @defaultValue the frame clock */
  readonly stepEmitter?: StepEmitter;
}

const typeOf = ({ kind, type }: Element): string =>
  type && kind !== 'grid' ? `${kind}<${type.name}>` : kind;

/** What happens in an application, as trees of cause and effect. It costs nothing while nobody listens. */
export class EventStream {
  /** @internal */
  recorder: Recorder | undefined;
  /** @internal */
  undoScript: UndoScript | undefined;
  readonly #directory: Directory;
  readonly #getState: () => State;
  readonly #roots = new Emitter<[Trace]>({ activate: () => this.#activate() });
  #active = false;
  #highFrequencyListeners = 0;

  /** @internal */
  constructor(directory: Directory, getState: () => State) {
    this.#directory = directory;
    this.#getState = getState;
  }

  /** Calls the listener with each event that nothing else caused, once all its consequences are known. */
  on(listener: (event: StreamEvent) => void, options: StreamOptions = {}): Unsubscribe {
    const { highFrequency = false, signal } = requireOptions(options, ['highFrequency', 'signal']);
    requireFunction('a listener', listener);
    let count = 0;
    const eventsOf = (trace: Trace): StreamEvent[] => {
      const happened = !trace.cancelled && trace.subject?.announced !== false;
      if (trace.stream !== this || !happened || (trace.highFrequency && !highFrequency))
        return trace.children.flatMap(eventsOf);
      const { time, origin, id, type, name, data } = trace;
      return [
        {
          index: count++,
          time,
          origin,
          id,
          type,
          name,
          ...(data !== undefined && { data }),
          children: trace.children.flatMap(eventsOf),
        },
      ];
    };
    let share = Number(highFrequency);
    this.#highFrequencyListeners += share;
    const off = this.#roots.on((root) => eventsOf(root).forEach((event) => listener(event)));
    return stopOnAbort(signal, () => {
      this.#highFrequencyListeners -= share;
      share = 0;
      off();
    });
  }

  /** Gives this origin to the events that `work` sets off. Wrap input handlers in `as('user', …)`. */
  as<T>(origin: Origin, work: () => T): T {
    requireFunction('work', work);
    return withOrigin(requireChoice<Origin>('origin', origin, ['user', 'model', 'wrapper']), work);
  }

  /** Adds an event of your own. What `work` does becomes its children. */
  emit(event: CustomStreamEvent, work: () => void = () => {}): void {
    const { id, name, data } = requireObject('the event', event);
    requireFunction('work', work);
    if (typeof id !== 'string' || typeof name !== 'string')
      throw expected('an id and a name as text', typeof id === 'string' ? name : id);
    const element = this.#directory.elements.get(id);
    const declared = element?.kind === 'object' ? element.events : [];
    if (id === ENGINE || (element && !declared.includes(name)))
      throw new ValidationError(`${id} declares no custom event ${describeValue(name)}`);
    const copy = data === undefined ? undefined : copyJson(data);
    if (!this.#active) return work();
    const type = element ? typeOf(element) : 'custom';
    const trace = begin({
      stream: this,
      id,
      type,
      name,
      data: copy,
      highFrequency: !!element?.highFrequency,
    });
    if (isInput(trace)) this.recorder?.addEffectsOf(trace);
    within(trace, work);
  }

  /** Puts the state on the stream now and then at intervals, as `state` and `stateDelta` events. */
  emitStates(options: StateEventOptions): Unsubscribe {
    requireGivenOptions(options, ['interval', 'deltas', 'stepEmitter', 'signal']);
    const { interval, deltas = false, stepEmitter, signal } = options;
    let last: State | undefined;
    const report = (): void => {
      if (!this.#active) return void (last = undefined);
      const state = this.#getState();
      const differences =
        deltas && last
          ? diffStates(last, state).map(({ id, after }) => ({ id, ...(after !== undefined && { after }) }))
          : undefined;
      last = state;
      if (differences?.length !== 0)
        this.traceEngine(differences ? 'stateDelta' : 'state', differences ?? state, undefined, () => {});
    };
    const stop = every(interval, report, { stepEmitter, signal });
    try {
      if (!signal?.aborted) report();
    } catch (error) {
      stop();
      throw error;
    }
    return stop;
  }

  /** @internal Keeps the stream active without listening. */
  keepActive(): Unsubscribe {
    return this.#roots.on(() => {});
  }

  /** @internal */
  deliver(root: Trace): void {
    this.#roots.emit(root);
  }

  /** @internal */
  watch(element: Element): void {
    if (this.#active) element.untap ??= untracked(() => element.tap?.());
  }

  /** @internal `work` may call `cancel` if it turns out that nothing happened. */
  traceCall<T>(element: Element, call: Call, work: (cancel: () => void) => T): T {
    if (!this.#active) return work(() => {});
    const data = (): Json => call.data ?? publicArguments(call.parameters, call.args, this.#directory);
    const trace = this.#begin(element, call.name, data, call.origin);
    trace.subject = element;
    const input =
      element.announced && isInput(trace) ? this.recorder?.addCall(trace, element, call) : undefined;
    return this.#run(trace, input, work);
  }

  /** @internal `change` is the same object for all that one write or batch changed. */
  traceChange(element: Element, isSource: boolean, report: ChangeReport, change: object): Trace {
    const trace = this.#begin(element, 'changed', () => report.data());
    if (isSource && isInput(trace)) trace.input = this.recorder?.addChange(element, report, change);
    return trace;
  }

  /** @internal */
  traceMove(element: Element, move: () => boolean): boolean {
    if (this.recorder) return this.recorder.addMove(causingInput(this), element, move);
    return this.undoScript ? this.undoScript.move(element, move) : move();
  }

  /** @internal */
  traceEngine(
    name: string,
    data: Json | undefined,
    input: (() => Input) | undefined,
    work: (cancel: () => void) => void,
  ): void {
    if (!this.#active) return work(() => {});
    const trace = begin({
      stream: this,
      id: ENGINE,
      type: 'engine',
      name,
      data,
      highFrequency: name === 'stepped',
    });
    this.#run(trace, input && isInput(trace) ? this.recorder?.add(input()) : undefined, work);
  }

  /** @internal */
  dispose(): void {
    this.#roots.dispose();
  }

  #run<T>(trace: Trace, input: RecordedInput | undefined, work: (cancel: () => void) => T): T {
    const { recorder } = this;
    trace.input = input;
    const cancel = (): void => {
      trace.cancelled = true;
      if (input) recorder?.drop(input);
    };
    return within(trace, () => {
      try {
        return work(cancel);
      } catch (error) {
        if (input) input.failed = true;
        throw error;
      }
    });
  }

  #begin(element: Element, name: string, dataOf: () => Json, origin?: Origin): Trace {
    const { id, highFrequency } = element;
    let data: Json | undefined;
    try {
      if (
        highFrequency ? this.#highFrequencyListeners > 0 : this.#roots.listenerCount > (this.recorder ? 1 : 0)
      )
        data = untracked(dataOf);
    } catch (error) {
      // To watch an application must not break it.
      data = { error: messageOf(error) };
    }
    return begin({ stream: this, id, type: typeOf(element), name, highFrequency, data }, origin);
  }

  #activate(): () => void {
    const { elements } = this.#directory;
    const stopTracing = startTracing();
    this.#active = true;
    for (const element of elements.values()) this.watch(element);
    return () => {
      this.#active = false;
      for (const element of elements.values()) {
        element.untap?.();
        element.untap = undefined;
      }
      stopTracing();
    };
  }
}
