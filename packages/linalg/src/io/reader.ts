import { describeValue } from '@grid/core/kernel';
import { FIELDS, firstStoredRow, type Header, LAYOUTS, SYMMETRIES } from './header.js';
import { Lines } from './lines.js';

/** A file that has been read as far as its size line. */
export interface MatrixMarketFile extends Header {
  readonly lines: Lines;
  readonly rows: number;
  readonly cols: number;
  /** The entries that a coordinate file declares. */
  readonly count: number;
}

/** Takes a stored entry. `values` has its real part, and in a complex file its imaginary part. */
type Visit = (i: number, j: number, values: readonly number[]) => void;

export function openFile(input: string | Uint8Array): MatrixMarketFile {
  const lines = new Lines(input),
    header = readHeader(lines);
  const isSparse = header.layout === 'coordinate';
  const words = lines.nextData() ?? lines.fail('the file ends before its size line');
  if (words.length !== (isSparse ? 3 : 2)) {
    lines.fail(
      `the size line must give rows${isSparse ? ', columns and entries' : ' and columns'}, but has ${words.length} words`,
    );
  }
  const [rows, cols, count = 0] = words.map((word) => lines.wholeNumber(word, 'a size', 0));
  return { ...header, lines, rows, cols, count };
}

export function readEntries(file: MatrixMarketFile, visit: Visit): void {
  const { lines, symmetry, rows, cols } = file;
  if (symmetry !== 'general' && rows !== cols)
    lines.fail(`a ${symmetry} matrix must be square, not ${rows}×${cols}`);
  const values = file.field === 'complex' ? [1, 0] : [1];
  (file.layout === 'coordinate' ? readCoordinates : readArray)(file, values, visit);
  if (lines.nextData()) lines.fail('there are more entries than the size line declares');
}

export function failOnBothSides({ lines, symmetry }: MatrixMarketFile, i: number, j: number): never {
  return lines.fail(`(${i + 1}, ${j + 1}) is listed on both sides of the diagonal of a ${symmetry} matrix`);
}

function readHeader(lines: Lines): Header {
  const banner = lines.next()?.map((word) => word.toLowerCase()) ?? lines.fail('the file is empty');
  if (!/^%%?matrixmarket$/.test(banner[0])) lines.fail('the file must begin with %%MatrixMarket');
  const choose = <T extends string>(word: string | undefined, choices: readonly T[]): T =>
    choices.find((choice) => choice === word) ??
    lines.fail(
      `the header has ${word === undefined ? 'nothing' : describeValue(word)} where it needs ${choices.join(', ')}`,
    );
  choose(banner[1], ['matrix']);
  const layout = choose(banner[2], LAYOUTS),
    field = choose(banner[3] === 'double' ? 'real' : banner[3], FIELDS);
  if (layout === 'array' && field === 'pattern') lines.fail('a pattern must be in coordinate layout');
  return { layout, field, symmetry: choose(banner.at(4) ?? 'general', SYMMETRIES) };
}

/** Column by column. Writers differ in how many values they put on a line. */
function readArray({ lines, rows, cols, symmetry }: MatrixMarketFile, values: number[], visit: Visit): void {
  let words: string[] = [],
    at = 0;
  for (let j = 0; j < cols; j++) {
    for (let i = firstStoredRow(symmetry, j); i < rows; i++) {
      for (let part = 0; part < values.length; part++) {
        if (at === words.length)
          [words, at] = [
            lines.nextData() ?? lines.fail(`the file ends before row ${i + 1}, column ${j + 1}`),
            0,
          ];
        values[part] = lines.number(words[at++]);
      }
      visit(i, j, values);
    }
  }
  if (at < words.length) lines.fail('there are more entries than the size line declares');
}

function readCoordinates(
  { lines, rows, cols, count, field }: MatrixMarketFile,
  values: number[],
  visit: Visit,
): void {
  const length = field === 'pattern' ? 2 : 2 + values.length;
  for (let entry = 0; entry < count; entry++) {
    const words = lines.nextData() ?? lines.fail(`the file ends after ${entry} of its ${count} entries`);
    if (words.length !== length)
      lines.fail(`an entry of a ${field} matrix has ${length} numbers, not ${words.length}`);
    const i = lines.wholeNumber(words[0], 'the row', 1, rows) - 1,
      j = lines.wholeNumber(words[1], 'the column', 1, cols) - 1;
    for (let part = 2; part < length; part++) values[part - 2] = lines.number(words[part]);
    visit(i, j, values);
  }
}
