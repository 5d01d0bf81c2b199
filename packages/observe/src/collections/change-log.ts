import type { Region, Size } from '@grid/core';
import { addRegion, areaOf, clip, wholeOf } from './regions.js';

/** A reader that is more changes behind than this is told that everything changed. */
const MAX_ENTRIES = 1024;

export interface LogEntry {
  serial: number;
  readonly regions: Region[];
  /** Its batch ended where it began. It matters only to those who looked in the middle. */
  cancelled?: boolean;
}

/** Where a grid changed lately. Readers remember a serial number, and ask what came after it. */
export class ChangeLog {
  serial = 0;
  readonly #entries: LogEntry[] = [];
  #forgotten = 0;

  /** Starts the entry for one change, which may have many regions. */
  open(): LogEntry {
    if (this.#entries.length === MAX_ENTRIES) this.#forgotten = this.#entries.shift()!.serial;
    const entry = { serial: this.serial, regions: [] };
    this.#entries.push(entry);
    return entry;
  }

  add(entry: LogEntry, region: Region): void {
    entry.serial = ++this.serial;
    addRegion(entry.regions, region);
  }

  /** The regions that changed after `from` and up to `to`, merged, on a grid of the present size. */
  between(from: number, to: number, size: Size): Region[] {
    if (from < this.#forgotten) return [wholeOf(size)];
    // Going back means that a batch was cancelled after the reader had looked.
    const last = to < from ? this.serial : to;
    const regions: Region[] = [];
    const entries = this.#entries;
    for (let i = entries.length - 1; i >= 0 && entries[i].serial > from; i--) {
      const entry = entries[i];
      const unseen = entry.cancelled && (entries[i - 1]?.serial ?? this.#forgotten) >= from;
      if (entry.serial > last || unseen) continue;
      for (const region of entry.regions) addRegion(regions, clip(region, size));
    }
    return regions.filter(areaOf).sort((a, b) => a.y - b.y || a.x - b.x);
  }
}
