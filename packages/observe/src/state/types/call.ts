import { ValidationError } from '@grid/core';
import { at, expected, isList, type Json, put } from '../json.js';
import { requireType } from './built-in.js';
import type { Method, Parameter, StateContext } from './type.js';

/** What a method is called with from outside: JSON, or a function where it takes a listener. */
export type Argument = Json | ((...args: never[]) => void);

/** JSON, a promise of it, or the function that removes a listener. */
export type Result = Json | Promise<Json> | (() => void);

export function requireParameters(parameters: readonly Parameter[] = []): readonly Parameter[] {
  for (const parameter of parameters) {
    if (typeof parameter?.name !== 'string') throw expected('a parameter, { name, type }', parameter);
    if ('toState' in parameter)
      throw new ValidationError('a parameter is { name, type }, and not a type alone');
    at(parameter.name, () => requireType(parameter.type));
  }
  return parameters;
}

export function decodeArguments(
  parameters: readonly Parameter[],
  args: unknown,
  context?: StateContext,
): unknown[] {
  if (!isList(args)) throw expected('a list of arguments', args);
  const needed = parameters.findLastIndex(({ optional }) => !optional) + 1;
  if (args.length < needed || args.length > parameters.length) {
    const names = parameters.map(({ name, optional }) => (optional ? `${name}?` : name));
    throw new ValidationError(`it takes (${names.join(', ')}), but got ${args.length} arguments`);
  }
  return args.map((state, i) =>
    at(parameters[i].name, () => parameters[i].type.fromState(state as Json, context)),
  );
}

export function encodeArguments(
  parameters: readonly Parameter[],
  args: readonly unknown[],
  context: StateContext,
): Json[] {
  const count = parameters.findLastIndex(({ optional }, i) => !optional || args[i] !== undefined) + 1;
  return parameters
    .slice(0, count)
    .map(({ name, type }, i) => at(name, () => type.toState(args[i], context)));
}

/** The arguments by name, for an event. Private ones and listeners are left out. */
export function publicArguments(
  parameters: readonly Parameter[],
  args: readonly unknown[],
  context: StateContext,
): Json {
  const data: Record<string, Json> = {};
  parameters.forEach((parameter, i) => {
    if (!isHidden(parameter) && args[i] !== undefined)
      put(data, parameter.name, parameter.type.toState(args[i], context));
  });
  return data;
}

const isListener = ({ type }: Parameter): boolean => type.base === 'listener';
export const isHidden = (parameter: Parameter): boolean =>
  parameter.private === true || isListener(parameter);

export function encodeResult(
  { returns, parameters }: Method,
  result: unknown,
  context?: StateContext,
): Result {
  if (typeof result === 'function' && parameters?.some(isListener)) return result as () => void;
  const encode = (value: unknown): Json =>
    returns ? at('the result', () => returns.toState(value, context)) : null;
  return result instanceof Promise ? result.then(encode) : encode(result);
}
