import { FormatError, LimitError } from '@grid/core';
import { requireFiniteNumber, requireSize } from '@grid/core/kernel';
import { isRecord, type Json, messageOf } from '../state/json.js';

export const PROTOCOL = '@grid/remote';
export const PROTOCOL_VERSION = 1;
/** How deeply the JSON of a message may nest. */
export const MAX_DEPTH = 128;

/** `engine`: only the engine answers yet. `failed`: the application threw as it started. */
export type Phase = 'engine' | 'starting' | 'ready' | 'failed';

/** The envelope is small and flat, so that a message can be answered even where its body is refused. */
export interface Message {
  readonly kind:
    'knock' | 'announce' | 'hello' | 'welcome' | 'phase' | 'call' | 'result' | 'error' | 'notify' | 'bye';
  /** Chosen by the client; in `announce`, by the host, to tell one load of the application from the next. */
  readonly session?: string;
  /** The number of the call, or of the listener. */
  readonly serial?: number;
  /** JSON text. */
  readonly body?: string;
}

/** A command as it crosses the wire. */
export type WireCommand = {
  readonly id: string;
  readonly method: string;
  readonly args: readonly Json[];
  /** For each argument that is a function: its position, and the number under which it is notified. */
  readonly listeners?: readonly (readonly [position: number, serial: number])[];
};

export interface LimitOptions {
  /** The most characters of JSON in one message, sent or received. @defaultValue 2²⁷ */
  readonly maxMessageLength?: number;
}

export function lengthLimit({ maxMessageLength = 2 ** 27 }: LimitOptions): number {
  return requireSize('maxMessageLength', maxMessageLength, 1024);
}

export const envelope = (message: Message): object => ({
  protocol: PROTOCOL,
  version: PROTOCOL_VERSION,
  ...message,
});

/** The message, if the data is one of ours. Other traffic may share the channel. */
export function openEnvelope(data: unknown): Message | undefined {
  if (!isRecord(data) || data.protocol !== PROTOCOL || typeof data.kind !== 'string') return undefined;
  // A later version's client must be able to find out what this one speaks.
  if (data.version !== PROTOCOL_VERSION && data.kind !== 'knock' && data.kind !== 'announce')
    return undefined;
  const { session = '', serial = 0 } = data;
  return typeof session === 'string' && session.length <= 128 && Number.isSafeInteger(serial)
    ? (data as unknown as Message)
    : undefined;
}

/** Checks a body's length and nesting, in one pass over the text and before it is parsed. */
export function withinLimits(text: string, maxLength: number): string {
  if (text.length > maxLength)
    throw new LimitError(`a message of ${text.length} characters is past the limit of ${maxLength}`);
  for (let i = 0, depth = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') i = endOfString(text, i);
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > MAX_DEPTH)
      throw new LimitError(`a message may nest ${MAX_DEPTH} deep`);
  }
  return text;
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let slashes = 0;
    while (text[quote - 1 - slashes] === '\\') slashes++;
    if (slashes % 2 === 0) return quote;
  }
  return text.length;
}

export function parseBody(body: unknown, maxLength: number): unknown {
  if (typeof body !== 'string') throw new FormatError('the body of a message must be JSON text');
  withinLimits(body, maxLength);
  try {
    return JSON.parse(body);
  } catch (cause) {
    throw new FormatError(`a message is not JSON: ${messageOf(cause)}`, { cause });
  }
}

/** `randomUUID` would need a secure context. */
export function randomToken(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(36)).join('-');
}

/** Seconds as the milliseconds of a timer. One too long for a timer never fires. */
export function requireDelay(name: string, seconds: number): number {
  const milliseconds = 1000 * (seconds === Infinity ? seconds : requireFiniteNumber(name, seconds, 0));
  return milliseconds < 2 ** 31 ? milliseconds : Infinity;
}
