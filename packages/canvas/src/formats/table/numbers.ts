import { FormatError, type Grid } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { HeightBuffer, textMarker } from '../../raster/height-buffer.js';
import type { Job } from '../../read/job.js';
import { parseCell } from './cells.js';
import { detectDelimiter } from './delimiter.js';
import { type Visitor, visitRecords } from './records.js';
import { Survey } from './survey.js';

/**
 * Reads twice: a table declares neither its size nor its decimal mark, and its last cell may settle the mark.
 * `perCell` numbers count as one towards `maxCells`.
 */
export async function readNumbers(
  job: Job,
  noData: number | undefined,
  perCell: number,
): Promise<{ grid: Grid; names?: string[] }> {
  const delimiter = job.options.delimiter ?? detectDelimiter(job);
  const survey = new Survey(job.options, delimiter);
  await visitRecords(job, delimiter, survey, (fraction) => {
    // Up to three quarters of the numbers may yet prove to be an index.
    if (survey.filled > 4 * perCell * job.maxCells)
      job.admit({ width: Math.ceil(survey.filled / survey.rows), height: survey.rows });
    return job.advance(fraction / 2);
  });
  const layout = survey.finish();
  const { firstLine, firstColumn, width, height, mark } = layout;
  job.admit({ width: Math.ceil(width / perCell), height });

  const heights = new HeightBuffer(layout, textMarker(noData));
  let count = 0;
  const seePlain: Visitor['seePlain'] = (row, line) => {
    if (
      line < firstLine ||
      count === width * height ||
      row.count < firstColumn + width ||
      (row.mark ?? mark) !== mark
    )
      return false;
    heights.copy(count, row.values, firstColumn, 1, width);
    count += width;
    return true;
  };
  const see: Visitor['see'] = ({ cells, line }) => {
    if (line < firstLine || count === width * height || (cells.length === 0 && !layout.isSingle)) return;
    for (let x = firstColumn; x < firstColumn + width; x++) {
      const value = parseCell(cells[x] ?? '', mark);
      if (value === undefined)
        throw new FormatError(
          `line ${line}, column ${x + 1} holds ${describeValue(cells[x])}, which is not a number with the decimal mark "${mark}"`,
        );
      heights.set(count++, value);
    }
  };
  await visitRecords(job, delimiter, { see, seePlain }, (fraction) => job.advance((1 + fraction) / 2));
  return {
    grid: heights.toGrid(),
    names: survey.header?.slice(firstColumn - (job.options.skipColumns ?? 0)).slice(0, width),
  };
}
