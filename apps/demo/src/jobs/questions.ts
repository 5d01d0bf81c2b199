// What to ask the user where a file cannot be read without an option.
import type { ReadRasterOptions } from '@grid/canvas';

export interface Answers extends Pick<
  ReadRasterOptions,
  'band' | 'key' | 'decimal' | 'width' | 'height' | 'dtype' | 'byteOrder'
> {
  /** The files of an archive to read and join. */
  readonly entries?: string | readonly string[];
}

export interface Field {
  readonly option: keyof Answers;
  readonly label: string;
  /** Pairs of a label and a value. Without them the answer is a whole number from `min`. */
  readonly choices?: readonly (readonly [label: string, value: string | number | readonly string[]])[];
  readonly min?: number;
  readonly optional?: boolean;
}

export interface Question {
  readonly text: string;
  readonly fields: readonly Field[];
}

const RAW_LAYOUT: Field[] = [
  { option: 'width', label: 'Width', min: 1 },
  { option: 'height', label: 'Height', min: 1, optional: true },
  {
    option: 'dtype',
    label: 'Each cell is',
    choices: ['uint16', 'int16', 'uint8', 'int32', 'float32', 'float64'].map((dtype) => [dtype, dtype]),
  },
  {
    option: 'byteOrder',
    label: 'Byte order',
    choices: [
      ['Low byte first', 'little'],
      ['High byte first', 'big'],
    ],
  },
];

const DECIMAL_MARK: Field = {
  option: 'decimal',
  label: 'Decimal mark',
  choices: [
    ['Point', '.'],
    ['Comma', ','],
  ],
};

export function askForBand(bands: number): Question {
  const choices = Array.from({ length: bands }, (_, band) => [`Band ${band + 1}`, band] as const);
  return {
    text: `It has ${bands} bands.`,
    fields: [{ option: 'band', label: 'The heights are in', choices }],
  };
}

/** The reader's errors name the option that is missing, and its choices. */
export function questionIn(message: string, name: string): Question | undefined {
  const [cause] = message.split(/[;:] (?=the \w+ option|the file is cut|dtype, or)/);
  const text = `${cause[0].toUpperCase()}${cause.slice(1)}.`;
  const [, option, list] = /the (entry|key) option chooses among (.+)/s.exec(message) ?? [];
  if (list && list !== 'none') {
    const labels = list.split(', ').filter((label) => label !== '…');
    const each = labels.map(
      (label) => [label, option === 'key' ? label.replace(/ \([\d×]*\)$/, '') : label] as const,
    );
    const all = option === 'entry' && !list.endsWith('…') ? [['All of them, joined', labels] as const] : [];
    return {
      text,
      fields: [{ option: option === 'key' ? 'key' : 'entries', label: 'Open', choices: [...each, ...all] }],
    };
  }
  const bands = /×(\d+)\).*the band option/.exec(message)?.[1];
  if (bands) return askForBand(Number(bands));
  if (message.includes('the decimal option')) return { text, fields: [DECIMAL_MARK] };
  if (!/width(, height and dtype| and height)/.test(message)) return undefined;
  const dtype = { '.r8': 'uint8', '.r32': 'float32' }[name.slice(name.lastIndexOf('.')).toLowerCase()];
  const likelyFirst = (field: Field): Field => ({
    ...field,
    choices: field.choices?.toSorted((a, b) => Number(b[1] === dtype) - Number(a[1] === dtype)),
  });
  return { text, fields: RAW_LAYOUT.map(likelyFirst) };
}
