import { FormatError, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Fortran writes D for E, and drops the letter to make room for a third digit. */
const FORTRAN = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:d([+-]?\d+)|([+-]\d{3}))$/i;

function decode(input: string | Uint8Array): string {
  if (typeof input === 'string') return input;
  if (!ArrayBuffer.isView(input))
    throw new ValidationError(`expected text or bytes, not ${describeValue(input)}`);
  if (input[0] === 0x1f && input[1] === 0x8b)
    throw new FormatError('the Matrix Market file is gzipped; unpack it first');
  const [first, second] = input;
  const encoding =
    first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(input);
}

/** Reads a text a line at a time, and knows which line an error is about. */
export class Lines {
  readonly #text: string;
  readonly #pattern = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  #number = 0;

  constructor(input: string | Uint8Array) {
    this.#text = decode(input);
  }

  /** The words of the next line that has any. `trim` also takes a byte-order mark. */
  next(): string[] | undefined {
    while (this.#pattern.lastIndex < this.#text.length) {
      const line = this.#pattern.exec(this.#text)?.[1].trim();
      this.#number++;
      if (line) return line.split(/\s+/);
    }
    return undefined;
  }

  /** Like `next`, without comments. */
  nextData(): string[] | undefined {
    for (let words = this.next(); words; words = this.next()) {
      const comment = words.findIndex((word) => word.startsWith('%'));
      if (comment !== 0) return comment < 0 ? words : words.slice(0, comment);
    }
    return undefined;
  }

  fail(cause: string): never {
    throw new FormatError(`Matrix Market, line ${Math.max(1, this.#number)}: ${cause}`);
  }

  number(word: string): number {
    if (DECIMAL.test(word)) return Number(word);
    const fortran = FORTRAN.exec(word);
    if (fortran) return Number(`${fortran[1]}e${fortran[2] ?? fortran[3]}`);
    if (/^[+-]?inf(inity)?$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
    return /^[+-]?nan$/i.test(word) ? NaN : this.fail(`${describeValue(word)} is not a number`);
  }

  wholeNumber(word: string, name: string, least: number, most = Infinity): number {
    const value = this.number(word);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    return this.fail(
      `${name} must be a whole number from ${least}${most < Infinity ? ` to ${most}` : ' up'}, not ${value}`,
    );
  }
}
