import { ValidationError } from '@grid/core';
import { describeValue, requireOptions, requireSize } from '@grid/core/kernel';
import type { Source } from '../io/source.js';
import { READ_TABLE_OPTIONS, type ReadTableOptions, type Table } from './table-options.js';
import { withFile } from './with-file.js';
import { loadLibrary } from '../io/load-library.js';

/**
 * Reads a CSV or other delimited text by columns: those of numbers into a grid, and the others as text.
 *
 * @throws {@link FormatError} for a row of another length, or a decimal mark or an encoding that is in doubt.
 * @throws {@link BoundsError} for a chosen column that the table lacks.
 * @example
 * const { names, grid, text } = await readTable('iris.csv');
 */
export async function readTable(source: Source, options: ReadTableOptions = {}): Promise<Table> {
  requireOptions(options, READ_TABLE_OPTIONS);
  const { columns = [], header = false, encoding } = options;
  const list: unknown = columns;
  if (!Array.isArray(list))
    throw new ValidationError(`columns must be a list of names or numbers, not ${describeValue(list)}`);
  for (const column of columns) if (typeof column !== 'string') requireSize("a column's number", column);
  if (typeof header !== 'boolean')
    throw new ValidationError(`header must be true or false, not ${describeValue(header)}`);
  if (encoding !== undefined) requireEncoding(encoding);
  // To a raster, `encoding` means how colours hold heights.
  const asRaster = { ...options, encoding: undefined, format: 'csv', sideFiles: false } as const;
  return withFile(source, 'raster', asRaster, async (_codec, job) =>
    (await loadLibrary('the package papaparse', import('../formats/table/columns.js'))).readColumns(
      job,
      options,
    ),
  );
}

function requireEncoding(label: string): void {
  try {
    new TextDecoder(label);
  } catch {
    throw new ValidationError(
      `encoding must be one that TextDecoder knows, such as 'gbk', not ${describeValue(label)}`,
    );
  }
}
