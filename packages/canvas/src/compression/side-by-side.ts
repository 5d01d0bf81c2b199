import { threadCount } from '@grid/core';

/** Node runs four of zlib's calls at once, unless it is told otherwise. */
export const MAX_AHEAD = 8;

/**
 * Gives what `start` makes of each item, in order, while the next few are under way. So only a few items are held at a
 * time, and work that leaves the thread, as zlib's does in Node, runs side by side.
 */
export async function* sideBySide<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  start: (item: Item) => Promise<Result>,
  ahead = Math.min(MAX_AHEAD, 2 * threadCount() - 1),
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  for await (const item of items) {
    const result = start(item);
    // Its failure is reported when its turn comes, or never if an earlier one fails.
    result.catch(() => {});
    if (running.push(result) >= ahead) yield await running.splice(0, 1)[0];
  }
  for (const result of running) yield await result;
}
