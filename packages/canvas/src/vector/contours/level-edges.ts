import type { Grid } from '@grid/core';
import { CORNER_X, CORNER_Y, FALLS, RISES, shareBetween } from './square.js';

const SHORTEST_PART = 16;
const LONGEST_PART = 4096;
/** In place of a square: the next of the edges that are written out. */
const WRITTEN = -1;

/** The corners of the square at hand, and the edges of the part at hand. */
const corners = /* @__PURE__ */ new Float64Array(4);
let scratch: Float64Array | undefined;

/**
 * The edges of one level, in the order in which they were found. That of a plain square is kept as the square's number and
 * worked out when it is read, which takes an eighth of the memory. The list grows by parts, and is never copied.
 */
export class LevelEdges {
  /** There may be fewer, since an edge of no length is dropped when it is read. */
  count = 0;
  readonly #full: Int32Array[] = [];
  #part = new Int32Array(0);
  #filled = 0;
  readonly #written: number[] = [];

  constructor(
    private readonly grid: Grid,
    private readonly level: number,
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
    this.#written.push(x0, y0, x1, y1);
  }

  /** Runs of edges, x0, y0, x1, y1 in turn, in memory that the next run takes over. */
  *parts(): Generator<Float64Array> {
    const cursor = { written: 0 };
    scratch ??= new Float64Array(4 * LONGEST_PART);
    for (const cells of [...this.#full, this.#part.subarray(0, this.#filled)])
      yield scratch.subarray(0, this.#expand(cells, cursor, scratch));
  }

  toArray(): number[] {
    const all: number[] = [];
    for (const part of this.parts()) for (const value of part) all.push(value);
    return all;
  }

  #expand(cells: Int32Array, cursor: { written: number }, edges: Float64Array): number {
    const { level } = this;
    const { width } = this.grid;
    fetchCorners(this.grid, cells, edges);
    let at = 0;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i];
      if (cell === WRITTEN) {
        for (let k = 0; k < 4; k++) edges[at++] = this.#written[cursor.written++];
        continue;
      }
      let highs = 0;
      for (let k = 0; k < 4; k++) highs |= +((corners[k] = edges[4 * i + k]) >= level) << k;
      const row = (cell / width) | 0;
      const x = cell - row * width + 1;
      cross(x, row + 1, level, (FALLS[highs] + 1) & 3, FALLS[highs], edges, at);
      cross(x, row + 1, level, RISES[highs], (RISES[highs] + 1) & 3, edges, at + 2);
      if (edges[at] !== edges[at + 2] || edges[at + 1] !== edges[at + 3]) at += 4;
    }
    return at;
  }
}

/** A loop of its own, so that the waits for memory overlap. */
function fetchCorners({ width, data }: Grid, cells: Int32Array, values: Float64Array): void {
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (cell === WRITTEN) continue;
    values[4 * i] = data[cell];
    values[4 * i + 1] = data[cell + 1];
    values[4 * i + 2] = data[cell + width + 1];
    values[4 * i + 3] = data[cell + width];
  }
}

/** Writes the point at which a level crosses the side from a low corner to a high one. */
function cross(
  x: number,
  y: number,
  level: number,
  low: number,
  high: number,
  edges: Float64Array,
  at: number,
): void {
  const t = shareBetween(corners[low], corners[high], level);
  edges[at] = x + CORNER_X[low] + t * (CORNER_X[high] - CORNER_X[low]);
  edges[at + 1] = y + CORNER_Y[low] + t * (CORNER_Y[high] - CORNER_Y[low]);
}
