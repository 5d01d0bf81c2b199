import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { HeightBuffer, textMarker } from '../../raster/height-buffer.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { textDecoderFor } from '../../text/encoding.js';
import { parsePlain } from '../../text/numbers.js';
import { readText } from '../../text/read-text.js';
import type { Header } from './header.js';

const isBlank = (code: number): boolean => code <= 32 || code === 0xa0;

/** A word's number, NaN for no-data, and `undefined` for anything else. */
type Parse = (word: string) => number | undefined;

export const headText = ({ head }: Job): string => textDecoderFor(head).decode(head.slice());

/** The numbers that follow a text grid's header, with blanks of any kind between them. */
export async function readCells(job: Job, header: Header, parse: Parse): Promise<Stored> {
  const { width, height } = header;
  job.admit(header);
  const cutOff = (held: string): FormatError =>
    new FormatError(`the cells are cut off: ${width}×${height} are declared, but there ${held}`);
  const { size = Infinity } = job.source;
  if (2 * width * height > size) throw cutOff(`are only ${size} bytes`);

  const noData = job.options.noData ?? header.noData;
  const heights = new HeightBuffer(header, textMarker(noData));
  let count = 0;
  let skip = header.end;
  for await (const { text } of readText(job, wholeWords)) {
    count = readWords(text.slice(skip), heights, count, header, parse);
    skip = Math.max(0, skip - text.length);
    await job.advance(count / (width * height));
  }
  if (count < width * height) throw cutOff(`are ${count}`);
  return { grid: heights.toGrid(), noData, applied: { noData: true } };
}

function wholeWords(text: string): number {
  let end = text.length;
  while (end > 0 && !isBlank(text.charCodeAt(end - 1))) end--;
  return end;
}

/** Stores the text's numbers from cell `count` on, and gives the new count. */
function readWords(
  text: string,
  heights: HeightBuffer,
  count: number,
  { width, height }: Header,
  parse: Parse,
): number {
  for (let at = 0; at < text.length; at++) {
    if (isBlank(text.charCodeAt(at))) continue;
    const start = at;
    while (at < text.length && !isBlank(text.charCodeAt(at))) at++;
    if (count === width * height)
      throw new FormatError(
        `${describeValue(text.slice(start, at))} follows the ${width}×${height} cells that are declared`,
      );
    const plain = parsePlain(text, start, at);
    const value = Number.isNaN(plain) ? parse(text.slice(start, at)) : plain;
    if (value === undefined) {
      throw new FormatError(
        `cell (${count % width}, ${Math.floor(count / width)}) is ${describeValue(text.slice(start, at))}, which is not a number`,
      );
    }
    heights.set(count++, value);
  }
  return count;
}
