import { describeValue, requireOptions } from '../errors/checks.js';
import { FormatError } from '../errors/errors.js';
import { Grid } from '../grid/grid.js';
import type { GridData, GridLike } from '../grid/shape.js';
import { characters } from './decode.js';

export interface ToTextOptions<V> {
  /** @defaultValue `''` for a grid of strings, as in `fromText`, and otherwise `' '` */
  readonly delimiter?: string;
  /** Spells each value. @defaultValue the shortest spelling that reads back the same */
  readonly format?: (value: V) => string;
}

function spell(value: unknown): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

function spellFloat32(value: number): string {
  for (let digits = 6; digits < 9 && value; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return spell(value && Number(value.toPrecision(9)));
}

/**
 * Writes all values, a line for each row, for `fromText` to read. Nothing is quoted: this is no CSV writer.
 *
 * @throws {@link FormatError} where a value could not be told from its neighbours.
 */
export function toText<D extends GridData>(
  grid: GridLike<D>,
  options: ToTextOptions<D[number]> = {},
): string {
  requireOptions(options, ['delimiter', 'format']);
  const source = Grid.wrap(grid);
  const {
    delimiter = Array.isArray(source.data) && source.data.every((value) => typeof value === 'string')
      ? ''
      : ' ',
  } = options;
  const format = (options.format ?? (source.dtype === 'float32' ? spellFloat32 : spell)) as (
    value: unknown,
  ) => string;
  const length = source.width * source.channels;
  const lines = Array.from({ length: source.height }, (_, y) => {
    const words = Array.from({ length }, (_, i) => format(source.data[y * length + i]));
    const line = words.join(delimiter);
    const isUnclear = (word: string): boolean =>
      /[\r\n]/.test(word) || (delimiter ? word.includes(delimiter) : characters(word).length !== 1);
    const unclear = words.find(isUnclear);
    if (unclear === undefined) return line;
    throw new FormatError(
      `${describeValue(unclear)} in row ${y} would not read back with delimiter ${describeValue(delimiter)}; choose another`,
    );
  });
  return lines.join('\n');
}
