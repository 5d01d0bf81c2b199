import type { PointNumbering } from '../geometry/chain-edges.js';

/**
 * Numbers the points of marching squares as they come, row by row. A point can only be one of the last few in its column,
 * and looking there is several times as fast as hashing.
 */
export class ColumnTable implements PointNumbering {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  count = 0;
  /** A column's last point, and the one before each point in its column, or −1. */
  readonly #last: Int32Array;
  readonly #before: Int32Array;

  constructor(capacity: number, width: number) {
    this.xs = new Float64Array(capacity);
    this.ys = new Float64Array(capacity);
    this.#before = new Int32Array(capacity);
    this.#last = new Int32Array(width + 1).fill(-1);
  }

  clear(): void {
    for (; this.count > 0; this.count--) this.#last[this.xs[this.count - 1] | 0] = -1;
  }

  add(x: number, y: number): number {
    const { xs, ys } = this;
    const last = this.#last[x | 0];
    // Two rows of squares can share a point, and together they are two cells tall.
    for (let point = last; point >= 0 && ys[point] >= y - 2; point = this.#before[point])
      if (xs[point] === x && ys[point] === y) return point;
    xs[this.count] = x;
    ys[this.count] = y;
    this.#before[this.count] = last;
    return (this.#last[x | 0] = this.count++);
  }
}
