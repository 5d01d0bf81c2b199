import { ValidationError } from '@grid/core';
import { requireChoice, requireGivenOptions } from '@grid/core/kernel';
import { Emitter, type ReadonlyEmitter } from '../events/emitter.js';
import { throwAll } from '../events/failures.js';
import { Resource } from '../events/resource.js';
import { Property } from '../properties/property.js';
import type { ReadonlyProperty } from '../properties/readonly-property.js';
import { at, attempt, expected, isRecord } from '../state/json.js';
import type { Registry } from '../state/registry.js';
import { compareVersions, type ElementStates, requireVersion } from '../state/saving/saved-state.js';
import { type Channel, type Endpoint, openChannel } from './channel.js';
import { ENGINE_METHODS, type EngineMethod } from './engine.js';
import { RemoteError, toWire } from './errors.js';
import {
  lengthLimit,
  type LimitOptions,
  type Message,
  parseBody,
  type Phase,
  randomToken,
  requireDelay,
} from './protocol.js';
import { type HostCommand, Session } from './session.js';

export interface HostSettings extends LimitOptions {
  /** Builds the application and registers its elements, once the wrapper has made its preparations. */
  readonly start?: () => unknown;
  /** Seconds to wait for a wrapper before starting without one; may be `Infinity`. @defaultValue 3 */
  readonly connectTimeout?: number;
  /** Gives a picture of the application, as a data URL. */
  readonly screenshot?: () => string | Promise<string>;
  /** Made inert while input is off; `null` to follow `inputEnabled` yourself. @defaultValue the body, between windows */
  readonly inputRoot?: { inert: boolean } | null;
  /** Takes start-up values from `?values={…}`: of this page, or of the query string given. @defaultValue false */
  readonly query?: boolean | string;
  /** Engine methods that wrappers may not call. To deny `setState` also denies `replay` and `play`. */
  readonly deny?: readonly EngineMethod[];
  /** Wrappers written for an earlier version than this are refused. */
  readonly oldestApiVersion?: string;
  /** Rewrites a command from a wrapper that was written for an earlier version. */
  readonly adapt?: (command: HostCommand, apiVersion: string) => HostCommand | undefined;
}

export type HostOptions = Endpoint & HostSettings;

/**
 * Lets one wrapper at a time drive an application through its registry.
 *
 * @example
 * new Host(registry, { window: parent, origins: ['https://example.org'], start: () => buildApplication(registry) });
 */
export class Host extends Resource {
  readonly phase: ReadonlyProperty<Phase>;
  /** Resolves once the application has started and is customised. Rejects if `start` throws. */
  readonly ready: Promise<void>;
  /** A wrapper may switch this off. */
  readonly inputEnabled = new Property(true);
  /** Failed commands and start-up values, what `reportError` is given, and what nothing in the page caught. */
  readonly errors: ReadonlyEmitter<[error: unknown]>;
  /** @internal Resolves when the start is over, however it went. */
  readonly settled: Promise<void>;
  readonly #registry: Registry;
  readonly #options: HostOptions;
  readonly #maxLength: number;
  readonly #channel: Channel;
  readonly #token = randomToken();
  readonly #phase = new Property<Phase>('engine');
  readonly #errors = new Emitter<[error: unknown]>({ activate: () => this.#watchUncaught() });
  readonly #customizations: (() => unknown)[] = [];
  readonly #customizationErrors: unknown[] = [];
  #session: Session | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #begin!: () => void;
  #reporting = false;

