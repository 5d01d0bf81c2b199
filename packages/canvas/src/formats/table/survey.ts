import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { ReadOptions } from '../../read/options.js';
import { type CellKind, classify, type DecimalMark, isNumber } from './cells.js';
import { DecimalClues } from './decimal-clues.js';
import type { PlainRow } from './plain-row.js';
import type { TableRecord, Visitor } from './records.js';

/** Where a table's numbers are, and how they are written. */
export interface Layout {
  readonly firstLine: number;
  readonly firstColumn: number;
  readonly width: number;
  readonly height: number;
  readonly mark: DecimalMark;
  /** Whether the file has just one column. */
  readonly isSingle?: boolean;
}

/** Sees each record once, and works out the layout. */
export class Survey implements Visitor {
  /** From the first row with a number to the last. */
  rows = 0;
  /** The numbers so far. */
  filled = 0;
  private columns = 0;
  private firstLine = 0;
  /** The last row of words above the numbers. */
  header?: string[];
  /** A row above the numbers that starts with a word, yet has a number. It is a title only if its length differs. */
  private doubtful?: TableRecord;
  /** The lines of the rows of empty cells above the numbers, and the count of those below. */
  private emptyAbove: number[] = [];
  private emptyBelow = 0;
  private filledByColumn: number[] = [];
  private filledInFirstRow = 0;
  private filledInLastRow = 0;
  /** The columns from `left` up to `right` have numbers. */
  private left = Infinity;
  private right = 0;
  /** What the first column is, if not numbers: words, or an index under an empty corner. */
  private labels?: { readonly firstWord?: string };
  /** Whether the first row and column count up from 0 around an empty corner, as pandas writes them. */
  private isIndexed = false;
  private readonly clues = new DecimalClues();
  /** The lines of just `""` above the numbers. */
  private loneAbove: number[] = [];

  constructor(
    private readonly options: ReadOptions,
    private readonly delimiter: string,
  ) {}

  see({ cells: all, line }: TableRecord): void {
    if (all.length === 0) {
      if (this.rows === 0) this.loneAbove.push(line);
      else if (this.isSingle) this.addRow(0);
      return;
    }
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
    // A column that goes on in numbers was no column of labels, but has a slip in its first cell.
    if (this.labels?.firstWord && isNumber(kinds[0]))
      throw this.notANumber(this.labels.firstWord, 0, this.firstLine);
    this.columns = Math.min(this.columns, cells.length);
    if (this.rows > 0) this.isIndexed &&= cells[0] === String(this.rows - 1);
    this.addRow(this.countNumbers(cells, kinds, line));
  }

  private get isSingle(): boolean {
    return this.columns === 1 && !this.options.skipColumns;
  }

  /** Takes the row where it can tell nothing new but that the table goes on. */
  seePlain({ count, mark }: PlainRow): boolean {
    const isAlike =
      count === this.columns && this.left === 0 && this.right === count && !this.options.skipColumns;
    if (!isAlike || this.isIndexed || (mark && !this.clues.examples[mark])) return false;
    for (let x = 0; x < count; x++) this.filledByColumn[x]++;
    this.addRow(count);
    return true;
  }

