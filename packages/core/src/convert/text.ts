import { describeValue, requireChoice, requireOptions, requireSize } from '../errors/checks.js';
import { FormatError } from '../errors/errors.js';
import { type ArrayOfDtype, type Dtype, integerRange } from '../grid/dtype.js';
import { Grid } from '../grid/grid.js';
import type { GridData } from '../grid/shape.js';
import { characters, decodeText } from './decode.js';
import { bareField, parseField, startsWithSpreadsheetError } from './numbers.js';

export interface FromTextOptions<T extends Dtype = Dtype> {
  /**
   * Between values. `' '` is any run of blanks, and `''` makes each character a value.
   * @defaultValue a semicolon if the text has one, else a tab, else a comma, else blanks
   */
  readonly delimiter?: string;
  /** @defaultValue `'.'` */
  readonly decimal?: '.' | ',';
  /** Lines to pass over at the start, such as a header. @defaultValue 0 */
  readonly skipRows?: number;
  /** Whether a line of mere delimiters, or a delimiter that ends every line, is no-data. Unsaid, they are refused. */
  readonly empty?: 'keep' | 'trim';
  /** Completes rows that are shorter than the longest. */
  readonly fill?: number;
  /** @defaultValue 1 */
  readonly channels?: number;
  /** A value that an integer dtype cannot hold is refused. @defaultValue `'float64'` */
  readonly dtype?: T;
}

export interface FromPlainTextOptions extends Pick<FromTextOptions, 'skipRows' | 'channels'> {
  /** Keeps each value as the string that it is. */
  readonly plain: true;
  /** @defaultValue `''`, which makes each character a value */
  readonly delimiter?: string;
  readonly fill?: string;
}

interface Line {
  readonly text: string;
  /** From 1, as an editor shows it. */
  readonly number: number;
}

const isComment = (line: string): boolean =>
  /^\s*#(?!#*[,;\t])/.test(line) && !startsWithSpreadsheetError(line);

/**
 * Reads a grid with a line for each row: numbers, or with `plain` strings. Among numbers, blank lines and
 * `#` comment lines are passed over, and an empty field, `NaN`, `NA`, `null`, `#DIV/0!` or the like is no-data.
 *
 * @throws {@link FormatError} with the line and the value that cannot be read.
 * @example
 * fromText('1 2 3\n4 5 6');
 * fromText('#.#\n...', { plain: true });
 */
export function fromText(text: string | Uint8Array, options: FromPlainTextOptions): Grid<string[]>;
export function fromText<T extends Dtype = 'float64'>(
  text: string | Uint8Array,
  options?: FromTextOptions<T>,
): Grid<ArrayOfDtype[T]>;
export function fromText(
  text: string | Uint8Array,
  options: FromTextOptions | FromPlainTextOptions = {},
): Grid<GridData> {
  requireOptions(options, [
    'plain',
    'delimiter',
    'fill',
    'skipRows',
    'channels',
    'decimal',
    'empty',
    'dtype',
  ]);
  const { channels, fill, skipRows = 0 } = options;
  const all = decodeText(text)
    .split(/\r\n|\n|\r/)
    .map((line, i) => ({ text: line, number: i + 1 }))
    .slice(requireSize('skipRows', skipRows));
  if ('plain' in options && (options.plain as boolean)) {
    const lines = all.slice(
      Math.max(
        0,
        all.findIndex((line) => line.text),
      ),
      all.findLastIndex((line) => line.text) + 1,
    );
    const rows = lines.map((line) =>
      options.delimiter ? line.text.split(options.delimiter) : characters(line.text),
    );
    if (fill === undefined) requireEven(rows, lines);
    return Grid.from(rows, { channels, fill, plain: true });
  }

  const { decimal = '.', dtype = 'float64', empty } = options as FromTextOptions;
  if (empty !== undefined) requireChoice('empty', empty, ['keep', 'trim']);
  requireChoice('decimal', decimal, ['.', ',']);
  let lines = all.filter((line) => /[^ \u00a0]/.test(line.text) && !isComment(line.text));
  const delimiter = options.delimiter ?? detectDelimiter(lines, decimal);
  if (delimiter !== '\t') lines = lines.filter((line) => line.text.trim());
  if (empty !== 'keep' && delimiter !== '' && delimiter !== ' ')
    lines = dropEmpty(lines, delimiter, empty === 'trim');
  const rows = lines.map((line) =>
    splitFields(line.text, delimiter).map((field) => readField(field, line, decimal, dtype)),
  );
  if (fill === undefined) requireEven(rows, lines);
  if (rows.every((row) => row.length === 1)) requireNoGap(all, lines);
  return Grid.from(rows, { channels, dtype, fill: fill as number | undefined });
}