  constructor(registry: Registry, options: HostOptions) {
    requireGivenOptions(options, [
      'port',
      'window',
      'origins',
      'start',
      'connectTimeout',
      'screenshot',
      'inputRoot',
      'query',
      'deny',
      'oldestApiVersion',
      'adapt',
      'maxMessageLength',
    ]);
    super();
    const { connectTimeout = 3, deny = [], oldestApiVersion } = options;
    const delay = requireDelay('connectTimeout', connectTimeout);
    for (const name of deny) requireChoice('each of deny', name, Object.keys(ENGINE_METHODS));
    if (oldestApiVersion !== undefined) requireVersion(oldestApiVersion);
    this.#registry = registry;
    this.#options = options;
    this.#maxLength = lengthLimit(options);
    this.#channel = openChannel(options, {
      receive: (message) => this.#receive(message),
      lost: () => this.#disconnect(),
    });
    this.phase = this.#phase.asReadonly();
    this.errors = this.#errors;
    this.ready = new Promise<void>((resolve) => (this.#begin = resolve)).then(() => this.#start());
    this.settled = this.ready.catch(() => {});
    this.inputEnabled.onChange((enabled) => {
      const { inputRoot = options.window && globalThis.document?.body } = options;
      if (inputRoot) inputRoot.inert = !enabled;
    });
    this.onDispose(registry.onDispose(() => this.dispose()));
    if (this.#channel.alone) this.#leaveEnginePhase();
    else if (delay < Infinity) this.#timer = setTimeout(() => this.#leaveEnginePhase(), delay);
    this.#channel.send({ kind: 'announce', session: this.#token });
  }

  /** Tells the wrapper's error listeners, and `errors`. */
  reportError(error: unknown): void {
    // A listener that fails in its turn has nobody left to tell.
    if (this.#reporting) return;
    this.#reporting = true;
    attempt(() => this.#errors.emit(error));
    this.#reporting = false;
  }

  /** Ends the connection. The application goes on, or if it has not started, never does. */
  override dispose(): void {
    if (this.isDisposed) return;
    super.dispose();
    clearTimeout(this.#timer);
    this.#dismiss('the host was disposed');
    this.#channel.close();
    this.#errors.dispose();
    this.inputEnabled.set(true);
  }

  /** @internal Rejects if the application or a queued customisation failed. */
  async launch(): Promise<void> {
    this.#leaveEnginePhase();
    await this.ready;
    const errors = this.#customizationErrors.splice(0);
    throwAll(errors.slice(0, 1));
  }

  /** @internal */
  async screenshot(): Promise<string> {
    if (!this.#options.screenshot) throw new ValidationError('the application offers no screenshot');
    return this.#options.screenshot();
  }

  #leaveEnginePhase(): void {
    clearTimeout(this.#timer);
    if (this.#phase.value !== 'engine' || this.isDisposed) return;
    this.#enter('starting');
    this.#begin();
  }

  #enter(phase: Phase): void {
    this.#session?.send('phase', undefined, phase);
    this.#phase.set(phase);
  }

  async #start(): Promise<void> {
    try {
      await this.#options.start?.();
      this.#registry.markStartUp();
    } catch (error) {
      this.reportError(error);
      this.#enter('failed');
      throw error;
    }
    try {
      this.#applyQuery();
    } catch (error) {
      this.reportError(error);
    }
    for (let next; (next = this.#customizations.shift());) {
      try {
        const result = next();
        if (result instanceof Promise) await result;
      } catch (error) {
        this.#customizationErrors.push(error);
        // The first is reported as the failure of the launch.
        if (this.#customizationErrors.length > 1) this.reportError(error);
      }
    }
    this.#enter('ready');
  }

  #applyQuery(): void {
    const { query } = this.#options;
    const text = query
      ? new URLSearchParams(query === true ? globalThis.location?.search : query).get('values')
      : null;
    if (text === null) return;
    const registry = this.#registry;
    at('the values in the query string', () =>
      registry.events.as('wrapper', () =>
        registry.setValues(parseBody(text, this.#maxLength) as ElementStates),
      ),
    );
  }

  #receive(message: Message): void {
    const { kind, session: token } = message;
    if (kind === 'knock') this.#channel.send({ kind: 'announce', session: this.#token });
    else if (token === undefined) return;
    else if (token !== this.#session?.token) {
      if (kind === 'hello') this.#greet(token, message.body);
    } else if (kind === 'call') void this.#session.answer(message);
    else if (kind === 'bye') this.#disconnect();
  }

  #greet(token: string, body: unknown): void {
    const registry = this.#registry;
    let apiVersion: string | undefined;
    try {
      apiVersion = this.#acceptedVersion(parseBody(body, this.#maxLength));
    } catch (error) {
      return this.#channel.send({ kind: 'bye', session: token, body: JSON.stringify(toWire(error)) });
    }
    clearTimeout(this.#timer);
    this.#dismiss('another client has connected');
    this.#session = new Session(token, apiVersion, {
      ...this.#options,
      host: this,
      registry,
      maxLength: this.#maxLength,
      send: (message) => this.#channel.send(message),
      queue: (work) =>
        ['engine', 'starting'].includes(this.#phase.value) ? void this.#customizations.push(work) : work(),
    });
    this.#session.send('welcome', undefined, {
      name: registry.name,
      version: registry.version,
      phase: this.#phase.value,
    });
  }

  #acceptedVersion(hello: unknown): string | undefined {
    if (!isRecord(hello)) throw expected('a greeting', hello);
    if (hello.apiVersion === undefined) return undefined;
    const wanted = requireVersion(hello.apiVersion);
    const { name, version } = this.#registry;
    const { oldestApiVersion: oldest } = this.#options;
    if (compareVersions(wanted, version) > 0)
      throw new ValidationError(`the wrapper needs ${name} ${wanted}, but this is ${version}`);
    if (oldest !== undefined && compareVersions(wanted, oldest) < 0) {
      throw new ValidationError(
        `the wrapper was written for ${name} ${wanted}, but ${version} serves none before ${oldest}`,
      );
    }
    return wanted;
  }

  #dismiss(reason: string): void {
    this.#session?.send('bye', undefined, toWire(new RemoteError('CLOSED', reason)));
    this.#session?.dispose();
    this.#session = undefined;
  }

  /** The wrapper has gone, so there is no launch to wait for. */
  #disconnect(): void {
    this.#session?.dispose();
    this.#session = undefined;
    this.#leaveEnginePhase();
  }

  #watchUncaught(): () => void {
    const scope = globalThis as Partial<EventTarget>;
    const report = (event: Event): void => {
      const { error, reason, message } = event as Event &
        Partial<Record<'error' | 'reason' | 'message', unknown>>;
      this.reportError(error ?? reason ?? message);
    };
    const types = ['error', 'unhandledrejection'];
    for (const type of types) scope.addEventListener?.(type, report);
    return () => types.forEach((type) => scope.removeEventListener?.(type, report));
  }
}
