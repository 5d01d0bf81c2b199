import { tuning } from '../../kernels/tuning.js';
import type { MatrixSize } from '../../kernels/workspace/entries.js';

/**
 * Gives a factorisation one of its factors as its own property, since `postMessage`, `JSON.stringify` and spreading
 * read no other kind. A `lazy` factor is formed when it is first read.
 */
export function defineFactor<K extends string, M>(
  target: Record<K, M>,
  name: K,
  lazy: boolean,
  form: () => M,
): void {
  let factor: M | undefined;
  if (lazy) Object.defineProperty(target, name, { enumerable: true, get: () => (factor ??= form()) });
  else target[name] = form();
}

/** Forming a tiny factor takes less time than defining a getter for it. */
export function isWorthDeferring({ rows, cols }: MatrixSize): boolean {
  return Math.max(rows, cols) > tuning.tinySide;
}
