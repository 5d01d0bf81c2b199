import { LimitError, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { Resource } from '../events/resource.js';
import { at, attempt, type Json, own } from '../state/json.js';
import type { Registry } from '../state/registry.js';
import { ENGINE } from '../state/stream/event-stream.js';
import type { Recording } from '../state/stream/recording.js';
import { type Argument, decodeArguments, encodeResult, type Result } from '../state/types/call.js';
import type { Method } from '../state/types/type.js';
import { EARLY_METHODS, ENGINE_METHODS, type EngineHost, type EngineMethod, readCommands } from './engine.js';
import { RemoteError, toWire, type WireError } from './errors.js';
import { type Message, parseBody, type WireCommand, withinLimits } from './protocol.js';

const MAX_LISTENERS = 100_000;

/** A command as the host sees it. */
export type HostCommand = { readonly id: string; readonly method: string; readonly args: readonly Json[] };

/** What a session needs of its host. */
export interface SessionLink {
  readonly deny?: readonly EngineMethod[];
  readonly adapt?: (command: HostCommand, apiVersion: string) => HostCommand | undefined;
  readonly host: EngineHost;
  readonly registry: Registry;
  readonly maxLength: number;
  readonly send: (message: Message) => void;
  readonly queue: (customization: () => unknown) => unknown;
}

/** One client's connection: it runs that client's calls, and takes its listeners away when it ends. */
export class Session extends Resource {
  readonly #listeners = new Map<number, { remove?: () => void }>();
  readonly #tasks = new Map<string, AbortController>();
  #recording = false;
  #playback: Promise<unknown> | undefined;

  constructor(
    readonly token: string,
    private readonly apiVersion: string | undefined,
    private readonly link: SessionLink,
  ) {
    super();
  }

  send(kind: Message['kind'], serial: number | undefined, body: unknown): void {
    if (this.isDisposed) return;
    this.link.send({
      kind,
      session: this.token,
      serial,
      body: withinLimits(JSON.stringify(body), this.link.maxLength),
    });
  }

  /** Runs the commands of one call in order, and answers. It stops at the first that fails. */
  async answer({ serial, body }: Message): Promise<void> {
    const { host, maxLength } = this.link;
    const results: Json[] = [];
    let count = 0;
    try {
      const commands = readCommands(parseBody(body, maxLength));
      count = commands.length;
      const isEarly = ({ id, method }: WireCommand): boolean =>
        id === ENGINE && EARLY_METHODS.includes(method);
      if (host.phase.value === 'starting' && !commands.every(isEarly)) await host.settled;
      for (const command of commands) {
        const result = this.#run(command);
        // Only a promise is waited for, so that nothing comes between the commands of a sequence.
        results.push(result instanceof Promise ? await result : result);
      }
      this.send('result', serial, results);
    } catch (error) {
      const position = count > 1 && results.length < count ? `command ${results.length}: ` : '';
      this.#sendFailure(serial, toWire(error, position), results);
      host.reportError(error);
    }
  }

  /** Runs the commands as soon as the application has started. */
  customize(commands: readonly WireCommand[]): unknown {
    if (commands.some(({ id, method }) => id === ENGINE && (method === 'launch' || method === 'customize'))) {
      throw new ValidationError('a customisation cannot launch or customise');
    }
    return Promise.all(
      commands.map((command) => this.link.queue(() => (this.isDisposed ? undefined : this.#run(command)))),
    );
  }

  release(serial: number): void {
    const listener = this.#listeners.get(serial);
    this.#listeners.delete(serial);
    listener?.remove?.();
  }

  /** Stops the task of this name, and gives the signal for the next. */
  restart(task: 'states' | 'play'): AbortSignal {
    const controller = new AbortController();
    this.#tasks.get(task)?.abort();
    this.#tasks.set(task, controller);
    return controller.signal;
  }

  startRecording(seed: number | undefined): void {
    this.link.registry.startRecording({ seed });
    this.#recording = true;
  }

  stopRecording(): Recording {
    this.#recording = false;
    return this.link.registry.stopRecording();
  }

  /** Takes over from the playback before it. */
  play(recording: Recording, speed: number | undefined): Promise<boolean> {
    const signal = this.restart('play');
    const start = (): Promise<boolean> => this.link.registry.play(recording, { speed, signal });
    return (this.#playback = this.#playback ? this.#playback.then(start, start) : start());
  }

  override dispose(): void {
    super.dispose();
    for (const serial of [...this.#listeners.keys()]) this.release(serial);
    for (const controller of this.#tasks.values()) controller.abort();
    if (this.#recording) attempt(() => this.stopRecording());
  }

  #sendFailure(serial: number | undefined, error: WireError, results: readonly Json[]): void {
    const completed = results.length;
    if (completed === 0) return this.send('error', serial, error);
    try {
      this.send('error', serial, { ...error, completed, results });
    } catch {
      // The results are past the limits of a message.
      this.send('error', serial, { ...error, completed });
    }
  }

  #run(given: WireCommand): Json | Promise<Json> {
    const { registry, adapt } = this.link;
    if (this.isDisposed) throw new RemoteError('CLOSED', 'the connection has ended');
    const older = this.apiVersion !== undefined && this.apiVersion !== registry.version;
    const {
      id,
      method,
      args = given.args,
    } = (older && adapt?.({ id: given.id, method: given.method, args: given.args }, this.apiVersion)) ||
    given;
    const serials = (given.listeners ?? []).map(([, serial]) => serial);
    if (this.#listeners.size + serials.length > MAX_LISTENERS)
      throw new LimitError(`a client may have ${MAX_LISTENERS} listeners`);
    const values: Argument[] = [...args];
    for (const [position, serial] of given.listeners ?? []) values[position] = this.#listen(serial);
    try {
      const result = registry.events.as('wrapper', () =>
        id === ENGINE ? this.#callEngine(method, values) : this.#callElement(id, method, values),
      );
      if (typeof result !== 'function') return result;
      const listener = this.#listeners.get(serials[0]);
      if (listener) listener.remove = result;
      return null;
    } catch (error) {
      serials.forEach((serial) => this.release(serial));
      throw error;
    }
  }

  #listen(serial: number): (...args: Json[]) => void {
    const { host } = this.link;
    const listener = {};
    this.release(serial);
    this.#listeners.set(serial, listener);
    return (...args) => {
      try {
        if (this.#listeners.get(serial) === listener) this.send('notify', serial, args);
      } catch (error) {
        // A value too large to send is the wrapper's loss, and must not break the application.
        host.reportError(error);
      }
    };
  }

  #callElement(id: string, method: string, args: Argument[]): Result {
    const { registry, host } = this.link;
    if (host.phase.value === 'engine' && !registry.has(id)) {
      throw new ValidationError(
        `there is no element ${describeValue(id)} yet: launch first, or queue the call with customize`,
      );
    }
    return registry.invoke(id, method, args);
  }

  #callEngine(name: string, args: Argument[]): Result {
    const { registry, host, deny } = this.link;
    const method = own<Method>(ENGINE_METHODS, name);
    if (!method) throw new ValidationError(`${ENGINE} has no method ${describeValue(name)}`);
    // A recording holds states of its own.
    const needs = name === 'replay' || name === 'play' ? [name, 'setState'] : [name];
    if (deny?.some((denied) => needs.includes(denied)))
      throw new ValidationError(`the application does not allow ${name}`);
    const values = at(`${ENGINE} ${name}`, () => decodeArguments(method.parameters ?? [], args));
    return encodeResult(method, method.run({ registry, host, session: this }, ...(values as never[])));
  }
}
