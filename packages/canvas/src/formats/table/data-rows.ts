import { FormatError } from '@grid/core';
import type { ReadTableOptions } from '../../read/table-options.js';
import { findHeading, type Heading } from './heading.js';
import type { TableRecord, Visitor } from './records.js';

/** The heading is judged by this many records. */
const HEADING_RECORDS = 100;

/** A row such as `#1,red` only looks like a comment. */
const mayBeRow = ({ cells }: TableRecord): boolean => cells.length > 1 && /^#\S*$/.test(cells[0]);

type Row = TableRecord & { readonly isComment?: boolean };

/** Hands on the rows of data, once the first records have shown where they start. */
export class DataRows implements Visitor {
  private readonly waiting: Row[] = [];

  constructor(
    private readonly options: ReadTableOptions,
    private readonly visit: (record: TableRecord) => void,
    private heading?: Heading,
  ) {}

  see(record: Row): void {
    if (!this.heading) {
      if (this.waiting.push(record) >= HEADING_RECORDS) this.finish();
      return;
    }
    const { cells, line } = record;
    const width = this.heading.names.length;
    if (line <= this.heading.lastLine || (width > 1 && cells.length === 0)) return;
    // A header may end in delimiters that the rows lack.
    const isShort = cells.length < (this.heading.isNamed.lastIndexOf(true) + 1 || width);
    if ((width > 1 && isShort) || cells.slice(width).some((cell) => cell.trim() !== ''))
      throw new FormatError(
        `line ${line} has ${cells.length} cells, but the table has ${width} columns; see the options delimiter and skipRows`,
      );
    this.visit(record);
  }

  seeComment(record: TableRecord): void {
    if (mayBeRow(record) && record.cells.length === (this.heading?.names.length ?? record.cells.length))
      this.see(this.heading ? record : { ...record, isComment: true });
  }

  finish(): Heading {
    if (this.heading) return this.heading;
    const widths = new Set(
      this.waiting.filter(({ isComment }) => !isComment).map(({ cells }) => cells.length),
    );
    const records = this.waiting.filter(
      ({ cells, isComment }) => !isComment || widths.size === 0 || widths.has(cells.length),
    );
    if (records.length === 0) throw new FormatError('there is no row');
    this.heading = findHeading(records, this.options);
    for (const record of records) this.see(record);
    return this.heading;
  }
}
