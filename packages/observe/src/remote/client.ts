import type { GridError } from '@grid/core';
import { requireFunction, requireGivenOptions, requireOptions } from '@grid/core/kernel';
import { Resource } from '../events/resource.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import type { Api, ElementDescription } from '../state/api/description.js';
import { expected, isList, type Json } from '../state/json.js';
import type { SetStateOptions } from '../state/registry.js';
import { type ElementStates, readDocument, readState, type State } from '../state/saving/saved-state.js';
import { type CustomStreamEvent, ENGINE, type StreamEvent } from '../state/stream/event-stream.js';
import type { Recording } from '../state/stream/recording.js';
import { type Application, type ClientOptions, Connection } from './connection.js';
import { encode } from './encode.js';
import type { EngineMethod } from './engine.js';
import { fromWire } from './errors.js';
import type { Phase, WireCommand } from './protocol.js';

/** A call of one method. An argument is JSON, any number, a numeric grid, or a function to call back. */
export interface Command {
  readonly id: string;
  readonly method: string;
  readonly args?: readonly unknown[];
}

export interface CallOptions {
  /** In seconds. @defaultValue the client's */
  readonly timeout?: number;
}

const CALL_OPTIONS = ['timeout'];
const CUSTOMIZATIONS = ['state', 'values', 'commands', 'asInitial'];

/** What is done once the application has started and before it is ready, in this order. */
export interface Customizations extends SetStateOptions {
  readonly state?: State | string;
  readonly values?: Readonly<Record<string, unknown>>;
  readonly commands?: readonly Command[];
}

export interface LaunchOptions extends Customizations, CallOptions {
  readonly seed?: number;
}

type Listener = (...args: never[]) => void;

/** Removes a listener. It is not called again from this moment on. */
export type RemoveListener = () => void;

const engine = (method: EngineMethod, ...args: unknown[]): Command => ({ id: ENGINE, method, args });

/**
 * Drives an application that has a {@link Host}. Calls are made in order, and wait for the connection.
 * Values come back in their saved form.
 *
 * @example
 * const client = new Client({ window: iframe, origins: ['https://example.org'] });
 * await client.onEvent((event) => log(event));
 * await client.launch({ seed: 1, values: { 'sun.azimuth': 90 } });
 */
export class Client extends Resource {
  readonly phase: ReadonlyProperty<Phase | 'connecting' | 'closed'>;
  readonly #connection: Connection;
  /** The numbers under which the host knows each function. */
  readonly #serials = new Map<Listener, Set<number>>();

  constructor(options: ClientOptions) {
    requireGivenOptions(options, ['port', 'window', 'origins', 'timeout', 'apiVersion', 'maxMessageLength']);
    super();
    this.#connection = new Connection(options);
    this.phase = this.#connection.phase.asReadonly();
  }

  /** Waits until the engine is ready, and says which application it is. Other calls do not need it. */
  async connect(options?: CallOptions): Promise<Application> {
    requireOptions(options, CALL_OPTIONS);
    await this.invokeSequence([], options);
    return this.#connection.application!;
  }

  /** Queues customisations for the start. If the application is ready already, they are made at once. */
  async customize(customizations: Customizations): Promise<void> {
    requireGivenOptions(customizations, CUSTOMIZATIONS);
    await this.#connection.call([this.#customization(customizations)]);
  }

