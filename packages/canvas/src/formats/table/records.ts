import { FormatError } from '@grid/core';
import papa from 'papaparse';
import type { Job } from '../../read/job.js';
import { readText } from '../../text/read-text.js';

/** A row of a table that is neither blank nor a comment. */
export interface TableRecord {
  readonly cells: string[];
  /** Counted from 1, as a spreadsheet counts its rows. */
  readonly line: number;
}

/** Starts with "#", and is not a spreadsheet's error value; or is Excel's note of the delimiter. */
export const COMMENT = /^\s*(#(?!N\/?[AV]\b|[A-Z/0]+[!?])|%\s|"?sep=)/;

/** A quoted cell. A quote elsewhere, as after inches, opens none. */
const QUOTED = /(?<![^\s,;|])"[^"]*(?:""[^"]*)*("|$)/g;

/** Keeps a quote in a comment from opening a cell. */
const withPlainComments = (text: string): string =>
  text.replace(/^#[ \t].*/gm, (comment) => comment.replaceAll('"', "'"));

export const withoutQuoted = (text: string): string =>
  withPlainComments(text).replace(QUOTED, (cell) => 'q'.repeat(cell.length));

export const withPlainLineEnds = (text: string): string =>
  text.replace(/\r+\n?/g, '\n').replaceAll('\x1a', '');

function wholeLines(text: string): number {
  const bare = text.includes('"') ? withoutQuoted(text) : text;
  // A return at the very end may be half of a line end.
  return (
    1 + (bare.includes('\n') ? bare.lastIndexOf('\n') : bare.replace(/(?<!\r)\r+$/, '').lastIndexOf('\r'))
  );
}

/** Visits each record below `skipRows`. `onPiece` gets the fraction of the file that is done. */
export async function visitRecords(
  job: Job,
  delimiter: string,
  visit: (record: TableRecord) => void,
  onPiece: (fraction: number) => Promise<void>,
): Promise<void> {
  const { skipRows = 0 } = job.options;
  let line = 0;
  for await (const { text, fraction } of readText(job, wholeLines)) {
    let lines = withPlainComments(withPlainLineEnds(text)).replace(/\n$/, '');
    if (delimiter === ' ') lines = lines.replace(/[^\S\n]+/g, ' ').replace(/^ | $/gm, '');
    const { data, errors } = papa.parse(lines, { delimiter, newline: '\n' });
    const open = errors.find(({ code }) => code === 'MissingQuotes');
    if (open) throw new FormatError(`a quote on line ${line + 1 + (open.row ?? 0)} is never closed`);
    if (lines === '' && text !== '') line++;
    for (const cells of data) {
      const isBlank = cells.length === 1 && cells[0].trim() === '';
      if (++line > skipRows && !isBlank && !COMMENT.test(cells[0])) visit({ cells, line });
    }
    await onPiece(fraction);
  }
}
