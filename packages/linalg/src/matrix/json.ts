import { FormatError, fromJson, type Grid } from '@grid/core';
import { describeValue } from '@grid/core/kernel';

/** A matrix as plain JSON. */
export interface MatrixJson {
  readonly version: 1;
  readonly rows: number;
  readonly cols: number;
  /** Row by row. What JSON lacks is spelled `"NaN"`, `"Infinity"`, `"-Infinity"` and `"-0"`. */
  readonly data: (number | string)[];
}

export function writeJson(grid: Grid<Float64Array>): MatrixJson {
  return { version: 1, rows: grid.height, cols: grid.width, data: grid.toJSON().data as (number | string)[] };
}

export function readJson(json: unknown): Grid<Float64Array> {
  const parsed = (typeof json === 'string' ? parse(json) : json) as Partial<MatrixJson> | null | undefined;
  const { version = 1, rows, cols, data } = parsed ?? {};
  if (version !== 1)
    throw new FormatError(`this release reads matrix JSON of version 1, not ${describeValue(version)}`);
  if (rows === undefined || cols === undefined || !Array.isArray(data) || data.length !== rows * cols) {
    throw new FormatError(
      `expected the JSON of a matrix, with rows × cols entries in data, not ${describeValue(parsed)}`,
    );
  }
  return fromJson({ width: cols, height: rows, channels: 1, dtype: 'float64', data }) as Grid<Float64Array>;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new FormatError(`the text is not JSON: ${(cause as Error).message}`, { cause });
  }
}