  finish(): Layout {
    const { rows, columns, left, right, firstLine, header, filledByColumn } = this;
    const { decimal, skipColumns = 0, emptyEdges } = this.options;
    if (this.filled === 0 && this.doubtful)
      throw this.notANumber(this.doubtful.cells[0], 0, this.doubtful.line);
    if (this.filled === 0)
      throw new FormatError('there is no row of numbers, and the file is of no other known format');
    const mark = decimal ?? this.clues.settle(this.delimiter);
    if (this.isIndexed && rows > 1)
      return { firstLine: firstLine + 1, firstColumn: 1, width: columns - 1, height: rows - 1, mark };

    // Empty cells beside a full row or column are a spreadsheet's margin. Beside one with holes they are more holes.
    const keeps = (filled: number, length: number): boolean =>
      emptyEdges ? emptyEdges === 'keep' : filled < length;
    const { isSingle } = this;
    const above = isSingle
      ? this.loneAbove
      : keeps(this.filledInFirstRow, right - left)
        ? this.emptyAbove
        : [];
    const below = keeps(this.filledInLastRow, right - left) ? this.emptyBelow : 0;
    // A header that names every column with numbers also says which others there are.
    const isHeaded =
      emptyEdges === undefined &&
      header?.slice(left, right).filter((name) => name.trim()).length === right - left &&
      right - left > 1;
    const first = this.labels ? 1 : 0;
    const isNamed = (name: string, x: number): boolean => x >= first && x < columns && name.trim() !== '';
    const start = isHeaded ? header.findIndex(isNamed) : keeps(filledByColumn[left], rows) ? first : left;
    const end = isHeaded
      ? header.findLastIndex(isNamed) + 1
      : keeps(filledByColumn[right - 1], rows)
        ? columns
        : right;
    return {
      firstLine: above[0] ?? firstLine,
      firstColumn: skipColumns + start,
      width: end - start,
      height: above.length + rows + below,
      mark,
      isSingle,
    };
  }

  /** Whether the numbers start with this row, which is otherwise a title or a header. */
  private begin(cells: string[], kinds: CellKind[], line: number): boolean {
    const { header } = this;
    const { skipRows, skipColumns } = this.options;
    const hasLabel = skipColumns === undefined && header?.length === cells.length && cells.length > 1;
    if (skipRows === undefined) {
      // Dashes under a header are its rule, or its units.
      if (header && cells.every((cell) => /^\s*-*\s*$/.test(cell))) return false;
      const isSentence = this.delimiter === ' ' && kinds[0] === 'text' && kinds.lastIndexOf('text') > 0;
      const isTitle = isSentence || !kinds.some(isNumber);
      if (isTitle || (kinds[0] === 'text' && !hasLabel)) {
        if (isTitle) this.header = cells;
        else this.requireOtherLength(cells);
        this.doubtful = isTitle ? undefined : { cells, line };
        this.emptyAbove = [];
        this.loneAbove = [];
        return false;
      }
    }
    this.requireOtherLength(cells);
    this.firstLine = line;
    this.columns = cells.length;
    this.filledByColumn = cells.map(() => 0);
    if (skipColumns !== undefined || cells.length < 2) return true;
    if (hasLabel) {
      if (header[0] === '' && header[1] !== '' && kinds[0] !== 'empty') this.labels = {};
      else if (kinds[0] === 'text') this.labels = { firstWord: cells[0] };
    }
    this.isIndexed =
      skipRows === undefined && cells.every((cell, x) => cell === (x === 0 ? '' : String(x - 1)));
    return true;
  }

  private addRow(filled: number): void {
    if (this.rows === 0) this.filledInFirstRow = filled;
    this.filledInLastRow = filled;
    this.filled += filled;
    this.rows += this.emptyBelow + 1;
    this.emptyBelow = 0;
  }

  private requireOtherLength(cells: string[]): void {
    const { doubtful } = this;
    if (doubtful?.cells.length === cells.length) throw this.notANumber(doubtful.cells[0], 0, doubtful.line);
  }

  private countNumbers(cells: string[], kinds: CellKind[], line: number): number {
    let count = 0;
    for (let x = this.labels ? 1 : 0; x < kinds.length; x++) {
      const kind = kinds[x];
      if (kind === 'empty') continue;
      if (kind === 'text') throw this.notANumber(cells[x], x, line);
      this.clues.add(cells[x], kind, line);
      count++;
      this.filledByColumn[x]++;
      if (x < this.left) this.left = x;
      if (x >= this.right) this.right = x + 1;
    }
    return count;
  }

  private notANumber(cell: string, x: number, line: number): FormatError {
    const column = x + 1 + (this.options.skipColumns ?? 0);
    const advice =
      line === this.firstLine || this.firstLine === 0
        ? '; skipRows passes over a header, skipColumns over labels, and readTable reads both'
        : '';
    return new FormatError(
      `line ${line}, column ${column} holds ${describeValue(cell)}, which is not a number${advice}`,
    );
  }
}
