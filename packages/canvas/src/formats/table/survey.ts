import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { ReadOptions } from '../../read/options.js';
import { type CellKind, classify, type DecimalMark } from './cells.js';
import type { TableRecord } from './records.js';

/** Where a table's numbers are, and how they are written. */
export interface Layout {
  readonly firstLine: number;
  readonly firstColumn: number;
  readonly width: number;
  readonly height: number;
  readonly mark: DecimalMark;
}

const isNumber = (kind: CellKind): boolean => kind !== 'empty' && kind !== 'text';

/** Sees each record once, and works out the layout. */
export class Survey {
  /** The rows from the first with a number to the last, and the cells in each. */
  rows = 0;
  columns = 0;
  private firstLine = 0;
  private header?: string[];
  /** The lines of the rows of empty cells above the numbers, and the count of those below. */
  private emptyAbove: number[] = [];
  private emptyBelow = 0;
  private filled = 0;
  private left = Infinity;
  private right = 0;
  private hasLabels = false;
  /** Whether the first row and column count up from 0 around an empty corner, as pandas writes them. */
  private isIndexed = false;
  private readonly examples: Partial<Record<CellKind, string>> = {};
  private isCommaAmbiguous = false;

  constructor(
    private readonly options: ReadOptions,
    private readonly delimiter: string,
  ) {}

  see({ cells: all, line }: TableRecord): void {
    const cells = all.slice(this.options.skipColumns);
    const kinds = cells.map(classify);
    if (kinds.every((kind) => kind === 'empty')) {
      if (this.rows > 0) this.emptyBelow++;
      else this.emptyAbove.push(line);
      return;
    }
    if (this.rows === 0 && !this.begin(cells, kinds, line)) return;
    if (kinds.slice(this.columns).some((kind) => kind !== 'empty') || cells.length < this.right) {
      throw new FormatError(
        `line ${line} has ${cells.length} cells, but line ${this.firstLine} has ${this.columns}; if the first lines are a title, skipRows passes over them`,
      );
    }
    this.columns = Math.min(this.columns, cells.length);
    if (this.rows > 0) this.isIndexed &&= cells[0] === String(this.rows - 1);
    this.rows += this.emptyBelow + 1;
    this.emptyBelow = 0;
    for (let x = this.hasLabels ? 1 : 0; x < kinds.length; x++) {
      const kind = kinds[x];
      if (kind === 'empty') continue;
      if (kind === 'text') throw this.notANumber(cells[x], x, line);
      this.examples[kind] ??= `${describeValue(cells[x])} on line ${line}`;
      if (kind === 'ambiguous' && cells[x].includes(',')) this.isCommaAmbiguous = true;
      this.filled++;
      this.left = Math.min(this.left, x);
      this.right = Math.max(this.right, x + 1);
    }
  }

  finish(): Layout {
    const { rows, columns, left, right, emptyAbove, firstLine } = this;
    if (this.filled === 0)
      throw new FormatError('there is no row of numbers, and the file is of no other known format');
    const mark = this.options.decimal ?? this.decimalMark();
    const skipped = this.options.skipColumns ?? 0;
    if (this.isIndexed && rows > 1)
      return { firstLine: firstLine + 1, firstColumn: 1, width: columns - 1, height: rows - 1, mark };
    const labels = this.hasLabels ? 1 : 0;
    // Empty rows and columns around a full block are a spreadsheet's margin. Around one with holes they are no-data too.
    if (this.filled === rows * (right - left)) {
      const named = this.header?.findLastIndex((cell) => cell.trim() !== '') ?? -1;
      const end = Math.max(right, Math.min(named + 1, columns));
      return { firstLine, firstColumn: skipped + left, width: end - left, height: rows, mark };
    }
    return {
      firstLine: emptyAbove[0] ?? firstLine,
      firstColumn: skipped + labels,
      width: columns - labels,
      height: emptyAbove.length + rows + this.emptyBelow,
      mark,
    };
  }

  /** Whether the numbers start with this row, which is otherwise a title or a header. */
  private begin(cells: string[], kinds: CellKind[], line: number): boolean {
    const { skipRows, skipColumns } = this.options;
    const numbers = kinds.filter(isNumber).length;
    const words = kinds.filter((kind) => kind === 'text').length;
    const isSentence = this.delimiter === ' ' && kinds[0] === 'text' && words > 1;
    if (skipRows === undefined && (numbers === 0 || isSentence)) {
      this.header = cells;
      this.emptyAbove = [];
      return false;
    }
    this.firstLine = line;
    this.columns = cells.length;
    if (skipColumns === undefined) {
      const isHeaded = this.header?.length === cells.length && cells.length > 1;
      this.hasLabels =
        isHeaded &&
        (kinds[0] === 'text' || (this.header?.[0] === '' && this.header[1] !== '' && kinds[0] !== 'empty'));
      this.isIndexed =
        skipRows === undefined &&
        cells.length > 1 &&
        cells.every((cell, x) => cell === (x === 0 ? '' : String(x - 1)));
    }
    return true;
  }

  private notANumber(cell: string, x: number, line: number): FormatError {
    const column = x + 1 + (this.options.skipColumns ?? 0);
    const advice =
      line === this.firstLine ? '; skipRows passes over a header, and skipColumns over labels' : '';
    return new FormatError(
      `line ${line}, column ${column} holds ${describeValue(cell)}, which is not a number${advice}`,
    );
  }

  private decimalMark(): DecimalMark {
    const { '.': point, ',': comma, ambiguous } = this.examples;
    if (point && comma)
      throw new FormatError(`${point} has a decimal point, but ${comma} has a decimal comma`);
    if (point || !(comma ?? ambiguous)) return '.';
    if (comma) return ',';
    // Semicolons part cells where the comma is the decimal mark, and everything else goes with the point.
    if (this.isCommaAmbiguous === (this.delimiter === ';')) return this.isCommaAmbiguous ? ',' : '.';
    throw new FormatError(
      `${ambiguous} may have a decimal mark or a thousands separator; the decimal option settles it`,
    );
  }
}
