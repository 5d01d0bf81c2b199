import { FormatError, ValidationError } from '@grid/core';
import { isList, isRecord, type Json } from '../json.js';
import {
  type ElementStates,
  type Header,
  type Identity,
  readDocument,
  requireSameApplication,
} from '../saving/saved-state.js';

/** Something that came from outside the application's own logic. */
export type Input =
  | { readonly kind: 'step'; readonly dt: number }
  | { readonly kind: 'call'; readonly id: string; readonly method: string; readonly args: readonly Json[] }
  | { readonly kind: 'change'; readonly values: ElementStates; readonly patches: ElementStates }
  | { readonly kind: 'state'; readonly elements: ElementStates; readonly changesOnly?: boolean }
  | { readonly kind: 'seed'; readonly seed: number };

/** What a grid's history offers. */
export type UndoStatus = { readonly canUndo: boolean; readonly canRedo: boolean };

/** What came of one undo or redo: the whole grid or patches of it, or neither if there was no step. */
export type RecordedMove = UndoStatus & {
  readonly id: string;
  readonly value?: Json;
  readonly patches?: Json;
};

export type RecordedInput = Input & {
  /** Seconds since the recording began. */
  readonly time: number;
  /** It threw, and is expected to again. */
  failed?: boolean;
  /** By id, for the grids whose status differs from that at the input before. */
  history?: Record<string, UndoStatus>;
  /** The undos and redos that it led to, in order. */
  moves?: RecordedMove[];
};

/** A run as plain JSON: where it began, and everything that came from outside. */
export type Recording = Header<'@grid/recording'> & {
  readonly seed: number;
  /** The state at the start, and the values that are writable but no part of it. */
  readonly elements: ElementStates;
  readonly transient: ElementStates;
  readonly inputs: readonly RecordedInput[];
  /** A hash of each element's state at the end, by id. A replay that ends elsewhere is refused. */
  readonly digest?: Readonly<Record<string, string>>;
};

type Fields = Record<string, unknown>;

const isInputOf: Record<string, (input: Fields) => boolean> = {
  step: ({ dt }) => Number.isFinite(dt) && (dt as number) >= 0,
  call: ({ id, method, args }) => typeof id === 'string' && typeof method === 'string' && isList(args),
  change: ({ values, patches }) => isRecord(values) && isRecord(patches),
  state: ({ elements }) => isRecord(elements),
  seed: ({ seed }) => Number.isFinite(seed),
};

const isStatus = (status: unknown): status is Fields =>
  isRecord(status) && typeof status.canUndo === 'boolean' && typeof status.canRedo === 'boolean';

function isInput(input: unknown): boolean {
  if (!isRecord(input)) return false;
  const { time, kind, history = {}, moves = [] } = input;
  return (
    Number.isFinite(time) &&
    Object.hasOwn(isInputOf, kind as string) &&
    isInputOf[kind as string](input) &&
    isRecord(history) &&
    Object.values(history).every(isStatus) &&
    isList(moves) &&
    moves.every((move) => isStatus(move) && typeof move.id === 'string')
  );
}

export function readRecording(source: unknown, application: Identity): Recording {
  const recording = readDocument<Recording>('@grid/recording', source);
  const { seed, elements, transient, inputs, version, digest = {} } = recording;
  requireSameApplication(recording, application);
  if (version !== application.version) {
    throw new ValidationError(
      `this was recorded by version ${version}, and only that can repeat it; this is ${application.version}`,
    );
  }
  if (!Number.isFinite(seed) || !isRecord(elements) || !isRecord(transient) || !isList(inputs)) {
    throw new FormatError('a recording needs a seed, elements, transient values and inputs');
  }
  if (!isRecord(digest)) throw new FormatError('the digest of the recording is malformed');
  const malformed = inputs.findIndex((input) => !isInput(input));
  if (malformed >= 0) throw new FormatError(`input ${malformed} of the recording is malformed`);
  return recording;
}
