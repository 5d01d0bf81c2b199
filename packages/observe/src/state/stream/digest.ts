import { ValidationError } from '@grid/core';
import { type Directory, showId } from '../elements/directory.js';
import { attempt, isRecord, own } from '../json.js';
import { collect } from '../saving/save.js';

type Digest = Readonly<Record<string, string>>;

function withSortedKeys(_: string, value: unknown): unknown {
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

/** 64-bit FNV-1a over UTF-16 code units, in two halves. Recordings store it, so it must never change. */
function hash(text: string): string {
  let [high, low] = [0xcbf29ce4 | 0, 0x84222325 | 0];
  for (let i = 0; i < text.length; i++) {
    low ^= text.charCodeAt(i);
    // The prime is 2⁴⁰ + 0x1b3.
    const carry = (((low & 0xffff) * 0x1b3) >>> 16) + (low >>> 16) * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (low << 8) + (carry >>> 16)) | 0;
    low = Math.imul(low, 0x1b3);
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}

/** A hash of the state of each element that can be saved just now. */
export function digestOf(directory: Directory): Digest {
  return collect(directory.elements.values(), (element) =>
    element.saved ? attempt(() => hash(JSON.stringify(element.save!(directory), withSortedKeys))) : undefined,
  ) as Digest;
}

export function requireDigest(directory: Directory, expected: Digest): void {
  const found = digestOf(directory);
  const drifted = Object.keys(expected).find((id) => own(found, id) !== expected[id]);
  if (drifted === undefined) return;
  throw new ValidationError(
    `${showId(drifted)} is not as the recorded run left it; something that is not recorded must have changed it`,
  );
}
