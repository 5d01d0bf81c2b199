import type { Size } from '@grid/core';
import { PointTable } from '../numeric/point-table.js';
import type { Isolines } from './marching-squares.js';

const NONE = -1;

/**
 * The contours of all levels and the border of the data, as one graph in which no edges cross. Moving a line
 * over a triangle that holds no vertex keeps it so: an edge could enter the triangle only to end there.
 */
export class LineNetwork {
  readonly xs: number[];
  readonly ys: number[];
  /** For each edge: its ends, and the index of its level. */
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly #level: number[] = [];
  /** For a vertex that is free, its two edges. */
  readonly entering: number[];
  readonly leaving: number[];
  /** A vertex is free if just one line passes through it. Those where lines meet or end stay in place. */
  readonly isFree: boolean[];
  readonly #levelCount: number;
  /** The vertices by square buckets, as linked lists. */
  readonly #firstInBucket: Int32Array;
  readonly #nextInBucket: number[] = [];
  readonly #bucketSize: number;
  readonly #columns: number;

  /** @param margin - How near to a triangle a vertex counts as in it. It must outweigh all rounding. */
  constructor(
    { lines, borders }: Isolines,
    { width, height }: Size,
    readonly margin: number,
  ) {
    const lists = [...lines, ...borders];
    const points = new PointTable(lists.reduce((sum, list) => sum + list.length / 2, 0));
    lists.forEach((list, level) => {
      for (let i = 0; i < list.length; i += 4) {
        this.from.push(points.add(list[i], list[i + 1]));
        this.to.push(points.add(list[i + 2], list[i + 3]));
        this.#level.push(level < lines.length ? level : NONE);
      }
    });
    this.#levelCount = lines.length;
    this.xs = Array.from(points.xs.subarray(0, points.count));
    this.ys = Array.from(points.ys.subarray(0, points.count));
    this.entering = this.xs.map(() => NONE);
    this.leaving = this.entering.slice();
    const degrees = new Int32Array(points.count);
    this.#level.forEach((level, edge) => {
      degrees[this.from[edge]]++;
      degrees[this.to[edge]]++;
      if (level !== NONE) this.leaving[this.from[edge]] = this.entering[this.to[edge]] = edge;
    });
    this.isFree = this.xs.map(
      (_, i) => degrees[i] === 2 && this.entering[i] !== NONE && this.leaving[i] !== NONE,
    );

    this.#bucketSize = Math.sqrt((width * height) / (points.count + 1)) || 1;
    this.#columns = this.#bucketOf(width) + 1;
    this.#firstInBucket = new Int32Array(this.#columns * (this.#bucketOf(height) + 1)).fill(NONE);
    for (let vertex = 0; vertex < points.count; vertex++) this.#file(vertex);
  }

  /** Whether a triangle holds no vertex, but for a free one and its two neighbours. It may be flat. */
  isClear(vertex: number, ax: number, ay: number, bx: number, by: number, cx: number, cy: number): boolean {
    const { xs, ys, margin } = this;
    const before = this.from[this.entering[vertex]];
    const after = this.to[this.leaving[vertex]];
    const minX = Math.min(ax, bx, cx) - margin;
    const maxX = Math.max(ax, bx, cx) + margin;
    const minY = Math.min(ay, by, cy) - margin;
    const maxY = Math.max(ay, by, cy) + margin;
    const turn = (bx - ax) * (cy - ay) < (by - ay) * (cx - ax) ? -1 : 1;
    const lastColumn = Math.min(this.#columns - 1, this.#bucketOf(maxX));
    const lastRow = Math.min(this.#firstInBucket.length / this.#columns - 1, this.#bucketOf(maxY));
    for (let row = this.#bucketOf(minY); row <= lastRow; row++) {
      for (let column = this.#bucketOf(minX); column <= lastColumn; column++) {
        for (
          let i = this.#firstInBucket[row * this.#columns + column];
          i !== NONE;
          i = this.#nextInBucket[i]
        ) {
          const x = xs[i];
          const y = ys[i];
          if (x < minX || x > maxX || y < minY || y > maxY || i === vertex || i === before || i === after)
            continue;
          if (
            turn * offset(ax, ay, bx, by, x, y) >= -margin &&
            turn * offset(bx, by, cx, cy, x, y) >= -margin &&
            turn * offset(cx, cy, ax, ay, x, y) >= -margin
          )
            return false;
        }
      }
    }
    return true;
  }

  /** Takes a free vertex out of its line. Its entering edge goes on to the next vertex. */
  remove(vertex: number): void {
    const [kept, dropped] = [this.entering[vertex], this.leaving[vertex]];
    this.to[kept] = this.to[dropped];
    this.entering[this.to[kept]] = kept;
    this.#level[dropped] = NONE;
    this.isFree[vertex] = false;
    const bucket = this.#bucketOfVertex(vertex);
    let i = this.#firstInBucket[bucket];
    if (i === vertex) this.#firstInBucket[bucket] = this.#nextInBucket[vertex];
    else {
      while (this.#nextInBucket[i] !== vertex) i = this.#nextInBucket[i];
      this.#nextInBucket[i] = this.#nextInBucket[vertex];
    }
  }

  /** Puts a new free vertex into an edge. */
  split(edge: number, x: number, y: number): void {
    const [vertex, rest] = [this.xs.length, this.from.length];
    this.xs.push(x);
    this.ys.push(y);
    this.isFree.push(true);
    this.entering.push(edge);
    this.leaving.push(rest);
    this.from.push(vertex);
    this.to.push(this.to[edge]);
    this.#level.push(this.#level[edge]);
    this.entering[this.to[edge]] = rest;
    this.to[edge] = vertex;
    this.#file(vertex);
  }

  toLines(): number[][] {
    const { xs, ys, from, to } = this;
    const lines = Array.from({ length: this.#levelCount }, (): number[] => []);
    this.#level.forEach((level, i) => {
      if (level !== NONE) lines[level].push(xs[from[i]], ys[from[i]], xs[to[i]], ys[to[i]]);
    });
    return lines;
  }

  #bucketOf(coordinate: number): number {
    return Math.max(0, Math.floor(coordinate / this.#bucketSize));
  }

  #bucketOfVertex(vertex: number): number {
    return this.#bucketOf(this.ys[vertex]) * this.#columns + this.#bucketOf(this.xs[vertex]);
  }

  #file(vertex: number): void {
    const bucket = this.#bucketOfVertex(vertex);
    this.#nextInBucket[vertex] = this.#firstInBucket[bucket];
    this.#firstInBucket[bucket] = vertex;
  }
}

/** About how far (x, y) lies to the left of the line from a to b. */
const offset = (ax: number, ay: number, bx: number, by: number, x: number, y: number): number =>
  ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / (Math.abs(bx - ax) + Math.abs(by - ay)) || 0;
