import {
  BoundsError,
  DomainError,
  FormatError,
  GridError,
  LimitError,
  ShapeError,
  ValidationError,
} from '@grid/core';
import { isList, isRecord, type Json, messageOf } from '../state/json.js';

/** A call that got no answer (`TIMEOUT`), lost its connection (`CLOSED`), or met an error of the application's own (`REMOTE`). */
export class RemoteError extends GridError {
  override readonly name = 'RemoteError';

  constructor(
    override readonly code: 'TIMEOUT' | 'CLOSED' | 'REMOTE',
    message: string,
  ) {
    super(message);
  }
}

/** How `invokeSequence` rejects. Where no answer came, as after a timeout, it has neither field. */
export type SequenceError = GridError & {
  /** How many commands succeeded, and stand. */
  readonly completed?: number;
  /** Their results, unless those were too large to send. */
  readonly results?: readonly Json[];
};

/** An error as it crosses the wire. Its stack stays behind. */
export type WireError = { readonly name: string; readonly code: string; readonly message: string };

const MAX_MESSAGE_LENGTH = 2000;

export function toWire(error: unknown, prefix = ''): WireError {
  return {
    name: error instanceof Error ? error.name : 'Error',
    code: error instanceof GridError ? error.code : 'REMOTE',
    message: (prefix + messageOf(error)).slice(0, MAX_MESSAGE_LENGTH),
  };
}

/** The error that a call was answered with, and how far the call got. */
export function callErrorFromWire(wire: unknown): SequenceError {
  const error = fromWire(wire);
  const fields = isRecord(wire) ? wire : ({} as Record<string, unknown>);
  // A host that sends no count still names the position of the command that failed.
  const { completed = Number(/^command (\d+): /.exec(error.message)?.[1] ?? 0) } = fields;
  const { results = completed === 0 ? [] : undefined } = fields;
  // Not enumerable, like `cause`: results may be large, and do not belong in a log.
  if (Number.isSafeInteger(completed)) Object.defineProperty(error, 'completed', { value: completed });
  if (isList(results)) Object.defineProperty(error, 'results', { value: results });
  return error;
}

export function fromWire(wire: unknown): GridError {
  const { name, code, message } = isRecord(wire) ? wire : ({} as Record<string, unknown>);
  const text = typeof message === 'string' ? message : 'the host gave no reason';
  const Known = [ValidationError, FormatError, LimitError, DomainError, BoundsError, ShapeError].find(
    (Class) => new Class().code === code,
  );
  if (Known) return new Known(text);
  if (code === 'CLOSED' || code === 'TIMEOUT') return new RemoteError(code, text);
  return new RemoteError('REMOTE', typeof name === 'string' && name !== 'Error' ? `${name}: ${text}` : text);
}
