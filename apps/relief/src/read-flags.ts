import type { ReadRasterOptions } from '@grid/canvas';

/** What each flag takes, and what it is for. A flag is `readRaster`'s option of the same name. */
const FLAGS = {
  encoding: ['name', 'terrain-rgb or terrarium, for a map tile'],
  band: ['n', 'the band, counted from 0'],
  window: ['x,y,w,h', 'only these cells'],
  overview: ['n', "a TIFF's reduced copy, counted from 1"],
  'no-data': ['value', 'what marks a cell without data; write --no-data=-9999'],
  unit: ['name', "of the file's coordinates: degree, meter, foot or us-survey-foot"],
  'height-unit': ['name', 'of its heights: meter, foot or us-survey-foot'],
  entry: ['name', 'the file to read from a .zip that holds several'],
  'side-files': ['no', 'leaves out the .prj, world file and others beside it'],
  key: ['name', 'the array of an .npz, or the variable of a NetCDF'],
  width: ['n', 'of a headerless file that is not square'],
  height: ['n', 'likewise'],
  dtype: ['name', 'of a headerless file, such as uint16 or float32'],
  'byte-order': ['name', 'of a headerless file: little or big'],
  delimiter: ['mark', 'between the cells of a table; "tab" and "space" are understood'],
  decimal: ['mark', "a table's decimal mark: . or ,"],
  'skip-rows': ['n', "lines above a table's numbers"],
  'skip-columns': ['n', 'columns to their left'],
  'empty-edges': ['name', 'keep or trim the empty rows and columns around a table'],
  format: ['name', 'such as hgt, raw, xyz or csv, where the name does not tell'],
  'max-cells': ['n', 'the largest size to accept'],
} as const;

type Flag = keyof typeof FLAGS;

const NAMED_DELIMITERS = new Map([
  ['tab', '\t'],
  ['space', ' '],
]);

const flags = Object.keys(FLAGS) as Flag[];

const optionName = (flag: string): string =>
  flag.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());

export const READ_FLAGS = Object.fromEntries(flags.map((flag) => [flag, { type: 'string' }])) as Record<
  Flag,
  { type: 'string' }
>;

export const READ_HELP = flags
  .map((flag) => `  ${`--${flag} ${FLAGS[flag][0]}`.padEnd(20)}${FLAGS[flag][1]}`)
  .join('\n');

/** Only turns text into numbers; `readRaster` checks the rest. */
export function readOptions(values: Partial<Record<Flag, string>>): ReadRasterOptions {
  return Object.fromEntries(
    flags.flatMap((flag) =>
      values[flag] === undefined ? [] : [[optionName(flag), parseFlag(flag, values[flag])]],
    ),
  );
}

function parseFlag(flag: Flag, text: string): unknown {
  const [takes] = FLAGS[flag];
  if (takes === 'name') return text;
  if (takes === 'no') {
    if (text === 'no' || text === 'yes') return text === 'yes';
    throw new Error(`Give --${flag} yes or no, not "${text}"`);
  }
  if (takes === 'mark') return NAMED_DELIMITERS.get(text) ?? text;
  const numbers = text.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (numbers.length !== takes.split(',').length || numbers.some(Number.isNaN)) {
    throw new Error(
      `Give --${flag} ${flag === 'window' ? 'four numbers, x,y,w,h' : 'a number'}, not "${text}"`,
    );
  }
  const [x, y, width, height] = numbers;
  return flag === 'window' ? { x, y, width, height } : x;
}

/** A message of the library, with the options that it names spelled as flags. */
export function withFlagNames(message: string): string {
  return message.replace(
    /\bthe (\w+) option\b|\b(skipRows|skipColumns|maxCells|byteOrder)\b/g,
    (whole, plain?: string, camel?: string) => {
      const flag = flags.find((candidate) => optionName(candidate) === (plain ?? camel));
      return flag ? `--${flag}` : whole;
    },
  );
}
