import {
  BoundsError,
  DomainError,
  FormatError,
  GridError,
  LimitError,
  ShapeError,
  ValidationError,
} from '@grid/core';
import { isRecord, messageOf } from '../state/json.js';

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
