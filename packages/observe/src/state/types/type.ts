import type { Json } from '../json.js';

/** Turns elements into their ids and back, for references. */
export interface StateContext {
  idOf(element: object): string;
  resolve(id: string): object;
}

export interface Parameter<T = unknown> {
  readonly name: string;
  readonly type: Type<T>;
  readonly documentation?: string;
  /** Keeps the argument out of events, remote listeners and recordings. */
  readonly private?: boolean;
  /** A caller may leave it out, and those after it. */
  readonly optional?: boolean;
}

/** One parameter for each argument. */
export type ParametersOf<Args extends unknown[]> = { readonly [K in keyof Args]: Parameter<Args[K]> };

/** Something that a wrapper may call on an element. */
export interface Method<T = unknown> {
  readonly documentation?: string;
  readonly parameters?: readonly Parameter[];
  /** Without it, the result is dropped. The method may also give a promise of it. */
  readonly returns?: Type<unknown>;
  /** It changes nothing, so read-only elements allow it too. @defaultValue false */
  readonly readOnly?: boolean;
  run(target: T, ...args: never[]): unknown;
}

/** Validates and serialises values of one kind. Make one with {@link defineType} or {@link types}. */
export interface Type<T> {
  /** With its parameters, such as `array<number>`. */
  readonly name: string;
  readonly documentation: string;
  readonly supertype?: Type<unknown>;
  /** Its supertype's are among them, as among its events. */
  readonly methods: Readonly<Record<string, Method>>;
  readonly events: readonly string[];
  /** For a built-in type made from others: which one, such as `array`, and from what. */
  readonly base?: string;
  readonly parameters?: readonly Type<unknown>[];
  readonly fields?: Readonly<Record<string, Type<unknown>>>;
  /** The values of an enumeration, as they are saved. */
  readonly values?: readonly Json[];
  /** Why the value is not of this type, or `undefined` if it is. */
  validationError(value: unknown): string | undefined;
  /** Checks a value, and gives it as JSON. Only references need the context. */
  toState(value: T, context?: StateContext): Json;
  /** Checks the JSON, and builds a new value from it. */
  fromState(state: Json, context?: StateContext): T;
  /** @internal Checks the JSON, and gives the change to a long-lived object. Absent if there is no state. */
  prepare?(target: T, state: Json, context: StateContext): Write;
}

/** A change that has been checked as far as it can be before it is made. */
export interface Write {
  apply(): void;
  undo(): void;
  /** Checks it against the other changes, once all have been made. */
  verify?(): void;
}

export type ValueOf<T> = T extends Type<infer Value> ? Value : never;
