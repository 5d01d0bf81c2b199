import { parsePlain } from '../../text/numbers.js';
import type { DecimalMark } from './cells.js';

/** Characters that `parsePlain` takes whatever they are. GDAL prints more digits than that. */
const LONGEST_PLAIN = 15;

const parseLong = (word: string, mark: DecimalMark): number =>
  /^-?\d+[.,]?\d*$/.test(word) ? Number(word.replace(mark, '.')) : NaN;

/** Reads line after line into the same memory. Most rows of most tables are plain numbers. */
export class PlainRow {
  values = new Float64Array(64);
  count = 0;
  /** Absent where all numbers are whole. */
  mark?: DecimalMark;

  constructor(private readonly delimiter: string) {}

  /** Whether every cell of the line is a plain number. */
  read(line: string): boolean {
    const { delimiter } = this;
    const mark = delimiter !== ',' && line.includes(',') ? ',' : '.';
    if (line.length > 2 * this.values.length - 2) this.values = new Float64Array(line.length);
    this.mark = line.includes(mark) ? mark : undefined;
    this.count = 0;
    for (let start = 0, end = 0; end < line.length; start = end + 1) {
      for (end = start; end < line.length && line[end] !== delimiter;) end++;
      const value =
        end - start > LONGEST_PLAIN
          ? parseLong(line.slice(start, end), mark)
          : parsePlain(line, start, end, mark);
      if (Number.isNaN(value)) return false;
      this.values[this.count++] = value;
    }
    return this.count > 0;
  }
}
