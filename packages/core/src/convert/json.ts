import { describeValue } from '../errors/checks.js';
import { FormatError } from '../errors/errors.js';
import { createArray, integerRange } from '../grid/dtype.js';
import { Grid } from '../grid/grid.js';
import type { GridJson } from '../grid/json.js';
import type { GridData, GridLike } from '../grid/shape.js';
import { decodeText } from './decode.js';

const SPELLINGS: readonly unknown[] = ['NaN', 'Infinity', '-Infinity', '-0'];

/** A grid as an object that `JSON.stringify` writes without loss. */
export function toJson(grid: GridLike<GridData>): GridJson {
  return Grid.wrap(grid).toJSON();
}

/**
 * Reads what `toJson` or `JSON.stringify(grid)` wrote, as text, as bytes or already parsed.
 *
 * @throws {@link FormatError} where it is no grid, or a value does not fit the dtype.
 */
export function fromJson(json: unknown): Grid<GridData> {
  const parsed = (
    typeof json === 'string' || ArrayBuffer.isView(json)
      ? parse(decodeText(json as string | Uint8Array))
      : json
  ) as Partial<GridJson> | null | undefined;
  if (!Array.isArray(parsed?.data) || parsed.dtype === undefined) {
    throw new FormatError(
      `expected the JSON of a grid, { width, height, dtype, data }, not ${describeValue(parsed)}`,
    );
  }
  const version: unknown = parsed.version ?? 1;
  if (version !== 1)
    throw new FormatError(`this release reads grid JSON of version 1, not ${describeValue(version)}`);
  const { width, height, channels, data } = Grid.wrap(parsed as GridJson);
  const { dtype, spelled = [] } = parsed;
  if (dtype === 'plain') return Grid.wrap({ width, height, channels, data: unspell(data, spelled) });

  const numbers = createArray(dtype, data.length);
  const isInteger = integerRange(dtype) !== undefined;
  for (let i = 0; i < data.length; i++) {
    const value = typeof data[i] === 'string' && SPELLINGS.includes(data[i]) ? Number(data[i]) : data[i];
    if (typeof value === 'number') numbers[i] = value;
    if (typeof value !== 'number' || (isInteger && numbers[i] !== value)) {
      throw new FormatError(`data[${i}] is ${describeValue(data[i])}, which is no value of ${dtype}`);
    }
  }
  return Grid.wrap({ width, height, channels, data: numbers });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new FormatError(`the text is not JSON: ${(cause as Error).message}`, { cause });
  }
}

function unspell(data: readonly unknown[], spelled: number[]): unknown[] {
  if (!Array.isArray(spelled)) throw new FormatError(`spelled must be a list, not ${describeValue(spelled)}`);
  const values = [...data];
  for (const i of spelled) {
    if (data[i] !== 'undefined' && !SPELLINGS.includes(data[i])) {
      throw new FormatError(
        `spelled lists ${describeValue(i)}, where the data has ${describeValue(data[i])}`,
      );
    }
    values[i] = data[i] === 'undefined' ? undefined : Number(data[i]);
  }
  return values;
}
