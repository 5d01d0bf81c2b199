import { ValidationError } from '@grid/core';
import { describeValue, requireFunction, requireObject } from '@grid/core/kernel';
import { reasonOf, type Verdict } from '../../events/failures.js';
import { attempt, copyJson, expected, type Json, mapValues } from '../json.js';
import { record } from './built-in.js';
import type { Method, StateContext, Type, Write } from './type.js';

/** What a type does not say itself, it takes from its supertype. */
export interface TypeDefinition<T> {
  /** Letters, digits and `_`. */
  readonly name: string;
  readonly documentation?: string;
  readonly supertype?: Type<unknown>;
  /** Refuses a value by returning `false` or a message. The supertype's check comes first. */
  readonly validate?: (value: unknown) => Verdict;
  readonly methods?: Readonly<Record<string, Method<T>>>;
  /** The names of the custom events that its elements emit. */
  readonly events?: readonly string[];
  /** Attributes to save, after the supertype's. A long-lived object gets them assigned. */
  readonly fields?: { readonly [K in keyof T]?: Type<T[K]> };
  /** Builds a value from its `fields`. @defaultValue a plain object of them */
  readonly fromFields?: (fields: T) => T;
  /** In place of `fields`: gives plain JSON. */
  readonly toState?: (value: T, context: StateContext) => unknown;
  /** Builds a value from what `toState` gave. It should throw on anything else. */
  readonly fromState?: (state: never, context: StateContext) => T;
  /** Updates a long-lived object. If it throws, it is called again with the state from before. */
  readonly applyState?: (target: T, state: never, context: StateContext) => void;
}

type Fields = Record<string, unknown>;
type Storage<T> = Partial<Pick<Type<T>, 'toState' | 'fromState' | 'prepare' | 'fields'>>;

function byFields<T>({ fields: given, fromFields, supertype }: TypeDefinition<T>): Storage<T> {
  const fields = { ...supertype?.fields, ...given } as Record<string, Type<unknown>>;
  const stored = record(fields);
  return {
    fields,
    toState: (value, context) => stored.toState(value as Fields, context),
    fromState(state, context) {
      const values = stored.fromState(state, context) as T;
      return fromFields ? fromFields(values) : values;
    },
    prepare(target, state, context) {
      const object = target as Fields;
      const values = stored.fromState(state, context);
      const old = mapValues(fields, (_, key) => object[key]);
      const assign = (source: Fields): void => {
        for (const [key, value] of Object.entries(source))
          if (!Object.is(object[key], value)) object[key] = value;
      };
      return { apply: () => assign(values), undo: () => assign(old) };
    },
  };
}

function byFunctions<T>({ toState, fromState, applyState, supertype }: TypeDefinition<T>): Storage<T> {
  const inherited = (supertype ?? {}) as Storage<T>;
  const save: Storage<T>['toState'] = toState
    ? (value, context) => copyJson(toState(value, context!))
    : inherited.toState;
  const prepare = (target: T, state: Json, context: StateContext): Write => {
    const copy = copyJson(state);
    const old = attempt(() => save!(target, context));
    return {
      apply: () => applyState!(target, copy as never, context),
      undo: () => old !== undefined && applyState!(target, old as never, context),
    };
  };
  return {
    fields: toState ? undefined : inherited.fields,
    toState: save,
    fromState: fromState
      ? (state, context) => fromState(copyJson(state) as never, context!)
      : inherited.fromState,
    prepare: applyState ? prepare : inherited.prepare,
  };
}

/**
 * A type of your own: for values, which are rebuilt, or for long-lived objects, which are updated in place.
 *
 * @example
 * const point = defineType<Point>({
 *   name: 'Point',
 *   fields: { x: types.number, y: types.number },
 *   fromFields: ({ x, y }) => new Point(x, y),
 * });
 */
export function defineType<T>(definition: TypeDefinition<T>): Type<T> {
  requireObject('definition', definition);
  const { name, documentation = '', supertype, validate, methods = {}, events = [] } = definition;
  if (typeof name !== 'string' || !/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
    throw expected('a type name of letters, digits and _', name);
  const { fields, toState, fromState, applyState } = definition;
  if (fields && (toState ?? fromState ?? applyState))
    throw new ValidationError(`${name}: give either fields or state functions, not both`);
  if (applyState && !toState && !supertype) throw new ValidationError(`${name}: applyState needs toState`);
  if (toState && !(fromState ?? applyState ?? supertype))
    throw new ValidationError(`${name}: toState needs fromState or applyState`);
  for (const [key, method] of Object.entries(methods))
    requireFunction(`run, in ${name}.${key},`, (method as { run?: unknown }).run);

  const storage = fields ? byFields(definition) : byFunctions(definition);
  const validationError = (value: unknown): string | undefined =>
    supertype?.validationError(value) ?? reasonOf(validate?.(value));
  const checked = (value: T): T => {
    const reason = validationError(value);
    if (reason) throw new ValidationError(`${describeValue(value)} is no ${name}: ${reason}`);
    return value;
  };
  const lacking = (what: string) => (): never => {
    throw new ValidationError(`the type ${name} has no ${what}; to point at an element, use types.reference`);
  };
  const { toState: save = lacking('toState'), fromState: build = lacking('fromState') } = storage;
  return {
    ...storage,
    name,
    documentation,
    supertype,
    methods: { ...supertype?.methods, ...methods },
    events: [...new Set([...(supertype?.events ?? []), ...events])],
    validationError,
    toState: (value, context) => save(checked(value), context),
    fromState: (state, context) => checked(build(state, context)),
  };
}

/** A class with `toState()`, and with a static `fromState(state)` or an `applyState(state)`, or both. */
export type StatefulClass<T> = (abstract new (...args: never[]) => T) & {
  fromState?(state: never, context: StateContext): unknown;
};

export interface Stateful {
  toState(context: StateContext): unknown;
  applyState?(state: never, context: StateContext): void;
}

/** The type of a class that has its own state methods, or inherits them. The name is given, since minifiers rename. */
export function fromClass<T extends Stateful>(
  name: string,
  Class: StatefulClass<T>,
  options: Pick<TypeDefinition<T>, 'documentation' | 'supertype' | 'methods' | 'events'> = {},
): Type<T> {
  const prototype = requireFunction('the class', Class).prototype as Partial<Stateful>;
  if (!prototype.toState) throw new ValidationError(`${name}: the class has no method toState`);
  return defineType<T>({
    ...options,
    name,
    validate: (value) => value instanceof Class || 'it is of another class',
    toState: (value, context) => value.toState(context),
    fromState: Class.fromState && ((state, context) => Class.fromState!(state, context) as T),
    applyState: prototype.applyState && ((target, state, context) => target.applyState!(state, context)),
  });
}
