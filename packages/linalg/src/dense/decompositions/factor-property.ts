import { tuning } from '../../kernels/tuning.js';
import type { MatrixSize } from '../../kernels/workspace/entries.js';

/** Where a factorisation keeps, for each lazy factor, the function that gives it. */
const FORMS = Symbol('forms');

interface WithForms {
  [FORMS]?: Record<string, () => unknown>;
}

/** One getter for each name. With a getter of its own, V8 would keep each object as a slow dictionary. */
const getters: Partial<Record<string, PropertyDescriptor>> = {};

/**
 * Gives a factorisation one of its factors as its own property, since `postMessage`, `JSON.stringify` and spreading
 * read no other kind. A `lazy` factor is formed when it is first read.
 */
export function defineFactor<K extends string, M>(
  target: Record<K, M> & WithForms,
  name: K,
  lazy: boolean,
  form: () => M,
): void {
  if (!lazy) return void ((target as Record<K, M>)[name] = form());
  let factor: M | undefined;
  if (!target[FORMS]) Object.defineProperty(target, FORMS, { value: {}, writable: true });
  target[FORMS]![name] = () => (factor ??= form());
  getters[name] ??= {
    enumerable: true,
    get(this: WithForms) {
      return this[FORMS]![name]();
    },
  };
  Object.defineProperty(target, name, getters[name]);
}

/** Forming a tiny factor takes less time than defining a getter for it. */
export function isWorthDeferring({ rows, cols }: MatrixSize): boolean {
  return Math.max(rows, cols) > tuning.tinySide;
}
