import type { Unsubscribe } from './resource.js';

/**
 * Turns pushed values into an async iterator. It listens at once, and keeps what is not yet taken.
 * The function that `listen` returns must call `end`.
 */
export function iterate<T>(
  listen: (push: (value: T) => void, end: () => void) => Unsubscribe,
): AsyncIterableIterator<T> {
  const kept: T[] = [];
  const waiting: ((result: IteratorResult<T>) => void)[] = [];
  let ended = false;
  const end = (): void => {
    ended = true;
    for (const resolve of waiting.splice(0)) resolve({ done: true, value: undefined });
  };
  const stop = listen((value) => {
    if (waiting.length > 0) waiting.shift()!({ done: false, value });
    else if (!ended) kept.push(value);
  }, end);
  const next = (): Promise<IteratorResult<T>> =>
    new Promise((resolve) => {
      if (kept.length > 0) resolve({ done: false, value: kept.shift()! });
      else if (ended) resolve({ done: true, value: undefined });
      else waiting.push(resolve);
    });
  return {
    next,
    return() {
      kept.length = 0;
      stop();
      return next();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
