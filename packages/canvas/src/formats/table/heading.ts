import { classify, isNumber } from './cells.js';
import type { TableRecord } from './records.js';

/** How a table with named columns starts. */
export interface Heading {
  /** A distinct name for each cell of a row. A column without one has its number. */
  readonly names: string[];
  /** Which columns have a name in the file. */
  readonly isNamed: boolean[];
  /** The rows of data lie below this line. */
  readonly lastLine: number;
}

const isEmpty = (cell: string): boolean => cell.trim() === '';
const isText = (cell = ''): boolean => classify(cell) === 'text';
const isWords = (cells: string[]): boolean => cells.some(isText) && !cells.map(classify).some(isNumber);

/** The most common length of a row, and the later one in a tie. */
function usualWidth(records: TableRecord[]): number {
  const counts: number[] = [];
  let width = 1;
  for (const { cells } of records) {
    counts[cells.length] = (counts[cells.length] ?? 0) + 1;
    if (cells.length > 0 && counts[cells.length] >= (counts[width] ?? 0)) width = cells.length;
  }
  return width;
}

/** Years in even steps, or pandas' numbers from 0 after an empty corner. */
function isNumbered([corner, ...cells]: string[]): boolean {
  if (corner === '' && cells.length > 0 && cells.every((cell, x) => cell === String(x))) return true;
  const years = cells.filter((cell) => !isText(cell) && !isEmpty(cell)).map(Number);
  const step = years[1] - years[0];
  return (
    step > 0 &&
    !isNumber(classify(corner)) &&
    years.every((year, i) => /^(1[89]|2[01])\d\d$/.test(`${year}`) && year === years[0] + i * step)
  );
}

function isHeader(cells: string[], below: TableRecord[]): boolean {
  const namesNumbers = (cell: string, x: number): boolean =>
    isText(cell) &&
    below.some((row) => isNumber(classify(row.cells[x] ?? ''))) &&
    !below.some((row) => isText(row.cells[x]));
  return isWords(cells) || isNumbered(cells) || cells.some(namesNumbers);
}

function distinctNames(cells: string[]): string[] {
  const given = new Set(cells);
  const used = new Set<string>();
  return cells.map((cell, x) => {
    const base = cell || String(x);
    let name = base;
    for (let n = 2; used.has(name) || (name !== cell && given.has(name)); n++) name = `${base} (${n})`;
    used.add(name);
    return name;
  });
}

/** Judges by the first records. Titles are passed over, unless `skipRows` has said where the table starts. */
export function findHeading(
  records: TableRecord[],
  options: { header?: boolean; skipRows?: number },
): Heading {
  const width = usualWidth(records);
  // R names no column of row names, and some writers end each row but the header with a delimiter.
  const isShortHeader = (cells: string[], next: string[] = []): boolean =>
    width > 2 && cells.length === width - 1 && isWords(cells) && next.length === width && !isWords(next);
  const isTitle = ({ cells }: TableRecord, next?: string[]): boolean => {
    if (cells.every(isEmpty)) return width > 1;
    if (options.skipRows !== undefined || !isText(cells[0]) || isShortHeader(cells, next)) return false;
    if (cells.length !== width) return cells.length < width && (isWords(cells) || isWords(next ?? []));
    return (
      width > 1 && cells.slice(1).every(isEmpty) && (isWords(next ?? []) || next?.every(isEmpty) === true)
    );
  };
  const start = Math.max(
    0,
    records.findIndex((record, i) => !isTitle(record, records[i + 1]?.cells)),
  );
  const [first, ...below] = records.slice(start);
  const hasHeader = options.header ?? isHeader(first.cells, below);
  const cells = hasHeader ? first.cells.map((cell) => cell.trim()) : new Array<string>(width).fill('');
  if (cells.length === 0 || (hasHeader && isShortHeader(cells, below[0]?.cells)))
    cells.splice(below.every((row) => isEmpty(row.cells.at(-1) ?? '')) ? width : 0, 0, '');
  // Dashes under a header are its rule, or its units.
  const isRuled = hasHeader && width > 1 && below.at(0)?.cells.every((cell) => /^\s*-+\s*$/.test(cell));
  return {
    names: distinctNames(cells),
    isNamed: cells.map((cell) => cell !== ''),
    lastLine: isRuled ? below[0].line : hasHeader ? first.line : first.line - 1,
  };
}
