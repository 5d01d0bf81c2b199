import { FormatError } from '@grid/core';

const LOOKUP_BITS = 9;

export interface HuffmanTable {
  /** Length · 256 + symbol for each start of a short code, and 0 for that of a long one. */
  readonly lookup: Uint16Array;
  /** For each length: the code after its last one, and what turns a code into an index of `symbols`. */
  readonly ends: Int32Array;
  readonly shifts: Int32Array;
  readonly symbols: Uint8Array;
}

/** `counts` holds the number of codes of each length from 1 to 16. */
export function huffmanTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const table = {
    lookup: new Uint16Array(1 << LOOKUP_BITS),
    ends: new Int32Array(17),
    shifts: new Int32Array(17),
    symbols,
  };
  for (let length = 1, code = 0, index = 0; length <= 16; length++, code *= 2) {
    table.shifts[length] = index - code;
    for (let i = 0; i < counts[length - 1]; i++, code++, index++) {
      const spare = LOOKUP_BITS - length;
      if (spare >= 0) table.lookup.fill(256 * length + symbols[index], code << spare, (code + 1) << spare);
    }
    if (code > 1 << length) throw new FormatError('a Huffman table is damaged');
    table.ends[length] = code;
  }
  return table;
}

/** Reads entropy-coded data up to the next marker, and zeros from there on. */
export class BitReader {
  private held = 0;
  private count = 0;
  private padding = 0;

  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
  ) {}

  /** Whether bits were used that the file does not have. */
  get isOverrun(): boolean {
    return this.padding > this.count;
  }

  bits(length: number): number {
    if (this.count < length) this.fill();
    return (this.held >> (this.count -= length)) & ((1 << length) - 1);
  }

  /** A coefficient of this many bits, whose lower half stands for the negative values. */
  signed(length: number): number {
    const value = this.bits(length);
    return value + (((value - (1 << (length - 1))) >> 31) & (1 - (1 << length)));
  }

  symbol(table: HuffmanTable): number {
    if (this.count < 16) this.fill();
    const entry = table.lookup[(this.held >> (this.count - LOOKUP_BITS)) & ((1 << LOOKUP_BITS) - 1)];
    if (entry === 0) return this.longSymbol(table);
    this.count -= entry >> 8;
    return entry & 255;
  }

  /** Moves past the restart marker that must come next. */
  restart(index: number): void {
    const at = findMarker(this.bytes, this.at);
    if (this.isOverrun || this.bytes[at + 1] !== 0xd0 + (index & 7)) {
      throw new FormatError('the pixels are cut off or damaged: a restart marker is out of place');
    }
    this.at = at + 2;
    this.count = this.padding = 0;
  }

  private longSymbol({ ends, shifts, symbols }: HuffmanTable): number {
    for (let length = LOOKUP_BITS + 1; length <= 16; length++) {
      const code = (this.held >> (this.count - length)) & ((1 << length) - 1);
      if (code >= ends[length]) continue;
      this.count -= length;
      return symbols[code + shifts[length]];
    }
    throw new FormatError('the pixels are damaged: a code is in no Huffman table');
  }

  private fill(): void {
    const { bytes } = this;
    let { held, count, at } = this;
    for (; count <= 22; count += 8) {
      let byte = 0;
      if (at < bytes.length && bytes[at] !== 255) {
        byte = bytes[at++];
      } else if (at + 1 < bytes.length && bytes[at + 1] === 0) {
        byte = 255;
        at += 2;
      } else {
        this.padding += 8;
      }
      held = ((held & 0x3fffff) << 8) | byte;
    }
    this.held = held;
    this.count = count;
    this.at = at;
  }
}

/** The place of the next marker, past any stray or fill bytes, or else the end of the file. */
export function findMarker(bytes: Uint8Array, from: number): number {
  for (let at = from; at + 1 < bytes.length; at++) {
    if (bytes[at] === 255 && bytes[at + 1] !== 0 && bytes[at + 1] !== 255) return at;
  }
  return bytes.length;
}
