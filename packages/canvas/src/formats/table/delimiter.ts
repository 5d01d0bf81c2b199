import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { Job } from '../../read/job.js';
import { textDecoderFor } from '../../text/encoding.js';
import { isComment, withoutQuoted, withPlainLineEnds } from './records.js';

/** The whole lines of the first page, with quoted cells masked, and the delimiter that they declare. */
function firstLines({ head, source, options, textEncoding }: Job): { all: string[]; declared?: string } {
  const text = withPlainLineEnds(textDecoderFor(head, textEncoding).decode(head.slice()));
  const all = withoutQuoted(text)
    .split('\n')
    .slice(options.skipRows)
    .filter((line) => line.trim() !== '' && !isComment(line));
  if (all.length > 2 && head.length !== source.size) all.pop();
  return { all, declared: /^"?sep=(.)/.exec(text)?.[1] };
}

/** For a table that may hold words, and so any sign: the delimiter is what cuts most lines into as many cells. */
export function detectDelimiterAmongWords(job: Job): string {
  const { all, declared } = firstLines(job);
  const lines = all.slice(-200);
  if (declared) return declared;
  const agreeing = (delimiter: string | RegExp): number => {
    const tally = new Map<number, number>();
    for (const line of lines) {
      const { length } = (typeof delimiter === 'string' ? line : line.trim()).split(delimiter);
      if (length > 1) tally.set(length, (tally.get(length) ?? 0) + 1);
    }
    return Math.max(0, ...tally.values());
  };
  const signs =
    job.options.decimal === ',' && agreeing(',') < lines.length ? [';', '\t', '|'] : [';', '\t', '|', ','];
  const best = signs.reduce((a, b) => (agreeing(b) > agreeing(a) ? b : a));
  const isNumeric = 2 * lines.filter((line) => /^[-+\d\s.,e]*$/i.test(line)).length > lines.length;
  if (isNumeric && (best === ',' || agreeing(best) < lines.length)) return detectDelimiter(job);
  if (2 * agreeing(best) > lines.length || (agreeing(best) > 0 && lines[0].includes(best))) return best;
  // What is left is parted by blanks, or is one column, which a delimiter that it lacks leaves whole.
  return 2 * agreeing(/\s+/) > lines.length && /\S\s+\S/.test(lines[0]) ? ' ' : ';';
}

/** For a table of numbers. Judges by the last lines of the first page, which are past any title. */
export function detectDelimiter(job: Job): string {
  const { options } = job;
  const { all, declared } = firstLines(job);
  if (declared) return declared;
  const numeric = all.filter((line) => !/[a-df-pr-z]{2}/i.test(line.replace(/nan|inf|na|null/gi, '')));
  const lines = (numeric.length > 0 ? numeric : all).slice(-20);
  const isCommon = (pattern: RegExp): boolean =>
    2 * lines.filter((line) => pattern.test(line)).length > lines.length;

  if (isCommon(/;/)) return ';';
  if (isCommon(/\|/)) return '|';
  if (isCommon(/,\s|\s,|,,/) && !isCommon(/\d\t+[-+]?\d/)) return ',';
  if (isCommon(/\t/) && isCommon(/(?<![\d.,])\d{3} \d{3}(?!\d)/)) {
    throw new FormatError(
      `the spaces in ${describeValue(lines[0])} may part cells or thousands; the delimiter option settles it`,
    );
  }
  // Tabs that only line up spaced columns do not mark empty cells.
  if (isCommon(/\t/) && !isCommon(/^[^\t]*\t+$/) && !isCommon(/[\d.] +[-+]?(\d{1,2}|\d{4,})(?!\d)/))
    return '\t';
  if (!lines.some((line) => line.includes(','))) return ' ';
  const spaced = lines.filter((line) => /\d[ \t]+[-+]?\d/.test(line));
  // With a decimal comma asked for, or a whole number among them, "1,5" is one number to a line.
  if (spaced.length === 0) return options.decimal === ',' && !isCommon(/,.*,|q/) ? ';' : ',';
  if (options.decimal === ',' || spaced.some((line) => /\d[ \t]+([-+]|(\d{1,2}|\d{4,})(?!\d))/.test(line)))
    return ' ';
  throw new FormatError(
    `the cells of ${describeValue(spaced[0])} may be parted by commas or by spaces; the delimiter option settles it`,
  );
}
