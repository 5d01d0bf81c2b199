import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';

export type Json = null | boolean | number | string | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json;
}

/** How deeply free-form JSON may nest. */
export const MAX_JSON_DEPTH = 64;

export const isList = (value: unknown): value is readonly unknown[] => Array.isArray(value);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A record's own value: a key such as `constructor` must not find the prototype's. */
export function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Adds an own key, even `__proto__`. */
export function put<T>(record: Record<string, T>, key: string, value: T): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

export function mapValues<A, B>(
  record: Readonly<Record<string, A>>,
  map: (value: A, key: string) => B,
): Record<string, B> {
  const result: Record<string, B> = {};
  for (const key of Object.keys(record)) put(result, key, map(record[key], key));
  return result;
}

export function expected(what: string, value: unknown): ValidationError {
  return new ValidationError(`expected ${what}, not ${describeValue(value)}`);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Thrown by a reference to an element that a restore has yet to make. It is no failure, and passes through. */
export class NotYetMade extends Error {
  constructor(readonly id: string) {
    super(`${id} has not been made yet`);
  }
}

/** Runs `work`, and puts `where` in front of the message of what it throws. */
export function at<T>(where: string | number, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof NotYetMade) throw cause;
    const place = typeof where === 'number' ? `item ${where}` : where;
    throw new ValidationError(`${place}: ${messageOf(cause)}`, { cause });
  }
}

/** A copy of a value that `JSON.stringify` would keep whole. As there, a field that is `undefined` is left out. */
export function copyJson(value: unknown, depth = MAX_JSON_DEPTH): Json {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value + 0;
  if (depth === 0)
    throw new ValidationError(`JSON may nest ${MAX_JSON_DEPTH} deep, and may not contain itself`);
  if (isList(value)) return Array.from(value, (item) => copyJson(item, depth - 1));
  if (!isPlain(value)) throw expected('plain JSON', value);
  const copy: Record<string, Json> = {};
  for (const [key, item] of Object.entries(value))
    if (item !== undefined) put(copy, key, copyJson(item, depth - 1));
  return copy;
}

/** Whether lists and objects lie more than `depth` inside each other. It looks no further down than that. */
export function nestsDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    depth === 0 ||
    (isList(value) ? value : Object.values(value)).some((item) => nestsDeeperThan(item, depth - 1))
  );
}

/** An object literal, from any realm. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether two JSON values are the same, whatever the order of their keys. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isList(a)) return isList(b) && a.length === b.length && a.every((item, i) => sameJson(item, b[i]));
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && sameJson(a[key], b[key]))
  );
}

/** What `work` gives, or `undefined` if it throws. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
