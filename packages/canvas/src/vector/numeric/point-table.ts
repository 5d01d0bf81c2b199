import { float64Zeros, int32Zeros } from './small-arrays.js';

const pair = /* @__PURE__ */ new Float64Array(2);
const words = /* @__PURE__ */ new Int32Array(pair.buffer);

/** Numbers distinct points from 0, in the order in which they are first seen. */
export class PointTable {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  count = 0;
  /** Open addressing. A slot holds a point's number plus one. */
  readonly #slots: Int32Array;

  constructor(capacity: number) {
    this.xs = float64Zeros(capacity);
    this.ys = float64Zeros(capacity);
    this.#slots = int32Zeros(2 ** Math.ceil(Math.log2(1.5 * capacity + 2)));
  }

  add(x: number, y: number): number {
    // Adding zero turns −0 into 0.
    pair[0] = x + 0;
    pair[1] = y + 0;
    let hash = 0;
    for (let i = 0; i < 4; i++) {
      hash = Math.imul(hash ^ words[i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const slots = this.#slots;
    for (; ; hash++) {
      const slot = hash & (slots.length - 1);
      const point = slots[slot] - 1;
      if (point < 0) {
        this.xs[this.count] = pair[0];
        this.ys[this.count] = pair[1];
        slots[slot] = ++this.count;
        return this.count - 1;
      }
      if (this.xs[point] === x && this.ys[point] === y) return point;
    }
  }
}
