import { FormatError } from '@grid/core';
import { startsWithSpreadsheetError } from '@grid/core/kernel';
import papa from 'papaparse';
import type { Job } from '../../read/job.js';
import { readText } from '../../text/read-text.js';
import { PlainRow } from './plain-row.js';

/** A row of a table that is neither blank nor a comment. */
export interface TableRecord {
  /** None for a line of just `""`: an empty cell in a table of one column, and a blank line in any other. */
  readonly cells: string[];
  /** Counted from 1, as a spreadsheet counts its rows. */
  readonly line: number;
}

/** Starts with "#", and is not a spreadsheet's error value; or is Excel's note of the delimiter. */
export const isComment = (line: string): boolean =>
  /^\s*(#|%\s|"?sep=)/.test(line) && !startsWithSpreadsheetError(line);

/** Stands for a line of just `""`, which the parser would take for a blank one. No text holds it by then. */
const LONE_EMPTY_CELL = '\x1a';

/** A quoted cell. A quote elsewhere, as after inches, opens none. */
const QUOTED = /(?<![^\s,;|])"[^"]*(?:""[^"]*)*("|$)/g;

/** Keeps a quote in a comment from opening a cell. */
const withPlainComments = (text: string): string =>
  text.replace(/^#[ \t].*/gm, (comment) => comment.replaceAll('"', "'"));

export const withoutQuoted = (text: string): string =>
  withPlainComments(text).replace(QUOTED, (cell) => 'q'.repeat(cell.length));

export const withPlainLineEnds = (text: string): string =>
  text.replace(/\r+\n?/g, '\n').replaceAll('\x1a', '');

const markLoneEmptyCells = (lines: string): string =>
  /^""$/m.test(lines)
    ? lines.replace(QUOTED, (cell, _end, at: number) =>
        cell === '""' && (lines[at - 1] ?? '\n') + (lines[at + 2] ?? '\n') === '\n\n'
          ? LONE_EMPTY_CELL
          : cell,
      )
    : lines;

function wholeLines(text: string): number {
  const bare = text.includes('"') ? withoutQuoted(text) : text;
  // A return at the very end may be half of a line end.
  return (
    1 + (bare.includes('\n') ? bare.lastIndexOf('\n') : bare.replace(/(?<!\r)\r+$/, '').lastIndexOf('\r'))
  );
}

export interface Visitor {
  see(record: TableRecord): void;
  /** Gets the rows that start as comments do, which are otherwise passed over. */
  seeComment?(record: TableRecord): void;
  /** May take a row of nothing but plain numbers, which then is never split into strings. */
  seePlain?(row: PlainRow, line: number): boolean;
}

/** Visits each record below `skipRows`. `onPiece` gets the fraction of the file that is done. */
export async function visitRecords(
  job: Job,
  delimiter: string,
  visitor: Visitor,
  onPiece: (fraction: number) => Promise<void>,
): Promise<void> {
  const { skipRows = 0 } = job.options;
  const plain = new PlainRow(delimiter);
  let line = 0;
  const split = (lines: string): void => {
    const { data, errors } = papa.parse(markLoneEmptyCells(lines), { delimiter, newline: '\n' });
    const open = errors.find(({ code }) => code === 'MissingQuotes');
    if (open) throw new FormatError(`a quote on line ${line + 1 + (open.row ?? 0)} is never closed`);
    if (lines === '') line++;
    for (const cells of data) {
      const isBlank = cells.length === 1 && cells[0].trim() === '';
      if (++line <= skipRows || isBlank) continue;
      if (isComment(cells[0])) visitor.seeComment?.({ cells, line });
      else visitor.see({ cells: cells[0] === LONE_EMPTY_CELL ? [] : cells, line });
    }
  };
  for await (const { text, fraction } of readText(job, wholeLines)) {
    if (text === '') continue;
    let lines = withPlainComments(withPlainLineEnds(text)).replace(/\n$/, '');
    if (delimiter === ' ') lines = lines.replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ').replace(/^ | $/gm, '');
    // A quoted cell may span lines.
    for (const part of lines.includes('"') ? [lines] : lines.split('\n')) {
      if (line >= skipRows && plain.read(part) && visitor.seePlain?.(plain, line + 1)) line++;
      else split(part);
    }
    await onPiece(fraction);
  }
}
