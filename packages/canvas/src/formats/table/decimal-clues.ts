import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { CellKind, DecimalMark } from './cells.js';

/** What the cells so far say about the decimal mark. */
export class DecimalClues {
  /** The first cell of each kind, with its line. */
  readonly examples: Partial<Record<CellKind, string>> = {};
  private isCommaAmbiguous = false;

  add(cell: string, kind: CellKind, line: number): void {
    if (kind !== 'number') this.examples[kind] ??= `${describeValue(cell)} on line ${line}`;
    if (kind === 'ambiguous' && cell.includes(',')) this.isCommaAmbiguous = true;
  }

  merge(other: DecimalClues): this {
    Object.assign(this.examples, { ...other.examples, ...this.examples });
    this.isCommaAmbiguous ||= other.isCommaAmbiguous;
    return this;
  }

  settle(delimiter: string): DecimalMark {
    const { '.': point, ',': comma, ambiguous } = this.examples;
    if (point && comma)
      throw new FormatError(`${point} has a decimal point, but ${comma} has a decimal comma`);
    if (point || !(comma ?? ambiguous)) return '.';
    if (comma) return ',';
    // Semicolons part cells where the comma is the decimal mark, and everything else goes with the point.
    if (this.isCommaAmbiguous === (delimiter === ';')) return this.isCommaAmbiguous ? ',' : '.';
    throw new FormatError(
      `${ambiguous} may have a decimal mark or a thousands separator; the decimal option settles it`,
    );
  }
}
