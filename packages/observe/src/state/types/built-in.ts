import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import {
  at,
  copyJson,
  expected,
  isList,
  isPlain,
  isRecord,
  type Json,
  mapValues,
  messageOf,
  own,
} from '../json.js';
import type { StateContext, Type, ValueOf } from './type.js';

type Codec<T> = Pick<Type<T>, 'toState' | 'fromState'> & Partial<Type<T>>;

/** Lets a type be checked where there is no registry: any object will do as an element. */
const ANY_ELEMENT: StateContext = { idOf: () => '', resolve: () => ({}) };

/** A type whose values are exactly those that it can save. */
export function codecType<T>(name: string, documentation: string, codec: Codec<T>): Type<T> {
  const validationError = (value: unknown): string | undefined => {
    try {
      return void codec.toState(value as T, ANY_ELEMENT);
    } catch (error) {
      return messageOf(error);
    }
  };
  return { name, documentation, methods: {}, events: [], validationError, ...codec };
}

/** A type made from others, and named after them. */
export function compound<T>(
  base: string,
  parameters: readonly Type<unknown>[],
  documentation: string,
  codec: Codec<T>,
): Type<T> {
  const name = `${base}<${parameters.map((type) => requireType(type).name).join(', ')}>`;
  return codecType<T>(name, documentation, { base, parameters, ...codec });
}

export function requireType<T>(type: Type<T>): Type<T> {
  if (typeof type?.toState === 'function') return type;
  throw expected('a type, such as types.number', type);
}

function primitive<T extends Json>(name: string, documentation: string): Type<T> {
  const check = (value: unknown): T => {
    if (typeof value === name) return value as T;
    throw expected(`a ${name}`, value);
  };
  return codecType<T>(name, documentation, { toState: check, fromState: check });
}

export const string = /* @__PURE__ */ primitive<string>('string', 'Text');
export const boolean = /* @__PURE__ */ primitive<boolean>('boolean', 'True or false');
export const json = /* @__PURE__ */ codecType<Json>('json', 'Any JSON', {
  toState: (value) => copyJson(value),
  fromState: (state) => copyJson(state),
});

export const number = /* @__PURE__ */ codecType<number>(
  'number',
  'A number; NaN, ±Infinity and -0 are saved as text',
  {
    toState(value) {
      if (typeof value !== 'number') throw expected('a number', value);
      return Object.is(value, -0) ? '-0' : Number.isFinite(value) ? value : String(value);
    },
    fromState(state) {
      if (typeof state === 'number') return state;
      if (state === 'NaN' || state === 'Infinity' || state === '-Infinity' || state === '-0')
        return Number(state);
      throw expected('a number', state);
    },
  },
);

/** One of a list of strings, numbers or booleans; or one of a record's values, which is saved as its key. */
export function enumeration<const T extends string | number | boolean>(values: readonly T[]): Type<T>;
export function enumeration<T>(values: Readonly<Record<string, T>>): Type<T>;
export function enumeration(choices: readonly unknown[] | Readonly<Record<string, unknown>>): Type<unknown> {
  const values = isList(choices) ? [...choices] : Object.values(choices);
  const states = isList(choices) ? choices.map(requirePrimitive) : Object.keys(choices);
  const find = (list: readonly unknown[], value: unknown): number => {
    if (list.includes(value)) return list.indexOf(value);
    throw expected(`one of ${states.map(describeValue).join(', ')}`, value);
  };
  return codecType(
    `enumeration<${states.map((state) => JSON.stringify(state)).join(' | ')}>`,
    'One of a list',
    {
      base: 'enumeration',
      values: states,
      toState: (value) => states[find(values, value)],
      fromState: (state) => values[find(states, state)],
    },
  );
}

function requirePrimitive(choice: unknown): Json {
  if (typeof choice !== 'object') return copyJson(choice);
  throw expected('strings, numbers or booleans in a list, or else a record that names each value', choice);
}

export function nullable<T>(type: Type<T>): Type<T | null> {
  return compound<T | null>('nullable', [type], 'A value, or null', {
    toState: (value, context) => (value === null ? null : type.toState(value, context)),
    fromState: (state, context) => (state === null ? null : type.fromState(state, context)),
  });
}

