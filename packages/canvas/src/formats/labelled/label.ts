import { FormatError, type Size } from '@grid/core';
import { describeValue, parseNumber } from '@grid/core/kernel';
import type { SampleType } from '../../binary/samples.js';
import type { Metadata } from '../../read/stored.js';

/** What a `.hdr` says of the bare cells beside it. */
export interface Label extends Metadata, Size {
  readonly bands: number;
  readonly type: SampleType;
  readonly littleEndian: boolean;
  /** `bil`, `bip` or `bsq`: whether the bands alternate by line or by pixel, or follow each other. */
  readonly layout: string;
  /** In bytes: before the cells, of one band's row, of all bands' row, and between bands. */
  readonly skip: number;
  readonly bandRowBytes?: number;
  readonly totalRowBytes?: number;
  readonly bandGap?: number;
}

/** A header's values, by their keys in lower case. */
export class Fields extends Map<string, string> {
  number(key: string): number | undefined {
    const text = this.get(key);
    const value = parseNumber(text?.replace(',', '.') ?? '');
    if (text === undefined || value !== undefined) return value;
    throw new FormatError(`the header's ${key} is ${describeValue(text)}, which is not a number`);
  }

  count(key: string, fallback?: number): number {
    const value = this.number(key) ?? fallback;
    if (value === undefined) throw new FormatError(`the header lacks ${key}`);
    if (Number.isSafeInteger(value) && value >= 0) return value;
    throw new FormatError(`the header's ${key} is ${value}, which is not a count`);
  }
}
