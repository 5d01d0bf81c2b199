import { describeValue } from '../errors/checks.js';
import { FormatError, ValidationError } from '../errors/errors.js';

/** Text as it is, or from bytes in UTF-8, or in UTF-16 with a byte-order mark. The mark is dropped. */
export function decodeText(input: string | Uint8Array): string {
  if (typeof input === 'string') return input.replace(/^\uFEFF/, '');
  if (!ArrayBuffer.isView(input))
    throw new ValidationError(`expected text or bytes, not ${describeValue(input)}`);
  const mark = (input[0] << 8) | input[1];
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(input);
  } catch (cause) {
    throw new FormatError(
      `the bytes are not ${encoding}; decode them with a TextDecoder for their encoding`,
      { cause },
    );
  }
  if (text.includes('\0'))
    throw new FormatError('the bytes are binary, or UTF-16 without a byte-order mark; decode them first');
  return text;
}

export function characters(text: string): string[] {
  // Beyond Latin, what reads as one character can be several code points.
  return /[\u0300-\uffff]/.test(text)
    ? Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
    : Array.from(text);
}
