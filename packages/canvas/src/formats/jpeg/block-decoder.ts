import { FormatError } from '@grid/core';
import type { BitReader, HuffmanTable } from './bit-reader.js';
import { ZIGZAG } from './dct.js';

/** Which coefficients a scan carries, and the lowest of their bits. */
export interface Band {
  readonly first: number;
  readonly last: number;
  readonly shift: number;
  readonly isRefinement: boolean;
}

const damaged = (): FormatError => new FormatError('the pixels are damaged: a block overflows');

/** Decodes one component's blocks within a scan, by annexes F and G of ITU-T T.81. */
export class BlockDecoder {
  private prediction = 0;
  /** How many more blocks have nothing new in this band. */
  private emptyRun = 0;

  constructor(
    private readonly reader: BitReader,
    private readonly band: Band,
    private readonly dcTable: HuffmanTable,
    private readonly acTable: HuffmanTable,
    private readonly blocks: Int16Array,
  ) {}

  reset(): void {
    this.prediction = this.emptyRun = 0;
  }

  decode(at: number): void {
    const { first, last, shift, isRefinement } = this.band;
    if (first === 0) {
      if (isRefinement) this.blocks[at] |= this.reader.bits(1) << shift;
      else this.readDc(at);
    }
    if (last === 0) return;
    if (isRefinement) this.refineAc(at);
    else if (this.emptyRun > 0) this.emptyRun--;
    else this.readAc(at);
  }

  private readDc(at: number): void {
    const length = this.reader.symbol(this.dcTable);
    if (length > 15) throw damaged();
    if (length > 0) this.prediction += this.reader.signed(length);
    this.blocks[at] = this.prediction << this.band.shift;
  }

  private readAc(at: number): void {
    const { reader, acTable, blocks } = this;
    const { first, last, shift } = this.band;
    for (let k = first || 1; k <= last; k++) {
      const symbol = reader.symbol(acTable);
      const zeros = symbol >> 4;
      const length = symbol & 15;
      if (length === 0 && zeros < 15) {
        if (first > 0) this.emptyRun = (1 << zeros) + reader.bits(zeros) - 1;
        return;
      }
      k += zeros;
      if (length === 0) continue;
      if (k > last) throw damaged();
      blocks[at + ZIGZAG[k]] = reader.signed(length) << shift;
    }
  }

  private refineAc(at: number): void {
    const { reader, acTable } = this;
    const { first, last, shift } = this.band;
    let k = first;
    for (; this.emptyRun === 0 && k <= last; k++) {
      const symbol = reader.symbol(acTable);
      const zeros = symbol >> 4;
      const isNew = (symbol & 15) !== 0;
      if (!isNew && zeros < 15) {
        this.emptyRun = (1 << zeros) + reader.bits(zeros);
        break;
      }
      const value = isNew ? (2 * reader.bits(1) - 1) << shift : 0;
      k = this.passZeros(at, k, zeros);
      if (k <= last) this.blocks[at + ZIGZAG[k]] = value;
      else if (isNew) throw damaged();
    }
    if (this.emptyRun > 0) {
      this.passZeros(at, k, 64);
      this.emptyRun--;
    }
  }

  /** Moves over this many zeros to the next one. Each other coefficient on the way gains a bit. */
  private passZeros(at: number, k: number, zeros: number): number {
    const { reader, blocks } = this;
    const { last, shift } = this.band;
    for (; k <= last; k++) {
      const place = at + ZIGZAG[k];
      const value = blocks[place];
      if (value !== 0) blocks[place] = value + ((reader.bits(1) * ((value >> 31) | 1)) << shift);
      else if (zeros-- === 0) break;
    }
    return k;
  }
}