  /** Starts the application, and resolves when it is ready. If a customisation fails, it rejects, but the rest are made. */
  async launch(options: LaunchOptions = {}): Promise<void> {
    const { seed, timeout, ...customizations } = requireOptions(options, [
      'seed',
      ...CUSTOMIZATIONS,
      'timeout',
    ]);
    const seeding = seed === undefined ? [] : [this.#toWire(engine('setSeed', seed))];
    await this.#connection.call(
      [...seeding, this.#customization(customizations), this.#toWire(engine('launch'))],
      timeout,
    );
  }

  async invoke<T = Json>(
    id: string,
    method: string,
    args: readonly unknown[] = [],
    options?: CallOptions,
  ): Promise<T> {
    requireOptions(options, CALL_OPTIONS);
    return (await this.invokeSequence([{ id, method, args }], options))[0] as T;
  }

  /**
   * Runs commands one straight after the other. The first to fail ends it; those before it stand.
   *
   * @throws a {@link SequenceError}, whose `completed` and `results` tell of those that succeeded.
   */
  async invokeSequence(commands: readonly Command[], options: CallOptions = {}): Promise<Json[]> {
    const { timeout } = requireOptions(options, CALL_OPTIONS);
    if (!isList(commands)) throw expected('a list of commands', commands);
    const added: [Listener, number][] = [];
    try {
      return await this.#connection.call(
        commands.map((command) => this.#toWire(command, added)),
        timeout,
      );
    } catch (error) {
      for (const [listener, serial] of added) this.#release(listener, serial);
      throw error;
    }
  }

  /** Removes a function from wherever it was passed. It is not called again. */
  removeListener(listener: Listener): void {
    for (const serial of this.#serials.get(listener) ?? []) this.#release(listener, serial);
  }

  /** Calls back with an element's value now, and on each change. */
  subscribe<T = Json>(id: string, listener: (value: T, old: T | null) => void): Promise<RemoveListener> {
    return this.#listen(listener, (call) => ({ id, method: 'subscribe', args: [call] }));
  }

  getIds(): Promise<string[]> {
    return this.#engine('getIds');
  }

  /** Describes these elements, or all. */
  getElements(ids?: readonly string[]): Promise<ElementDescription[]> {
    return this.#engine('getElements', ids);
  }

  getApi(): Promise<Api> {
    return this.#engine('getApi');
  }

  onElementAdded(listener: (element: ElementDescription) => void): Promise<RemoveListener> {
    return this.#listen(listener, (call) => engine('onElementAdded', call));
  }

  onElementRemoved(listener: (id: string) => void): Promise<RemoveListener> {
    return this.#listen(listener, (call) => engine('onElementRemoved', call));
  }

  /** Reads several values at one moment. */
  getValues(ids: readonly string[]): Promise<ElementStates> {
    return this.#engine('getValues', ids);
  }

  /** Sets several values as one change, or none of them. */
  async setValues(values: Readonly<Record<string, unknown>>): Promise<void> {
    await this.#engine('setValues', values);
  }

  getState(): Promise<State> {
    return this.#engine('getState');
  }

  getChangedState(): Promise<State> {
    return this.#engine('getChangedState');
  }

  async setState(state: State | string, options: SetStateOptions = {}): Promise<void> {
    const { asInitial } = requireOptions(options, ['asInitial']);
    await this.#engine('setState', readState(state), asInitial);
  }

  async reset(): Promise<void> {
    await this.#engine('reset');
  }

  getSeed(): Promise<number> {
    return this.#engine('getSeed');
  }

  async setSeed(seed: number): Promise<void> {
    await this.#engine('setSeed', seed);
  }

  isPaused(): Promise<boolean> {
    return this.#engine('isPaused');
  }

  async setPaused(paused: boolean): Promise<void> {
    await this.#engine('setPaused', paused);
  }

  /** Lets `dt` seconds pass on the application's clock. */
  async step(dt: number): Promise<void> {
    await this.#engine('step', dt);
  }

  isInputEnabled(): Promise<boolean> {
    return this.#engine('isInputEnabled');
  }

  async setInputEnabled(enabled: boolean): Promise<void> {
    await this.#engine('setInputEnabled', enabled);
  }

  /** A data URL. It rejects if the application offers none. */
  getScreenshot(): Promise<string> {
    return this.#engine('getScreenshot');
  }

  async onEvent(
    listener: (event: StreamEvent) => void,
    options: { readonly highFrequency?: boolean } = {},
  ): Promise<RemoveListener> {
    const { highFrequency } = requireOptions(options, ['highFrequency']);
    return this.#listen(listener, (call) => engine('onEvent', call, highFrequency));
  }

  /** Calls back with failed commands, and with errors that nothing in the application caught. */
  onError(listener: (error: GridError) => void): Promise<RemoveListener> {
    return this.#listen(listener, (call) => engine('onError', call), fromWire);
  }

  /** Puts an event of the wrapper's own on the application's stream. */
  async emitEvent(event: CustomStreamEvent): Promise<void> {
    await this.#engine('emitEvent', event);
  }

  /** Has the state, or what differs in it, put on the stream every so many seconds. */
  async startStateEvents(options: { readonly interval: number; readonly deltas?: boolean }): Promise<void> {
    const { interval, deltas } = requireGivenOptions(options, ['interval', 'deltas']);
    await this.#engine('startStateEvents', interval, deltas);
  }

  async stopStateEvents(): Promise<void> {
    await this.#engine('stopStateEvents');
  }

  async startRecording(options: { readonly seed?: number } = {}): Promise<void> {
    const { seed } = requireOptions(options, ['seed']);
    await this.#engine('startRecording', seed);
  }

  stopRecording(): Promise<Recording> {
    return this.#engine('stopRecording');
  }

  /** Repeats a recording at once. */
  async replay(recording: Recording | string, options?: CallOptions): Promise<void> {
    requireOptions(options, CALL_OPTIONS);
    await this.invokeSequence([engine('replay', readDocument('@grid/recording', recording))], options);
  }

  /** Repeats a recording at its own pace. Resolves to whether it got to the end, or was stopped. */
  async play(
    source: Recording | string,
    options: CallOptions & { readonly speed?: number } = {},
  ): Promise<boolean> {
    const { speed = 1, timeout } = requireOptions(options, ['timeout', 'speed']);
    const recording = readDocument<Recording>('@grid/recording', source);
    // Twice its length, since a busy application plays slower than it recorded.
    const length = (2 * (isList(recording.inputs) ? Number(recording.inputs.at(-1)?.time) : 0)) / speed;
    const patience = timeout ?? this.#connection.timeout + (length > 0 ? length : 0);
    return this.invoke<boolean>(ENGINE, 'play', [recording, speed], { timeout: patience });
  }

  async stopPlaying(): Promise<void> {
    await this.#engine('stopPlaying');
  }

  /** Rejects the calls that are waiting, and has the host drop this client's listeners. It leaves a port open. */
  override dispose(): void {
    this.#serials.clear();
    this.#connection.dispose();
    super.dispose();
  }

  #engine<T>(method: EngineMethod, ...args: unknown[]): Promise<T> {
    return this.invoke<T>(ENGINE, method, args);
  }

  #customization({ state, asInitial, values, commands = [] }: Customizations): WireCommand {
    const all = [
      ...(state === undefined ? [] : [engine('setState', readState(state), asInitial)]),
      ...(values ? [engine('setValues', values)] : []),
      ...commands,
    ];
    return { id: ENGINE, method: 'customize', args: [all.map((command) => this.#toWire(command))] };
  }

  async #listen(
    listener: Listener,
    command: (listener: Listener) => Command,
    convert?: (first: Json) => unknown,
  ): Promise<RemoveListener> {
    const call = requireFunction('a listener', listener) as (...args: unknown[]) => void;
    const added: [Listener, number][] = [];
    const wire = this.#toWire(command(listener), added);
    const [[, serial]] = added;
    if (convert) this.#connection.listeners.set(serial, (first) => call(convert(first)));
    const remove = (): void => this.#release(listener, serial);
    try {
      await this.#connection.call([wire]);
    } catch (error) {
      remove();
      throw error;
    }
    return remove;
  }

  #toWire({ id, method, args = [] }: Command, added: [Listener, number][] = []): WireCommand {
    if (!isList(args)) throw expected('a list of arguments', args);
    const listeners: [number, number][] = [];
    const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    const states = given.map((arg, position) => {
      if (typeof arg !== 'function') return encode(arg);
      const [listener, serial] = [arg as (...args: Json[]) => void, this.#connection.nextSerial()];
      this.#connection.listeners.set(serial, listener);
      this.#serials.set(listener, (this.#serials.get(listener) ?? new Set<number>()).add(serial));
      listeners.push([position, serial]);
      added.push([listener, serial]);
      return null;
    });
    return { id, method, args: states, ...(listeners.length > 0 && { listeners }) };
  }

  #release(listener: Listener, serial: number): void {
    const serials = this.#serials.get(listener);
    if (!serials?.delete(serial)) return;
    if (serials.size === 0) this.#serials.delete(listener);
    this.#connection.listeners.delete(serial);
    // It is silent here already; a host that does not answer has nothing left to release.
    this.#engine('release', serial).catch(() => {});
  }
}
