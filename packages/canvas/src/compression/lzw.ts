import { FormatError } from '@grid/core';

const CLEAR = 256;
const END = 257;
const CODES = 4096;

// A code's string is always somewhere in the output already, so the table holds only its place.
const starts = new Uint32Array(CODES);
const lengths = new Uint32Array(CODES);

/** TIFF's LZW: the highest bit first, and codes that widen one step early. Gives at most `limit` bytes. */
export function decodeLzw(bytes: Uint8Array, limit: number): Uint8Array {
  if (bytes[0] === 0 && bytes[1] & 1)
    throw new FormatError('the LZW compression of before TIFF 6 is not supported');
  const out = new Uint8Array(limit);
  let filled = 0,
    at = 0,
    held = 0,
    count = 0,
    width = 9,
    next = END + 1,
    lastLength = 0;
  while (filled < limit) {
    for (; count < width && at < bytes.length; count += 8) held = ((held << 8) | bytes[at++]) & 0xffffff;
    if (count < width) break;
    const code = (held >> (count -= width)) & ((1 << width) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      width = 9;
      next = END + 1;
      lastLength = 0;
      continue;
    }
    if (lastLength > 0 && next < CODES) {
      starts[next] = filled - lastLength;
      lengths[next++] = lastLength + 1;
      if (next === (1 << width) - 1 && width < 12) width++;
    }
    if (code < CLEAR) {
      out[filled++] = code;
      lastLength = 1;
    } else {
      if (code >= next)
        throw new FormatError(`the LZW data is damaged: code ${code} is used before it is defined`);
      lastLength = lengths[code];
      for (let from = starts[code], end = Math.min(limit, filled + lastLength); filled < end;)
        out[filled++] = out[from++];
    }
  }
  return out.subarray(0, filled);
}
