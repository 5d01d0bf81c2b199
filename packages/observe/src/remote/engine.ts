import { ValidationError } from '@grid/core';
import type { ReadonlyEmitter } from '../events/emitter.js';
import type { Unsubscribe } from '../events/resource.js';
import type { Property } from '../properties/property.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import { expected, isList, isRecord, type Json } from '../state/json.js';
import type { Registry } from '../state/registry.js';
import type { ElementStates, State } from '../state/saving/saved-state.js';
import type { CustomStreamEvent } from '../state/stream/event-stream.js';
import type { Recording } from '../state/stream/recording.js';
import { array, boolean, codecType, listener, number, string } from '../state/types/built-in.js';
import type { Method, Parameter, Type } from '../state/types/type.js';
import { toWire } from './errors.js';
import type { Phase, WireCommand } from './protocol.js';

/** What commands need of the host. */
export interface EngineHost {
  readonly phase: ReadonlyProperty<Phase>;
  readonly settled: Promise<void>;
  readonly inputEnabled: Property<boolean>;
  readonly errors: ReadonlyEmitter<[error: unknown]>;
  launch(): Promise<void>;
  screenshot(): Promise<string>;
  reportError(error: unknown): void;
}

/** What commands need of the connection that they came by. */
export interface EngineSession {
  customize(commands: readonly WireCommand[]): unknown;
  release(serial: number): void;
  restart(task: 'states' | 'play'): AbortSignal;
  startRecording(seed: number | undefined): void;
  stopRecording(): Recording;
  play(recording: Recording, speed: number | undefined): Promise<boolean>;
}

/** What the engine's methods act on. */
export interface Engine {
  readonly registry: Registry;
  readonly host: EngineHost;
  readonly session: EngineSession;
}

/** JSON that has been through the message's checks, or that the registry made. It is checked where it is used. */
const document = /* @__PURE__ */ codecType<unknown>('json', 'Any JSON', {
  toState: (value) => value as Json,
  fromState: (state) => state,
});

export function readCommands(commands: unknown): WireCommand[] {
  if (!isList(commands)) throw expected('a list of commands', commands);
  return commands.map((command) => {
    const {
      id,
      method,
      args = [],
      listeners = [],
    } = isRecord(command) ? command : ({} as Record<string, unknown>);
    const isSlot = (slot: unknown): boolean =>
      isList(slot) &&
      isList(args) &&
      slot.length === 2 &&
      slot.every(Number.isSafeInteger) &&
      (slot[0] as number) in args;
    if (
      typeof id === 'string' &&
      typeof method === 'string' &&
      isList(args) &&
      isList(listeners) &&
      listeners.every(isSlot)
    ) {
      return { id, method, args, listeners } as WireCommand;
    }
    throw new ValidationError('a command is { id, method, args }, with the id and the method as text');
  });
}

/** Parameters by name; `?` marks one that may be left out. */
function method(
  parameters: Record<string, Type<unknown>>,
  run: Method<Engine>['run'],
  returns?: Type<unknown>,
): Method<Engine> {
  const list = Object.entries(parameters).map(([name, type]): Parameter => ({
    name: name.replace('?', ''),
    type,
    optional: name.endsWith('?'),
  }));
  return { parameters: list, run, returns };
}

type Callback = (value: unknown) => void;

