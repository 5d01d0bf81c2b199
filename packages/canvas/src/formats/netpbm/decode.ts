import { FormatError, Grid, type NumericArray } from '@grid/core';
import { copySamples, unpackBits } from '../../binary/samples.js';
import { latin1, utf8 } from '../../io/bytes.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { textDecoderFor } from '../../text/encoding.js';
import { type Header, readHeader } from './header.js';

const [LINE_FEED, RETURN, HASH] = [10, 13, 35];

export async function decode(job: Job): Promise<Stored> {
  // An editor may have saved a plain file with a byte-order mark or a blank line first, or in UTF-16.
  const isResaved = !/^P[^\0]/.test(latin1(job.head, 0, 2));
  const asAscii = (bytes: Uint8Array): Uint8Array =>
    isResaved ? utf8(textDecoderFor(job.head).decode(bytes.slice()).trimStart()) : bytes;
  const header = readHeader(asAscii(job.head));
  const { kind, width, height, channels, maxValue } = header;
  job.admit(header, channels);
  const bytes = asAscii(await job.readAll());
  const count = width * height * channels;
  const body = (length: number): Uint8Array => {
    // A header written on Windows ends in two characters where the format has one.
    const { end } = header;
    const start =
      bytes[end - 1] === RETURN && bytes[end] === LINE_FEED && bytes.length > end + length ? end + 1 : end;
    if (start + length > bytes.length)
      throw new FormatError(
        `the samples are cut off: ${length} bytes are due, but there are ${bytes.length - start}`,
      );
    return bytes.subarray(start, start + length);
  };
  const wrap = (data: NumericArray): Grid => Grid.wrap({ width, height, channels, data });

  // PFM's rows run from the bottom up.
  if (/f/i.test(kind))
    return { grid: wrap(copySamples(body(4 * count), 'f4', maxValue < 0)), orientation: 4 };
  let data;
  if (kind <= '3') {
    body(count);
    data = await readPlain(bytes, header, job);
  } else if (kind === '4') {
    unpackBits(body(Math.ceil(width / 8) * height), 1, width, (data = new Uint8Array(count)));
  } else {
    data = maxValue > 255 ? copySamples(body(2 * count), 'u2', false) : copySamples(body(count), 'u1', false);
    if (maxValue !== 255 && maxValue !== 65_535) for (const sample of data) requireSample(sample, maxValue);
  }
  return { grid: wrap(data), maxValue, inverted: kind === '1' || kind === '4' };
}

function requireSample(sample: number, maxValue: number): number {
  if (sample <= maxValue) return sample;
  throw new FormatError(`a sample of ${sample} is above the declared maximum of ${maxValue}`);
}

async function readPlain(
  bytes: Uint8Array,
  { kind, width, height, channels, maxValue, end }: Header,
  job: Job,
): Promise<NumericArray> {
  const data = new (maxValue > 255 ? Uint16Array : Uint8Array)(width * height * channels);
  const isDigit = (byte: number): boolean => byte >= 48 && byte <= 57;
  let at = end;
  const next = (): number => {
    for (let inComment = false; inComment || !isDigit(bytes[at]); at++) {
      if (at >= bytes.length) throw new FormatError(`the samples are cut off: ${data.length} are due`);
      inComment = bytes[at] === HASH || (inComment && bytes[at] !== LINE_FEED && bytes[at] !== RETURN);
      if (!inComment && bytes[at] > 32) throw new FormatError(`byte ${at} is neither a digit nor a blank`);
    }
    let sample = bytes[at++] - 48;
    // A bitmap's digits need nothing between them.
    while (kind !== '1' && isDigit(bytes[at])) sample = 10 * sample + bytes[at++] - 48;
    return requireSample(sample, maxValue);
  };
  for (let i = 0; i < data.length; i++) {
    data[i] = next();
    if ((i & 0xffff) === 0xffff) await job.advance(i / data.length);
  }
  return data;
}
