import type { Unsubscribe } from './resource.js';

/** Turns pushed values into an async iterator. It listens at once, and keeps what is not yet taken. */
export function iterate<T>(
  listen: (push: (value: T) => void, end: () => void) => Unsubscribe,
): AsyncIterableIterator<T> {
  const kept: T[] = [];
  const waiting: ((result: IteratorResult<T>) => void)[] = [];
  const finished = { done: true, value: undefined } as const;
  let ended = false;
  const end = (): void => {
    ended = true;
    for (const resolve of waiting.splice(0)) resolve(finished);
  };
  const stop = listen((value) => {
    if (waiting.length > 0) waiting.shift()!({ done: false, value });
    else if (!ended) kept.push(value);
  }, end);
  return {
    next: () =>
      new Promise((resolve) => {
        if (kept.length > 0) resolve({ done: false, value: kept.shift()! });
        else if (ended) resolve(finished);
        else waiting.push(resolve);
      }),
    return() {
      kept.length = 0;
      stop();
      end();
      return Promise.resolve(finished);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
