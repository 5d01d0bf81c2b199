import type { Grid } from '@grid/core';
import { expandSquares, WRITTEN } from './square.js';

const SHORTEST_PART = 16;
const LONGEST_PART = 4096;

/**
 * The edges of one level, in the order in which they were found. That of a plain square is kept as the square's number and
 * worked out when it is read, which takes an eighth of the memory. The numbers are kept in parts, and never copied to grow.
 */
export class LevelEdges {
  /** There may be fewer, since an edge of no length is dropped when it is worked out. */
  count = 0;
  readonly #full: Int32Array[] = [];
  #part = new Int32Array(0);
  #filled = 0;
  #written = new Float64Array(0);
  #writtenLength = 0;

  constructor(
    private readonly grid: Grid,
    readonly level: number,
  ) {}

  /** For a square that has data at all corners and is no saddle. `cell` is its top left corner's index. */
  addSquare(cell: number): void {
    if (this.#filled === this.#part.length) {
      this.#full.push(this.#part);
      this.#part = new Int32Array(Math.max(SHORTEST_PART, Math.min(LONGEST_PART, this.count)));
      this.#filled = 0;
    }
    this.#part[this.#filled++] = cell;
    this.count++;
  }

  push(x0: number, y0: number, x1: number, y1: number): void {
    this.addSquare(WRITTEN);
    if (this.#writtenLength === this.#written.length) {
      const longer = new Float64Array(2 * this.#writtenLength + 8);
      longer.set(this.#written);
      this.#written = longer;
    }
    this.#written[this.#writtenLength++] = x0;
    this.#written[this.#writtenLength++] = y0;
    this.#written[this.#writtenLength++] = x1;
    this.#written[this.#writtenLength++] = y1;
  }

  /** Writes each square's number, and four `values` for it: its corners, or the edge that was written out. */
  write(cells: Int32Array, values: Float64Array): void {
    let filled = 0;
    for (const part of [...this.#full, this.#part.subarray(0, this.#filled)]) {
      cells.set(part, filled);
      filled += part.length;
    }
    const { width, data } = this.grid;
    const written = this.#written;
    for (let i = 0, from = 0; i < filled; i++) {
      const cell = cells[i];
      if (cell === WRITTEN) for (let k = 0; k < 4; k++) values[4 * i + k] = written[from++];
      else {
        values[4 * i] = data[cell];
        values[4 * i + 1] = data[cell + 1];
        values[4 * i + 2] = data[cell + width + 1];
        values[4 * i + 3] = data[cell + width];
      }
    }
  }

  /** The edges, x0, y0, x1, y1 in turn. */
  toArray(): number[] {
    const [cells, edges] = [new Int32Array(this.count), new Float64Array(4 * this.count)];
    this.write(cells, edges);
    const all: number[] = [];
    for (let i = 0, length = expandSquares(cells, edges, this.grid.width, this.level); i < length; i++)
      all.push(edges[i]);
    return all;
  }
}
