import { Resource } from '../events/resource.js';
import { Property } from '../properties/property.js';
import { attempt, isList, isRecord, type Json } from '../state/json.js';
import { requireVersion } from '../state/saving/saved-state.js';
import { type Channel, type Endpoint, openChannel } from './channel.js';
import { callErrorFromWire, fromWire, RemoteError } from './errors.js';
import {
  lengthLimit,
  type LimitOptions,
  type Message,
  parseBody,
  type Phase,
  randomToken,
  requireDelay,
  type WireCommand,
  withinLimits,
} from './protocol.js';

export interface ClientSettings extends LimitOptions {
  /** Seconds that a call waits for its answer, connecting included. @defaultValue 10 */
  readonly timeout?: number;
  /** The version of the application that this wrapper was written for. The host refuses one that it cannot serve. */
  readonly apiVersion?: string;
}

export type ClientOptions = Endpoint & ClientSettings;

/** The application at the other end. */
export interface Application {
  readonly name: string;
  readonly version: string;
}

interface Waiting {
  /** Until the host has answered the greeting. */
  unsent?: Message;
  readonly resolve: (body: unknown) => void;
  readonly reject: (error: unknown) => void;
  readonly timer: ReturnType<typeof setTimeout> | undefined;
}

const PHASES: readonly unknown[] = ['engine', 'starting', 'ready', 'failed'] satisfies Phase[];

/** The client's end of the protocol: the greeting, calls that wait for answers, and notifications. */
export class Connection extends Resource {
  readonly phase = new Property<Phase | 'connecting' | 'closed'>('connecting');
  readonly listeners = new Map<number, (...args: Json[]) => void>();
  readonly timeout: number;
  application: Application | undefined;
  readonly #channel: Channel;
  readonly #session = randomToken();
  readonly #waiting = new Map<number, Waiting>();
  readonly #maxLength: number;
  readonly #hello: string;
  #hostToken: string | undefined;
  #serial = 0;
  #closedBy: Error | undefined;

  constructor(options: ClientOptions) {
    super();
    const { timeout = 10, apiVersion } = options;
    requireDelay('timeout', timeout);
    this.timeout = timeout;
    this.#maxLength = lengthLimit(options);
    this.#hello = JSON.stringify(apiVersion === undefined ? {} : { apiVersion: requireVersion(apiVersion) });
    this.#channel = openChannel(options, {
      receive: (message) => this.#receive(message),
      lost: () => this.#close(new RemoteError('CLOSED', 'the port has closed')),
    });
    this.#channel.send({ kind: 'knock' });
  }

  nextSerial(): number {
    return ++this.#serial;
  }

  /** Sends commands, once the host is there, and gives their results. */
  async call(commands: readonly WireCommand[], timeout = this.timeout): Promise<Json[]> {
    if (this.#closedBy) throw this.#closedBy;
    const serial = this.nextSerial();
    const message: Message = {
      kind: 'call',
      session: this.#session,
      serial,
      body: withinLimits(JSON.stringify(commands), this.#maxLength),
    };
    const delay = requireDelay('timeout', timeout);
    const results = await new Promise((resolve, reject) => {
      const giveUp = (): void => this.#take(serial)?.reject(this.#timeoutError(commands, timeout));
      const timer = delay < Infinity ? setTimeout(giveUp, delay) : undefined;
      this.#waiting.set(serial, { resolve, reject, timer, unsent: this.application ? undefined : message });
      if (this.application) this.#channel.send(message);
    });
    if (isList(results) && results.length === commands.length) return results as Json[];
    throw new RemoteError('REMOTE', 'the answer does not fit the call');
  }

  override dispose(): void {
    if (this.#hostToken !== undefined && !this.#closedBy)
      this.#channel.send({ kind: 'bye', session: this.#session });
    this.#close(new RemoteError('CLOSED', 'the client was disposed'));
    super.dispose();
  }

  #timeoutError(commands: readonly WireCommand[], seconds: number): RemoteError {
    const { refusedOrigin } = this.#channel;
    const last = commands.at(-1);
    const cause = this.application
      ? `the host did not answer${last ? ` ${last.id} ${last.method}` : ''}`
      : refusedOrigin === undefined
        ? 'no host answered; is it loaded, and does it allow this origin?'
        : `the host's origin is ${refusedOrigin}, which is not among those allowed`;
    return new RemoteError('TIMEOUT', `after ${seconds} s, ${cause}`);
  }

  #take(serial: number): Waiting | undefined {
    const waiting = this.#waiting.get(serial);
    this.#waiting.delete(serial);
    clearTimeout(waiting?.timer);
    return waiting;
  }

  #close(reason: Error): void {
    if (this.#closedBy) return;
    this.#closedBy = reason;
    this.#channel.close();
    this.listeners.clear();
    for (const serial of [...this.#waiting.keys()]) this.#take(serial)!.reject(reason);
    this.phase.set('closed');
  }

  #receive({ kind, session, serial = 0, body }: Message): void {
    if (kind === 'announce') return this.#found(session ?? '');
    if (session !== this.#session) return;
    const read = (): unknown => parseBody(body, this.#maxLength);
    if (kind === 'result' || kind === 'error') {
      const waiting = this.#take(serial);
      try {
        if (kind === 'result') waiting?.resolve(read());
        else waiting?.reject(callErrorFromWire(read()));
      } catch (error) {
        waiting?.reject(error);
      }
    } else if (kind === 'notify') {
      const listener = this.listeners.get(serial);
      const args = listener && read();
      if (isList(args)) listener!(...(args as Json[]));
    } else if (kind === 'welcome') this.#welcomed(attempt(read));
    else if (kind === 'phase') this.#enter(attempt(read));
    else if (kind === 'bye') this.#close(fromWire(attempt(read)));
  }

  #found(hostToken: string): void {
    if (hostToken === this.#hostToken) return;
    // Its listeners and its state went with the old page, so to carry on would only mislead.
    if (this.application) return this.#close(new RemoteError('CLOSED', 'the application was loaded again'));
    this.#hostToken = hostToken;
    this.#channel.send({ kind: 'hello', session: this.#session, body: this.#hello });
  }

  #welcomed(welcome: unknown): void {
    if (this.application || !isRecord(welcome)) return;
    this.application = { name: String(welcome.name), version: String(welcome.version) };
    for (const waiting of this.#waiting.values()) {
      if (waiting.unsent) this.#channel.send(waiting.unsent);
      waiting.unsent = undefined;
    }
    this.#enter(welcome.phase);
  }

  #enter(phase: unknown): void {
    if (PHASES.includes(phase)) this.phase.set(phase as Phase);
  }
}