export function array<T>(type: Type<T>): Type<T[]> {
  const each = <A, B>(list: unknown, convert: (item: A) => B): B[] => {
    if (!isList(list)) throw expected('an array', list);
    return Array.from(list, (item, i) => at(i, () => convert(item as A)));
  };
  return compound<T[]>('array', [type], 'A list', {
    toState: (values, context) => each(values, (value: T) => type.toState(value, context)),
    fromState: (states, context) => each(states, (state: Json) => type.fromState(state, context)),
  });
}

/** An object with exactly these fields; or, given one type, with any keys and values of that type. */
export function record<T>(values: Type<T>): Type<Record<string, T>>;
export function record<Fields extends Record<string, Type<unknown>>>(
  fields: Fields,
): Type<{ [K in keyof Fields]: ValueOf<Fields[K]> }>;
export function record(shape: Type<unknown> | Record<string, Type<unknown>>): Type<Record<string, unknown>> {
  return typeof shape.toState === 'function'
    ? dictionary(shape as Type<unknown>)
    : struct(shape as Record<string, Type<unknown>>);
}

function dictionary(type: Type<unknown>): Type<Record<string, unknown>> {
  const each = <B>(values: unknown, convert: (value: never) => B): Record<string, B> => {
    if (!isPlain(values)) throw expected('a plain object', values);
    return mapValues(values, (value, key) => at(describeValue(key), () => convert(value as never)));
  };
  return compound('record', [type], 'Values by name', {
    toState: (values, context) => each(values, (value) => type.toState(value, context)),
    fromState: (states, context) => each(states, (state) => type.fromState(state, context)),
  });
}

function struct(fields: Record<string, Type<unknown>>): Type<Record<string, unknown>> {
  const list = Object.entries(fields).map(
    ([key, type]) => `${key}: ${at(key, () => requireType(type)).name}`,
  );
  return codecType(`record<{ ${list.join(', ')} }>`, 'An object with fixed fields', {
    base: 'record',
    fields,
    toState(value, context) {
      if (!isRecord(value)) throw expected('an object', value);
      return mapValues(fields, (type, key) => at(key, () => type.toState(value[key], context)));
    },
    fromState(state, context) {
      if (!isRecord(state)) throw expected('an object', state);
      const stranger = Object.keys(state).find((key) => !Object.hasOwn(fields, key));
      if (stranger !== undefined) throw new ValidationError(`there is no field ${describeValue(stranger)}`);
      return mapValues(fields, (type, key) => {
        if (!Object.hasOwn(state, key)) throw new ValidationError(`the field ${key} is missing`);
        return at(key, () => type.fromState(own(state, key) as Json, context));
      });
    },
  });
}

/** Another element, saved as its id. With a type, the element must be of that type. */
export function reference<T extends object = object>(type?: Type<T>): Type<T> {
  const check = (element: unknown): T => {
    if (Object(element) !== element) throw expected('an element', element);
    const reason = type?.validationError(element);
    if (reason) throw new ValidationError(reason);
    return element as T;
  };
  const needed = (context: StateContext | undefined): StateContext => {
    if (context) return context;
    throw new ValidationError('a reference needs the context that toState or fromState was given');
  };
  const codec: Codec<T> = {
    toState: (element, context) => needed(context).idOf(check(element)),
    fromState: (id, context) => check(needed(context).resolve(string.fromState(id))),
  };
  const documentation = 'The id of another element';
  return type
    ? compound('reference', [type], documentation, codec)
    : codecType('reference', documentation, codec);
}

/**
 * A function that a wrapper passes to a method, to be called with these arguments. The method should return
 * the function that removes it.
 */
export function listener<Args extends unknown[]>(
  ...parameters: { [K in keyof Args]: Type<Args[K]> }
): Type<(...args: Args) => void> {
  const list: Type<unknown>[] = parameters;
  return compound<(...args: Args) => void>('listener', list, 'A function to call back', {
    validationError: (value) =>
      typeof value === 'function' ? undefined : expected('a function', value).message,
    toState() {
      throw new ValidationError('a listener cannot be saved');
    },
    fromState(callback: unknown, context) {
      if (typeof callback !== 'function') throw expected('a function', callback);
      const call = callback as (...states: Json[]) => void;
      return (...args) =>
        call(...list.map((type, i) => (args[i] === undefined ? null : type.toState(args[i], context))));
    },
  });
}
