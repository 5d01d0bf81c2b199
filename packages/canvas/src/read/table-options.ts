import type { Grid } from '@grid/core';
import type { RemoteOptions } from '../io/http-client.js';
import type { ReadRasterOptions } from './options.js';

type SharedOption = 'entry' | 'maxCells' | 'onProgress' | 'delimiter' | 'decimal' | 'noData';

export interface ReadTableOptions extends RemoteOptions, Pick<ReadRasterOptions, SharedOption> {
  /** The columns to read, in this order, by name or by number from 0. @defaultValue all */
  readonly columns?: readonly (string | number)[];
  /** A label that `TextDecoder` knows, such as `'gbk'`. @defaultValue UTF-8, UTF-16 or Windows-1252, as detected */
  readonly encoding?: string;
  /** Whether the first row holds the names. @defaultValue detected */
  readonly header?: boolean;
  /** The lines above the table, which its header is part of. @defaultValue its titles */
  readonly skipRows?: number;
}

export const READ_TABLE_OPTIONS = [
  'columns',
  'encoding',
  'header',
  'skipRows',
  'fetch',
  'headers',
  'signal',
  'onProgress',
  'noData',
  'entry',
  'maxCells',
  'delimiter',
  'decimal',
];

export interface Table {
  /** The name of each column of `grid`. */
  readonly names: string[];
  /** The columns that hold only numbers and no-data. */
  readonly grid: Grid<Float64Array>;
  /** The other columns by name, with a string for each row. */
  readonly text: Record<string, string[]>;
}
