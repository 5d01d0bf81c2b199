import { requireFunction, requireList, requireOptions } from '@grid/core/kernel';
import { type ListenOptions, stopOnAbort, type Unsubscribe } from '../events/resource.js';
import { derived } from './derived.js';
import type { ReadonlyProperty } from './readonly-property.js';
import { requireProperty } from './require-property.js';

export interface LinkOptions extends ListenOptions {
  /** Whether to call the listener at once as well. @defaultValue true */
  readonly immediate?: boolean;
}

/**
 * Calls the listener with the values of several properties: at once, and then once for each change,
 * however many of them it touches. Unlike an effect, it depends on nothing else that it reads.
 */
export function link<Values extends unknown[]>(
  properties: readonly [...{ [K in keyof Values]: ReadonlyProperty<Values[K]> }],
  listener: (...values: NoInfer<Values>) => void,
  options: LinkOptions = {},
): Unsubscribe {
  requireFunction('listener', listener);
  const { immediate = true, signal } = requireOptions(options, ['immediate', 'signal']);
  if (signal?.aborted) return () => {};
  const sources: ReadonlyProperty<unknown>[] = Array.from(requireList('properties', properties), (source) =>
    requireProperty('each of properties', source),
  );
  const all = derived(() => sources.map((source) => source.value) as Values);
  const call = (values: Values): void => listener(...values);
  return stopOnAbort(signal, immediate ? all.subscribe(call) : all.onChange(call));
}
