import { LimitError } from '@grid/core';
import type { Job } from '../read/job.js';
import { textDecoderFor } from './encoding.js';

const READ_BYTES = 1 << 18;

/** What is made of a piece this small is garbage before the collector has to move it. */
const PIECE_BYTES = 1 << 13;

const LONGEST_LINE = 1 << 26;

/**
 * A file's text in pieces, so that it never has to be in memory whole. `wholePart` gives the length of the
 * start of a text that ends on a boundary, such as a line's end; the rest goes into the next piece.
 */
export async function* readText(
  job: Job,
  wholePart: (text: string) => number,
): AsyncGenerator<{ text: string; fraction: number }> {
  const { source, head } = job;
  const decoder = textDecoderFor(head, job.textEncoding);
  let rest = '';
  let bytes = head;
  for (let offset = 0; bytes.length > 0;) {
    // A long line doubles the piece, so that it is searched only a few times. Browsers do not decode from shared memory.
    const piece = bytes.slice(0, Math.max(PIECE_BYTES, rest.length));
    const text = rest + decoder.decode(piece, { stream: true });
    const end = wholePart(text);
    rest = text.slice(end);
    if (rest.length > LONGEST_LINE)
      throw new LimitError(`a line is past the limit of ${LONGEST_LINE} characters`);
    offset += piece.length;
    yield { text: text.slice(0, end), fraction: offset / (source.size ?? offset + 16 * READ_BYTES) };
    bytes =
      piece.length < bytes.length
        ? bytes.subarray(piece.length)
        : await source.read(offset, Math.max(READ_BYTES, rest.length));
  }
  yield { text: rest + decoder.decode(), fraction: 1 };
}
