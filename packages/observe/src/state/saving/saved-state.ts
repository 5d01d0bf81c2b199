import { FormatError, LimitError, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { expected, isRecord, type Json, messageOf, nestsDeeperThan, own, sameJson } from '../json.js';

/** The version of the formats of states, recordings and API descriptions. */
export const FORMAT_VERSION = 1;

/** Far more than a saved value needs, and far less than overflows the stack. */
const MAX_DOCUMENT_DEPTH = 512;

/** What begins each stored document. */
export type Header<Format extends string> = {
  readonly format: Format;
  readonly formatVersion: number;
  /** The application's name and version. */
  readonly name: string;
  readonly version: string;
};

/** The state of each element, by id. */
export type ElementStates = Record<string, Json>;

/** The state of an application, or of a part of it, as plain JSON. */
export type State = Header<'@grid/state'> & {
  readonly elements: ElementStates;
  /** Set by `getChangedState`: what is left out is as at start-up, and listeners may not make it otherwise. */
  readonly changesOnly?: boolean;
};

/** Brings the elements of an older state up to the version that it is listed under. It may change them in place. */
export type Migration = (elements: ElementStates) => ElementStates | void;

export interface Identity {
  readonly name: string;
  readonly version: string;
}

export function headerOf<Format extends string>(format: Format, { name, version }: Identity): Header<Format> {
  return { format, formatVersion: FORMAT_VERSION, name, version };
}

/** Checks the header of a document, which may still be JSON text. */
export function readDocument<Document extends Header<string>>(
  format: Document['format'],
  source: unknown,
): Document {
  let document = source;
  try {
    if (typeof source === 'string') document = JSON.parse(source.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new FormatError(`this is not JSON: ${messageOf(cause)}`, { cause });
  }
  if (!isRecord(document) || document.format !== format) {
    const found =
      isRecord(document) && typeof document.format === 'string'
        ? `its format is ${describeValue(document.format)}`
        : 'it names no format';
    throw new FormatError(`this is no ${format} document: ${found}`);
  }
  const { formatVersion, name, version } = document;
  if (formatVersion !== FORMAT_VERSION) {
    throw new FormatError(
      `this release reads ${format} of format ${FORMAT_VERSION}, not ${describeValue(formatVersion)}`,
    );
  }
  if (typeof name !== 'string' || typeof version !== 'string')
    throw new FormatError("it lacks the application's name or version");
  if (nestsDeeperThan(document, MAX_DOCUMENT_DEPTH))
    throw new LimitError(
      `a ${format} document may nest ${MAX_DOCUMENT_DEPTH} deep, and may not contain itself`,
    );
  return document as Document;
}

export function readState(source: unknown): State {
  const state = readDocument<State>('@grid/state', source);
  if (!isRecord(state.elements)) throw new FormatError('the state has no elements');
  return state;
}

export function requireVersion(version: unknown): string {
  const text = typeof version === 'number' ? String(version) : version;
  if (typeof text === 'string' && /^v?\d+(\.\d+)*([-+][\w.+-]+)?$/.test(text)) return text;
  throw expected('a version such as 1.2.0', version);
}

/** Orders versions as semantic versioning does, with any number of parts. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [a, b].map((version) => {
    const [, release, preview] = /^v?([\d.]+)(?:-([^+]*))?/.exec(requireVersion(version))!;
    return { parts: release.split('.').map(Number), preview: preview };
  });
  for (let i = 0; i < Math.max(first.parts.length, second.parts.length); i++) {
    const difference = (first.parts[i] ?? 0) - (second.parts[i] ?? 0);
    if (difference !== 0) return difference;
  }
  if (first.preview === undefined || second.preview === undefined)
    return Number(!first.preview) - Number(!second.preview);
  return first.preview.localeCompare(second.preview, 'en', { numeric: true });
}

export function requireSameApplication(document: Identity, { name }: Identity): void {
  if (document.name !== name)
    throw new ValidationError(
      `this was saved by ${describeValue(document.name)}, not by ${describeValue(name)}`,
    );
}

/** The elements of a state, as this version of the application knows them. */
export function migrate(
  state: State,
  application: Identity,
  migrations: Readonly<Record<string, Migration>>,
): ElementStates {
  requireSameApplication(state, application);
  if (compareVersions(state.version, application.version) > 0) {
    throw new ValidationError(
      `this was saved by version ${state.version} of ${state.name}, which is later than ${application.version}`,
    );
  }
  const due = Object.keys(migrations)
    .filter((version) => compareVersions(version, state.version) > 0)
    .sort(compareVersions);
  let elements = due.length > 0 ? structuredClone(state.elements) : state.elements;
  for (const version of due) {
    try {
      elements = migrations[version](elements) ?? elements;
    } catch (cause) {
      throw new ValidationError(`the migration to ${version} failed: ${messageOf(cause)}`, { cause });
    }
  }
  // A migration's result is held to the same limits as a state from a file.
  return due.length > 0 ? readState({ ...state, elements }).elements : elements;
}

/** An element that differs. Without `before` it was added; without `after`, removed. */
export type StateDifference = { readonly id: string; readonly before?: Json; readonly after?: Json };

/** The elements in which two states differ. */
export function diffStates(first: State, second: State): StateDifference[] {
  const [old, now] = [readState(first).elements, readState(second).elements];
  return [...new Set([...Object.keys(old), ...Object.keys(now)])].flatMap((id) => {
    const [before, after] = [own(old, id), own(now, id)];
    if (sameJson(before, after)) return [];
    return [{ id, ...(before !== undefined && { before }), ...(after !== undefined && { after }) }];
  });
}
