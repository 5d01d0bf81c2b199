import { type ByteSource, PAGE_SIZE } from './byte-source.js';
import { concatenate } from './bytes.js';

/** Keeps the pages that were last used, up to `capacity` bytes. Missing neighbours are fetched in one read. */
export function cachedSource(source: ByteSource, capacity: number): ByteSource {
  // A Map keeps the order of insertion, so its first page is the one unused for longest.
  const pages = new Map<number, Promise<Uint8Array>>();

  function fetchRun(first: number, count: number): Promise<Uint8Array>[] {
    const run = source.read(first * PAGE_SIZE, count * PAGE_SIZE);
    return Array.from({ length: count }, (_, i) => {
      const page = run.then((bytes) => bytes.slice(i * PAGE_SIZE, (i + 1) * PAGE_SIZE));
      page.catch(() => pages.get(first + i) === page && pages.delete(first + i));
      return page;
    });
  }

  return {
    ...source,
    async read(offset, length) {
      if (length > capacity || length === 0) return source.read(offset, length);
      const [first, end] = [Math.floor(offset / PAGE_SIZE), Math.ceil((offset + length) / PAGE_SIZE)];
      const parts: Promise<Uint8Array>[] = [];
      for (let at = first; at < end; at = first + parts.length) {
        let missing = 0;
        while (at + missing < end && !pages.has(at + missing)) missing++;
        const held = pages.get(at);
        for (const page of held ? [held] : fetchRun(at, missing)) parts.push(page);
      }
      for (const [i, page] of parts.entries()) {
        pages.delete(first + i);
        pages.set(first + i, page);
      }
      for (const index of pages.keys()) {
        if (pages.size * PAGE_SIZE <= capacity) break;
        pages.delete(index);
      }
      const start = offset - first * PAGE_SIZE;
      return concatenate(await Promise.all(parts)).subarray(start, start + length);
    },
  };
}
