import type { Grid } from '@grid/core';
import { concatenate, utf8 } from '../io/bytes.js';

/** Encodes line by line, since a large grid's text is longer than a string may be. */
export function printRows(
  { width, height, data }: Grid,
  preface: string,
  printRow: (values: number[]) => string,
): Uint8Array<ArrayBuffer> {
  const lines = [utf8(preface)];
  for (let y = 0; y < height; y++)
    lines.push(utf8(`${printRow(Array.from(data.subarray(y * width, (y + 1) * width)))}\n`));
  return concatenate(lines);
}
