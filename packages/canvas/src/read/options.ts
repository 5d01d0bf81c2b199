import type { Dtype, FileFormat, HeightUnit, Region } from '@grid/core';
import type { RemoteOptions } from '../io/http-client.js';

/** The formats that can be read. */
export type Format = FileFormat;

/** What `readImage` and `readRaster` both take. */
export interface ReadOptions extends RemoteOptions {
  /** The file to read from a ZIP archive or a list of Files, by its name or path. @defaultValue the only raster */
  readonly entry?: string;
  /** Whether world files, `.prj`, `.aux.xml`, `.msk` and `.hdr` are looked for. @defaultValue true */
  readonly sideFiles?: boolean;
  /** Loads the library for NetCDF-4 in a bundle: `() => import('h5wasm')`. Node finds it by itself. */
  readonly h5wasm?: () => Promise<unknown>;
  /** The file's name, for a format without a signature. @defaultValue that of the path, URL or `File` */
  readonly name?: string;
  /** Reads the file as this format, whatever its name. */
  readonly format?: Format;
  /** The cells to read, counted in the chosen overview. Of a TIFF, a NetCDF or a file with a `.hdr`, only they are read. */
  readonly window?: Region;
  /** The level of a TIFF: 0 is the full size, and 1 the largest reduced copy. @defaultValue 0 */
  readonly overview?: number;
  /** A larger declared size is refused with a `LimitError`. @defaultValue 2^28 */
  readonly maxCells?: number;
  /** Called with a fraction that rises to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** The array to read from an `.npz`, or the variable of a NetCDF. @defaultValue its only 2-D array */
  readonly key?: string;
  /** Of a headerless file. @defaultValue from `height`, or else that of a square */
  readonly width?: number;
  /** Of a headerless file. @defaultValue from `width`, or else that of a square */
  readonly height?: number;
  /** How a headerless file stores a cell. @defaultValue from its name and length, usually `'uint16'` */
  readonly dtype?: Dtype;
  /** Of a headerless file. @defaultValue `'little'` */
  readonly byteOrder?: 'little' | 'big';
  /** Between the cells of a table; `' '` stands for any run of blanks. @defaultValue detected */
  readonly delimiter?: string;
  /** The decimal mark of a table. @defaultValue detected */
  readonly decimal?: '.' | ',';
  /** The lines above a table's numbers. @defaultValue its titles and headers */
  readonly skipRows?: number;
  /** The columns to the left of a table's numbers. @defaultValue a column of labels under a header */
  readonly skipColumns?: number;
  /** Whether empty rows and columns around a table are no-data. @defaultValue only beside one that has empty cells too */
  readonly emptyEdges?: 'keep' | 'trim';
}

export const READ_OPTIONS = [
  'entry',
  'sideFiles',
  'h5wasm',
  'name',
  'format',
  'window',
  'overview',
  'maxCells',
  'onProgress',
  'key',
  'width',
  'height',
  'dtype',
  'byteOrder',
  'delimiter',
  'decimal',
  'skipRows',
  'skipColumns',
  'emptyEdges',
  'fetch',
  'headers',
  'signal',
];

export interface ReadRasterOptions extends ReadOptions {
  /** The band or channel, counted from 0. @defaultValue 0 */
  readonly band?: number;
  /** How a map tile packs a height into red, green and blue. */
  readonly encoding?: 'terrain-rgb' | 'terrarium';
  /** The stored value that means no data, in place of the one that the file names. */
  readonly noData?: number;
  /** The unit of the file's coordinates, where it names none or a wrong one. */
  readonly unit?: 'degree' | HeightUnit;
  /** The unit of the heights, likewise. */
  readonly heightUnit?: HeightUnit;
  /** Whether a table that lists x, y and z is gridded, as a `.xyz` is. @defaultValue false */
  readonly detectXyz?: boolean;
}

export const READ_RASTER_OPTIONS = [
  'band',
  'encoding',
  'noData',
  'unit',
  'heightUnit',
  'detectXyz',
  ...READ_OPTIONS,
];