function detectDelimiter(lines: readonly Line[], decimal: string): string {
  const has = (pattern: RegExp): boolean => lines.some(({ text }) => pattern.test(text));
  if (has(/;/)) return ';';
  // Tabs that only indent, or follow a comma, separate nothing. Where spaces separate values too, tabs are
  // mere blanks; but a space that may group thousands, as in 1 234, is left to be refused.
  if (has(/[^\s,] *\t/) && (!has(/\w +[-+.\w]/) || has(/\d\p{Zs}\d{3}\b/u))) return '\t';
  return decimal === '.' && has(/,/) ? ',' : ' ';
}

/** Exports often pad with delimiters, but an empty row or last column may as well be no-data. */
function dropEmpty(lines: readonly Line[], delimiter: string, isAllowed: boolean): Line[] {
  const refuse = (finding: string): never => {
    throw new FormatError(`${finding}; give empty: 'trim' to ignore that, or 'keep' to read it as no-data`);
  };
  let kept = lines.filter(
    ({ text, number }) =>
      text.replaceAll(delimiter, '').trim() || (!isAllowed && refuse(`line ${number} has only delimiters`)),
  );
  const lastField = ({ text }: Line): number => text.lastIndexOf(delimiter);
  while (
    kept.length > 0 &&
    kept.every((line) => lastField(line) >= 0 && !line.text.slice(lastField(line) + delimiter.length).trim())
  ) {
    if (!isAllowed) refuse('every line ends with a delimiter');
    kept = kept.map((line) => ({ ...line, text: line.text.slice(0, lastField(line)) }));
  }
  return kept;
}

function splitFields(text: string, delimiter: string): string[] {
  if (delimiter === '') return Array.from(text.trim());
  return delimiter === ' ' ? text.trim().split(/\s+/) : text.split(delimiter);
}

function readField(field: string, line: Line, decimal: '.' | ',', dtype: Dtype): number {
  const refuse = (reason: string): never => {
    throw new FormatError(`line ${line.number} has ${describeValue(field.trim())}, which ${reason}`);
  };
  const value =
    parseField(field, decimal) ??
    parseField(bareField(field), decimal) ??
    refuse(
      decimal === ',' && field.includes('.')
        ? 'has a point, though decimal is ","'
        : `is not a number${hintFor(bareField(field).replace(decimal, '.'))}`,
    );
  const range = integerRange(dtype);
  if (range && !(Number.isInteger(value) && value >= range[0] && value <= range[1]))
    refuse(`${dtype} cannot hold`);
  return value;
}

function hintFor(word: string): string {
  if (/^[-+]?\d+,\d|^\d+ [-+]?\d+$/.test(word) && !/^\d+ \d{3}$/.test(word)) {
    return "; for decimal commas give decimal: ',' (thousands separators are not read)";
  }
  if (/\d\s+[-+.\d]/.test(word)) return "; if blanks separate the values give delimiter: ' '";
  return /\d/.test(word) ? '' : '; to pass over a header give skipRows';
}

function requireEven(rows: readonly (readonly unknown[])[], lines: readonly Line[]): void {
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd < 0) return;
  throw new FormatError(
    `line ${lines[odd].number} has ${rows[odd].length} values, but line ${lines[0].number} has ${rows[0].length}; give fill to complete short rows`,
  );
}

/** In a single column, a blank line may be an empty cell as well as mere space. */
function requireNoGap(all: readonly Line[], lines: readonly Line[]): void {
  const [first, last] = [lines.at(0)?.number ?? 0, lines.at(-1)?.number ?? 0];
  const gap = all.find(({ text, number }) => number > first && number < last && text.trim() === '');
  if (gap)
    throw new FormatError(
      `line ${gap.number} is blank within a single column; write NaN there, or remove it`,
    );
}
