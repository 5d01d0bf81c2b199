import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { Job } from '../../read/job.js';
import { textDecoderFor } from '../../text/encoding.js';
import { COMMENT, withoutQuoted, withPlainLineEnds } from './records.js';

/** Judges by the last lines of the first page, which are past any title. */
export function detectDelimiter({ head, source, options }: Job): string {
  const text = withPlainLineEnds(textDecoderFor(head).decode(head.slice()));
  const declared = /^"?sep=(.)/.exec(text);
  if (declared) return declared[1];
  const all = withoutQuoted(text)
    .split('\n')
    .slice(options.skipRows)
    .filter((line) => line.trim() !== '' && !COMMENT.test(line));
  if (all.length > 2 && head.length !== source.size) all.pop();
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
