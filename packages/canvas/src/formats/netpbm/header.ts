import { FormatError, type Size } from '@grid/core';
import { latin1 } from '../../io/bytes.js';

export interface Header extends Size {
  /** The character after the P. */
  readonly kind: string;
  readonly channels: number;
  /** In PFM, the scale, whose sign gives the byte order. */
  readonly maxValue: number;
  /** Where the samples start. */
  readonly end: number;
}

export function readHeader(head: Uint8Array): Header {
  const text = latin1(head);
  const kind = text[1];
  if (!/^P[1-7Ff]/.test(text)) throw new FormatError('the signature is missing');
  const header = kind === '7' ? readPamHeader(text) : readFields(text, kind);
  const { maxValue, channels } = header;
  const isValid = /f/i.test(kind)
    ? Math.abs(maxValue) > 0
    : Number.isInteger(maxValue) && maxValue >= 1 && maxValue <= 65_535;
  if (!isValid) throw new FormatError(`the header's maximum or scale of ${maxValue} is not allowed`);
  if (!(channels >= 1)) throw new FormatError('the header lacks a DEPTH of 1 or more');
  return header;
}

function readFields(text: string, kind: string): Header {
  const field = /(?:\s|#[^\r\n]*[\r\n])*([-+.\de]+)(?:#[^\r\n]*)?\s/iy;
  field.lastIndex = 2;
  const next = (name: string): number => {
    const match = field.exec(text);
    if (!match) throw new FormatError(`the header is cut off or damaged where its ${name} should be`);
    return Number(match[1]);
  };
  const [width, height] = [next('width'), next('height')];
  const maxValue = '14'.includes(kind) ? 1 : next('maximum');
  return { kind, width, height, maxValue, channels: '36F'.includes(kind) ? 3 : 1, end: field.lastIndex };
}

function readPamHeader(text: string): Header {
  const last = /^ENDHDR[ \t\r]*\n/m.exec(text);
  if (!last) throw new FormatError('the header is cut off: it has no ENDHDR');
  const lines = text.slice(0, last.index);
  const [width, height, channels, maxValue] = ['WIDTH', 'HEIGHT', 'DEPTH', 'MAXVAL'].map((key) =>
    Number(new RegExp(`^[ \\t]*${key}[ \\t]+(\\d+)`, 'm').exec(lines)?.[1]),
  );
  return { kind: '7', width, height, channels, maxValue, end: last.index + last[0].length };
}
