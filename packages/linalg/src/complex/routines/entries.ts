import { type Pattern, submatrix } from '../../routines/structure/irreducible.js';
import type { ComplexEntries } from './view.js';

export function hasEntry({ re, im }: ComplexEntries): Pattern {
  return (row, col) => re.data[row * re.cols + col] !== 0 || im.data[row * re.cols + col] !== 0;
}

/** The entries in these rows and columns, in the order given. For reading only. */
export function partOf({ re, im }: ComplexEntries, rows: number[], cols = rows): ComplexEntries {
  return { re: submatrix(re, rows, cols), im: submatrix(im, rows, cols) };
}