function engineMethods() {
  const callback = listener(document);
  return {
    launch: method({}, ({ host }) => host.launch()),
    customize: method({ commands: document }, ({ session }, commands: unknown) =>
      session.customize(readCommands(commands)),
    ),
    release: method({ listener: number }, ({ session }, serial: number) => session.release(serial)),
    getSeed: method({}, ({ registry }) => registry.seed, number),
    setSeed: method({ seed: number }, ({ registry }, seed: number) => (registry.seed = seed)),

    getIds: method({}, ({ registry }) => registry.ids, document),
    getElements: method(
      { 'ids?': array(string) },
      ({ registry }, ids?: string[]) => (ids ?? registry.ids).map((id) => registry.describe(id)),
      document,
    ),
    getApi: method({}, ({ registry }) => registry.getApi(), document),
    onElementAdded: method({ listener: callback }, ({ registry }, call: Callback) =>
      registry.onElementAdded((id) => call(registry.describe(id))),
    ),
    onElementRemoved: method({ listener: callback }, ({ registry }, call: Callback) =>
      registry.onElementRemoved(call),
    ),

    getValues: method(
      { ids: array(string) },
      ({ registry }, ids: string[]) => registry.getValues(ids),
      document,
    ),
    setValues: method({ values: document }, ({ registry }, values: ElementStates) =>
      registry.setValues(values),
    ),
    getState: method({}, ({ registry }) => registry.getState(), document),
    getChangedState: method({}, ({ registry }) => registry.getChangedState(), document),
    setState: method(
      { state: document, 'asInitial?': boolean },
      ({ registry }, state: State, asInitial?: boolean) => registry.setState(asObject(state), { asInitial }),
    ),
    reset: method({}, ({ registry }) => registry.reset()),

    isPaused: method({}, ({ registry }) => registry.paused.value, boolean),
    setPaused: method({ paused: boolean }, ({ registry }, paused: boolean) => registry.paused.set(paused)),
    step: method({ dt: number }, ({ registry }, dt: number) => registry.step(dt)),
    isInputEnabled: method({}, ({ host }) => host.inputEnabled.value, boolean),
    setInputEnabled: method({ enabled: boolean }, ({ host }, enabled: boolean) =>
      host.inputEnabled.set(enabled),
    ),
    getScreenshot: method({}, ({ host }) => host.screenshot(), string),

    onError: method({ listener: callback }, ({ host }, call: Callback): Unsubscribe =>
      host.errors.on((error) => call(toWire(error))),
    ),
    onEvent: method(
      { listener: callback, 'highFrequency?': boolean },
      ({ registry }, call: Callback, highFrequency?: boolean) => registry.events.on(call, { highFrequency }),
    ),
    emitEvent: method({ event: document }, ({ registry }, event: CustomStreamEvent) =>
      registry.events.emit(asObject(event)),
    ),
    startStateEvents: method(
      { interval: number, 'deltas?': boolean },
      ({ registry, session }, interval: number, deltas?: boolean) => {
        if (!(interval >= MIN_STATE_INTERVAL))
          throw expected(`an interval of ${MIN_STATE_INTERVAL} seconds or more`, interval);
        registry.events.emitStates({ interval, deltas, signal: session.restart('states') });
      },
    ),
    stopStateEvents: method({}, ({ session }) => session.restart('states')),

    startRecording: method({ 'seed?': number }, ({ session }, seed?: number) => session.startRecording(seed)),
    stopRecording: method({}, ({ session }) => session.stopRecording(), document),
    replay: method({ recording: document }, ({ registry }, recording: Recording) =>
      registry.replay(asObject(recording)),
    ),
    play: method(
      { recording: document, 'speed?': number },
      ({ session }, recording: Recording, speed?: number) => session.play(asObject(recording), speed),
      boolean,
    ),
    stopPlaying: method({}, ({ session }) => session.restart('play')),
  } satisfies Record<string, Method<Engine>>;
}

/** A shorter one would have the application do little but save its state. */
const MIN_STATE_INTERVAL = 0.01;

/** JSON text inside a message would get round the limit on nesting. */
function asObject<T>(value: T): T {
  if (isRecord(value)) return value;
  throw expected('an object', value);
}

export const ENGINE_METHODS = /* @__PURE__ */ engineMethods();

/** The methods of the id `@engine`. */
export type EngineMethod = keyof typeof ENGINE_METHODS;

/** These need no element, and so are answered at once while the application starts. */
export const EARLY_METHODS: readonly string[] = [
  'launch',
  'customize',
  'release',
  'getSeed',
  'setSeed',
  'onElementAdded',
  'onElementRemoved',
  'onError',
  'onEvent',
  'emitEvent',
  'isPaused',
  'setPaused',
  'isInputEnabled',
  'setInputEnabled',
] satisfies EngineMethod[];
