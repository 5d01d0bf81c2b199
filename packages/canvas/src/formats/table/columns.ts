import { BoundsError, FormatError, Grid } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { blankOut, textMarker } from '../../raster/height-buffer.js';
import type { Job } from '../../read/job.js';
import type { ReadTableOptions, Table } from '../../read/table-options.js';
import { textDecoderFor } from '../../text/encoding.js';
import { classify, parseCell } from './cells.js';
import { encodingOf } from './code-page.js';
import { DataRows } from './data-rows.js';
import { DecimalClues } from './decimal-clues.js';
import { detectDelimiterAmongWords } from './delimiter.js';
import { type TableRecord, visitRecords } from './records.js';

function indexOfColumn(column: string | number, names: string[]): number {
  const index = typeof column === 'string' ? names.indexOf(column) : column;
  if (index >= 0 && index < names.length) return index;
  const listed = names.slice(0, 30).map(describeValue).join(', ');
  throw new BoundsError(
    `there is no column ${describeValue(column)}: the table has ${names.length}, counted from 0: ${listed}`,
  );
}

/** Reads twice, since the last cell of a column may show that it is text, or settle the decimal mark. */
export async function readColumns(job: Job, options: ReadTableOptions): Promise<Table> {
  if (textDecoderFor(job.head, options.encoding).decode(job.head.slice()).includes('\0'))
    throw new FormatError('the bytes are not text');
  job.textEncoding = options.encoding ?? (await encodingOf(job));
  const delimiter = options.delimiter ?? detectDelimiterAmongWords(job);
  const clues: DecimalClues[] = [];
  const isFilled: boolean[] = [];
  // Rows of empty cells below the last value are a spreadsheet's margin.
  let [rows, height] = [0, 0];
  const survey = new DataRows(options, ({ cells, line }) => {
    rows++;
    if (cells.length === 0) height = rows;
    cells.forEach((cell, x) => {
      const kind = classify(cell);
      if (kind === 'empty') return;
      (clues[x] ??= new DecimalClues()).add(cell, kind, line);
      isFilled[x] = true;
      height = rows;
    });
  });
  const admit = (): void => job.admit({ width: Math.max(1, clues.length), height: Math.max(1, height) });
  await visitRecords(job, delimiter, survey, (fraction) => {
    admit();
    return job.advance(fraction / 2);
  });
  const heading = survey.finish();
  admit();

  const { names, isNamed } = heading;
  const chosen =
    options.columns?.map((column) => indexOfColumn(column, names)) ??
    [...names.keys()].filter((x) => isNamed[x] || isFilled[x]);
  const isText = (x: number): boolean => clues[x]?.examples.text !== undefined;
  const numeric = chosen.filter((x) => !isText(x));
  const textual = chosen.filter(isText).map((x) => ({ x, cells: [] as string[] }));
  const mark =
    options.decimal ??
    numeric.reduce((all, x) => (clues[x] ? all.merge(clues[x]) : all), new DecimalClues()).settle(delimiter);
  const grid = Grid.create({ width: numeric.length, height });
  let y = 0;
  const fill = ({ cells, line }: TableRecord): void => {
    if (y === height) return;
    numeric.forEach((x, i) => {
      const value = parseCell(cells[x] ?? '', mark);
      if (value === undefined)
        throw new FormatError(
          `line ${line} has ${describeValue(cells[x])} in the column ${describeValue(names[x])}, which is not a number with the decimal mark "${mark}"`,
        );
      grid.data[y * grid.width + i] = value;
    });
    for (const column of textual) column.cells.push((cells[column.x] ?? '').trim());
    y++;
  };
  await visitRecords(job, delimiter, new DataRows(options, fill, heading), (fraction) =>
    job.advance((1 + fraction) / 2),
  );
  blankOut(grid.data, textMarker(options.noData));
  return {
    names: numeric.map((x) => names[x]),
    grid,
    text: Object.fromEntries(textual.map(({ x, cells }) => [names[x], cells])),
  };
}
