import { LimitError } from '@grid/core';
import { describeValue, requireOptions, requireSize } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import { Matrix } from '../matrix/matrix.js';
import { FIELDS, firstStoredRow, type Header, LAYOUTS, MIRROR_SIGNS, SYMMETRIES } from './header.js';
import { Lines } from './lines.js';

export interface ParseMatrixMarketOptions {
  /** The most rows × columns to accept. The result is dense, however sparse the file. @defaultValue 2²⁸ */
  readonly maxEntries?: number;
}

/**
 * Reads a Matrix Market file, from text or bytes. A complex file gives `{ re, im }`. Entries that a
 * coordinate file lists twice are added, and a pattern's entries are 1.
 *
 * @throws {@link FormatError} that names the line.
 * @throws {@link LimitError} from the size line alone, past `maxEntries`.
 */
export function parseMatrixMarket(
  input: string | Uint8Array,
  options: ParseMatrixMarketOptions = {},
): Matrix | ComplexParts<Matrix> {
  const { maxEntries = 2 ** 28 } = requireOptions(options, ['maxEntries']);
  const lines = new Lines(input),
    header = readHeader(lines);
  const isSparse = header.layout === 'coordinate';
  const words = lines.nextData() ?? lines.fail('the file ends before its size line');
  if (words.length !== (isSparse ? 3 : 2)) {
    lines.fail(
      `the size line must give rows${isSparse ? ', columns and entries' : ' and columns'}, but has ${words.length} words`,
    );
  }
  const [rows, cols, count] = words.map((word) => lines.wholeNumber(word, 'a size', 0));
  if (Math.max(rows * cols, rows, cols) > requireSize('maxEntries', maxEntries)) {
    throw new LimitError(
      `the file declares a ${rows}×${cols} matrix, past the limit of ${maxEntries} entries (maxEntries)`,
    );
  }
  if (header.symmetry !== 'general' && rows !== cols)
    lines.fail(`a ${header.symmetry} matrix must be square, not ${rows}×${cols}`);

  const parts = Array.from({ length: header.field === 'complex' ? 2 : 1 }, () => Matrix.zeros(rows, cols));
  if (isSparse) readCoordinates(lines, header, parts, count);
  else readArray(lines, header, parts);
  if (lines.nextData()) lines.fail('there are more entries than the size line declares');
  return parts.length === 2 ? { re: parts[0], im: parts[1] } : parts[0];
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

/** Sets entry (i, j) of the real or imaginary part, and its mirror image. */
function store(
  { symmetry }: Header,
  parts: Matrix[],
  part: number,
  i: number,
  j: number,
  value: number,
): void {
  const { cols, data } = parts[part];
  data[i * cols + j] = value;
  if (i !== j && symmetry !== 'general') data[j * cols + i] = MIRROR_SIGNS[symmetry][part] * value + 0;
}

/** Column by column. Writers differ in how many values they put on a line. */
function readArray(lines: Lines, header: Header, parts: Matrix[]): void {
  const { rows, cols } = parts[0];
  let words: string[] = [],
    at = 0;
  for (let j = 0; j < cols; j++) {
    for (let i = firstStoredRow(header.symmetry, j); i < rows; i++) {
      for (let part = 0; part < parts.length; part++) {
        if (at === words.length)
          [words, at] = [
            lines.nextData() ?? lines.fail(`the file ends before row ${i + 1}, column ${j + 1}`),
            0,
          ];
        store(header, parts, part, i, j, lines.number(words[at++]));
      }
    }
  }
  if (at < words.length) lines.fail('there are more entries than the size line declares');
}

function readCoordinates(lines: Lines, header: Header, parts: Matrix[], count: number): void {
  const { rows, cols } = parts[0];
  const isPattern = header.field === 'pattern',
    length = isPattern ? 2 : 2 + parts.length;
  // Entries belong under the diagonal. One above it is taken too, unless its mirror image is also there.
  const above = new Set<number>();
  for (let entry = 0; entry < count; entry++) {
    const words = lines.nextData() ?? lines.fail(`the file ends after ${entry} of its ${count} entries`);
    if (words.length !== length)
      lines.fail(`an entry of a ${header.field} matrix has ${length} numbers, not ${words.length}`);
    const i = lines.wholeNumber(words[0], 'the row', 1, rows) - 1,
      j = lines.wholeNumber(words[1], 'the column', 1, cols) - 1;
    const index = i * cols + j;
    if (header.symmetry !== 'general' && i !== j) {
      if (
        i > j ? above.has(j * cols + i) : !above.has(index) && parts.some(({ data }) => data[index] !== 0)
      ) {
        lines.fail(
          `(${i + 1}, ${j + 1}) is listed on both sides of the diagonal of a ${header.symmetry} matrix`,
        );
      }
      if (i < j) above.add(index);
    }
    parts.forEach(({ data }, part) =>
      store(header, parts, part, i, j, isPattern ? 1 : data[index] + lines.number(words[2 + part])),
    );
  }
}
