import { FormatError } from '@grid/core';
import { isRecord, own, sameJson } from '../json.js';
import { readDocument } from '../saving/saved-state.js';
import type { Api, ElementDescription, MethodDescription } from './description.js';

export type ApiChange = {
  /** An element's id, or a type's name. */
  readonly id: string;
  readonly message: string;
};

export interface ApiComparison {
  /** What can break a wrapper or a saved state made for the old API. */
  readonly breaking: ApiChange[];
  /** Every other change, for those who want to review each one. */
  readonly other: ApiChange[];
}

type Report = (breaks: boolean, message: string) => void;
type Methods = Readonly<Record<string, MethodDescription>>;

const show = (value: unknown): string => JSON.stringify(value) ?? 'none';

function readApi(source: Api | string): Api {
  const api = readDocument<Api>('@grid/api', source);
  if (!isRecord(api.elements) || !isRecord(api.types))
    throw new FormatError('an API description needs elements and types');
  return api;
}

/**
 * Lists what changed between two descriptions from `registry.getApi()`, as objects or JSON text.
 *
 * @example
 * expect(compareApis(releasedApi, registry.getApi()).breaking).toEqual([]);
 */
export function compareApis(reference: Api | string, proposed: Api | string): ApiComparison {
  const [before, after] = [readApi(reference), readApi(proposed)];
  const comparison: ApiComparison = { breaking: [], other: [] };
  const reporter =
    (id: string): Report =>
    (breaks, message) =>
      comparison[breaks ? 'breaking' : 'other'].push({ id, message });

  /** The same type, but that an enumeration may have gained values. Named types are compared on their own. */
  const compatible = (oldName?: string, newName?: string): boolean => {
    if (oldName === newName) return true;
    const [old, now] = [own(before.types, oldName ?? ''), own(after.types, newName ?? '')];
    if (!old?.base || old.base !== now?.base) return false;
    const kept = (old.values ?? []).every((value) => now.values?.includes(value));
    return kept && allCompatible(old.parameters, now.parameters) && allCompatible(old.fields, now.fields);
  };
  const allCompatible = (old: object = {}, now: object = {}): boolean =>
    Object.keys(old).length === Object.keys(now).length &&
    Object.entries(old).every(([key, name]) =>
      compatible(name as string, own(now as Record<string, string>, key)),
    );

  const compareMembers = (
    old: { methods: Methods; events: readonly string[] },
    now: typeof old,
    report: Report,
  ): void => {
    for (const [name, method] of Object.entries(old.methods)) {
      const next = own(now.methods, name);
      if (!next) report(true, `the method ${name} is gone`);
      else if (!callableAlike(method, next, compatible))
        report(true, `the method ${name} has other parameters or another result`);
    }
    for (const name of Object.keys(now.methods))
      if (!own(old.methods, name)) report(false, `the method ${name} is new`);
    for (const name of old.events) if (!now.events.includes(name)) report(true, `the event ${name} is gone`);
    for (const name of now.events) if (!old.events.includes(name)) report(false, `the event ${name} is new`);
  };

  for (const [id, old] of Object.entries(before.elements)) {
    const [now, report] = [own(after.elements, id), reporter(id)];
    if (!now) report(true, 'the element is gone');
    else if (old.kind !== now.kind) report(true, `it was a ${old.kind}, and is a ${now.kind}`);
    else if (!compatible(old.type, now.type)) report(true, `its type was ${old.type}, and is ${now.type}`);
    else {
      compareAttributes(old, now, report);
      if (old.readOnly === now.readOnly) compareMembers(old, now, report);
    }
  }
  for (const id of Object.keys(after.elements))
    if (!own(before.elements, id)) reporter(id)(false, 'the element is new');

  for (const [name, old] of Object.entries(before.types)) {
    // A type that is no longer used shows in the elements that used it.
    const [now, report] = [own(after.types, name), reporter(name)];
    if (!now || old.base) continue;
    if (old.supertype !== now.supertype)
      report(
        old.supertype !== undefined,
        `its supertype was ${show(old.supertype)}, and is ${show(now.supertype)}`,
      );
    if (!allCompatible(old.fields, now.fields))
      report(true, `its fields were ${show(old.fields)}, and are ${show(now.fields)}`);
    compareMembers(old, now, report);
  }
  return comparison;
}

function callableAlike(
  old: MethodDescription,
  now: MethodDescription,
  compatible: (old?: string, now?: string) => boolean,
): boolean {
  return (
    (old.returns === undefined || compatible(old.returns, now.returns)) &&
    old.parameters.length <= now.parameters.length &&
    now.parameters.every((parameter, i) => {
      const former = old.parameters.at(i);
      if (!former) return parameter.optional;
      // Events carry arguments by name, so a new name or a hidden argument breaks their readers.
      const alike = former.name === parameter.name && compatible(former.type, parameter.type);
      return alike && (former.private || !parameter.private) && (!former.optional || parameter.optional);
    })
  );
}

function compareAttributes(old: Api['elements'][string], now: Api['elements'][string], report: Report): void {
  const narrowed = ({ min = -Infinity, max = Infinity }: ElementDescription['range'] = {}): boolean =>
    (now.range?.min ?? -Infinity) > min || (now.range?.max ?? Infinity) < max;
  const allowed = now.allowedValues;
  const breaks = {
    readOnly: now.readOnly,
    saved: old.saved,
    dynamic: true,
    origin: true,
    target: true,
    units: old.units !== undefined,
    integer: !!now.integer,
    range: narrowed(old.range),
    allowedValues:
      !!allowed && !old.allowedValues?.every((value) => allowed.some((other) => sameJson(value, other))),
    highFrequency: now.highFrequency,
    featured: false,
    documentation: false,
    initialState: false,
  };
  for (const [key, breaking] of Object.entries(breaks) as [keyof typeof breaks, boolean][]) {
    if (!sameJson(old[key], now[key]))
      report(breaking, `${key} was ${show(old[key])}, and is ${show(now[key])}`);
  }
}
