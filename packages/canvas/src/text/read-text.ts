import { LimitError } from '@grid/core';
import type { Job } from '../read/job.js';
import { textDecoderFor } from './encoding.js';

const PIECE = 1 << 16;
const LONGEST_UNIT = 1 << 26;

/**
 * A file's text in pieces, so that it never has to be in memory whole. `wholePart` gives the length of the
 * start of a text that ends on a boundary, such as a line's end; the rest goes into the next piece.
 */
export async function* readText(
  job: Job,
  wholePart: (text: string) => number,
): AsyncGenerator<{ text: string; fraction: number }> {
  const { source, head } = job;
  const decoder = textDecoderFor(head);
  let rest = '';
  for (let offset = 0; ;) {
    const length = Math.max(PIECE, rest.length);
    const bytes = await source.read(offset, length);
    const isLast = bytes.length < length;
    // Browsers do not decode from shared memory.
    const text =
      rest + decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes : bytes.slice(), { stream: !isLast });
    offset += bytes.length;
    const end = isLast ? text.length : wholePart(text);
    rest = text.slice(end);
    if (rest.length > LONGEST_UNIT)
      throw new LimitError(`a line is past the limit of ${LONGEST_UNIT} characters`);
    yield { text: text.slice(0, end), fraction: offset / (source.size ?? offset + 64 * PIECE) };
    if (isLast) return;
  }
}
