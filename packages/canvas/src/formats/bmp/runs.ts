import { FormatError, type Grid } from '@grid/core';

const [END_OF_LINE, END_OF_PICTURE, JUMP] = [0, 1, 2];

/** Run-length coded indices of 4 or 8 bits, in the file's order of rows. */
export function decodeRuns(bytes: Uint8Array, bits: number, { width, height, data }: Grid): void {
  let x = 0,
    y = 0;
  const put = (byte: number, i: number): void => {
    if (x < width) data[y * width + x++] = bits === 8 ? byte : i % 2 ? byte & 15 : byte >> 4;
  };
  for (let at = 0; y < height - 1 || (y < height && x < width);) {
    const [count, code] = [bytes[at++], bytes[at++]];
    const extra = count > 0 || code < JUMP ? 0 : code === JUMP ? 2 : 2 * Math.ceil((code * bits) / 16);
    if (!(at + extra <= bytes.length))
      throw new FormatError(`the pixels are cut off after ${y} of ${height} rows`);
    if (count > 0) for (let i = 0; i < count; i++) put(code, i);
    else if (code === END_OF_PICTURE) return;
    else if (code === END_OF_LINE) [x, y] = [0, y + 1];
    else if (code === JUMP) [x, y] = [x + bytes[at], y + bytes[at + 1]];
    else for (let i = 0; i < code; i++) put(bytes[at + ((i * bits) >> 3)], i);
    at += extra;
  }
}
