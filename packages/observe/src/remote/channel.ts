import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { attempt, expected, isList } from '../state/json.js';
import { envelope, type Message, openEnvelope } from './protocol.js';

/** A `MessagePort`, a `Worker` or a worker's `self`; in Node also a `Worker` or `parentPort`. */
export type Port = { postMessage(message: unknown): void } & (
  | {
      addEventListener(type: string, listener: (event: unknown) => void): void;
      removeEventListener(type: string, listener: (event: unknown) => void): void;
    }
  | {
      on(type: string, listener: (data: unknown) => void): unknown;
      off(type: string, listener: (data: unknown) => void): unknown;
    }
);

export interface WindowLike {
  postMessage(message: unknown, targetOrigin: string): void;
}

/** Who is at the other end. */
export type Endpoint =
  | { readonly port: Port; readonly window?: never; readonly origins?: never }
  | {
      /** The other window, or the iframe that holds it. Messages from any other are ignored. */
      readonly window: WindowLike | { readonly contentWindow: WindowLike | null };
      /** The origins that it may have, such as `'https://example.org'`. `'*'` allows any, if you write it. */
      readonly origins: readonly string[];
      readonly port?: never;
    };

export interface Channel {
  /** The other end is this very window: the application is not embedded. */
  readonly alone: boolean;
  /** The origin of the last message from the right window that was turned away. */
  readonly refusedOrigin?: string;
  send(message: Message): void;
  close(): void;
}

export interface Receiver {
  receive(message: Message): void;
  /** The port has closed, or the worker has gone. */
  lost(): void;
}

export function openChannel({ port, window, origins }: Endpoint, receiver: Receiver): Channel {
  if (!port === !window) throw new ValidationError('give either a port, or a window and its origins');
  return port ? portChannel(port, receiver) : windowChannel(window, requireOrigins(origins), receiver);
}

function portChannel(port: Port, receiver: Receiver): Channel {
  // Only a window is its own `window`, and that may be read across origins.
  if ((port as { window?: unknown }).window === port)
    throw new ValidationError('a window is no port: pass it as window, with its origins');
  if (typeof port.postMessage !== 'function') throw expected('a port with postMessage', port);
  const receive = (data: unknown): void => {
    const message = openEnvelope(data);
    if (message) receiver.receive(message);
  };
  const onMessage =
    'addEventListener' in port ? (event: unknown) => receive((event as MessageEvent).data) : receive;
  const lost = (): void => receiver.lost();
  const listeners = Object.entries({ message: onMessage, close: lost, exit: lost });
  for (const [type, listener] of listeners) {
    if ('addEventListener' in port) port.addEventListener(type, listener);
    else port.on(type, listener);
  }
  (port as Partial<MessagePort>).start?.();
  return {
    alone: false,
    send: (message) => port.postMessage(envelope(message)),
    close() {
      for (const [type, listener] of listeners) {
        if ('addEventListener' in port) port.removeEventListener(type, listener);
        else port.off(type, listener);
      }
    },
  };
}

function requireOrigins(origins: readonly string[] | undefined): readonly string[] {
  if (!isList(origins) || origins.length === 0)
    throw new ValidationError('between windows, name the origins that you allow');
  return origins.map((origin) => {
    const url = attempt(() => new URL(origin));
    if (origin === '*') return origin;
    // Not `url.origin`, which is "null" for an app's own scheme, as in capacitor://localhost.
    const named =
      url?.host && url.protocol !== 'file:' && !url.host.includes('*') && `${url.protocol}//${url.host}`;
    if (named && (url.href === named || url.href === `${named}/`)) return named.toLowerCase();
    throw new ValidationError(
      `${describeValue(origin)} is no origin: one is a scheme, a host and perhaps a port, with no path`,
    );
  });
}

function windowChannel(
  other: NonNullable<Endpoint['window']>,
  origins: readonly string[],
  receiver: Receiver,
): Channel {
  // An iframe gets a new window each time that it is put into a document.
  const peer = (): WindowLike | null => ('postMessage' in other ? other : other.contentWindow);
  let peerOrigin: string | undefined;
  const onMessage = ({ source, origin, data }: MessageEvent): void => {
    const message = source && source === peer() && !channel.alone ? openEnvelope(data) : undefined;
    if (!message) return;
    if (!origins.includes(origin) && !origins.includes('*')) return void (channel.refusedOrigin = origin);
    // A sandboxed frame has no origin to address. Only the wildcard lets one through.
    peerOrigin = origin === 'null' ? '*' : origin;
    receiver.receive(message);
  };
  const channel = {
    alone: peer() === (globalThis as unknown),
    refusedOrigin: undefined as string | undefined,
    send(message: Message): void {
      // The two greetings say nothing but "I am here", and go out before it is known who is there.
      const target = message.kind === 'knock' || message.kind === 'announce' ? '*' : peerOrigin;
      if (target !== undefined && !channel.alone) peer()?.postMessage(envelope(message), target);
    },
    close: () => removeEventListener('message', onMessage),
  };
  addEventListener('message', onMessage);
  return channel;
}
