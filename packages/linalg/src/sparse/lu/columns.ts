import { floats, requireMemory } from '../solve/memory.js';

/** A triangular factor that grows a column at a time, without its diagonal. */
export class Columns {
  readonly starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;

  constructor(n: number, capacity: number) {
    this.starts = new Int32Array(n + 1);
    this.values = floats(capacity);
    this.indices = new Int32Array(capacity);
  }

  /** Makes room for `count` entries in all. The other factor has `beside`. */
  reserve(count: number, beside: number, maxBytes: number): void {
    requireMemory(count + beside, 12 * (count + beside), maxBytes);
    if (count <= this.values.length) return;
    const { indices, values } = this;
    this.values = floats(Math.min(2 * count, Math.floor(maxBytes / 12)));
    this.indices = new Int32Array(this.values.length);
    this.values.set(values);
    this.indices.set(indices);
  }

  /** x −= amount · column j */
  subtractFrom(x: Float64Array, j: number, amount: number): void {
    const { indices, values } = this,
      end = this.starts[j + 1];
    let p = this.starts[j];
    for (; p + 3 < end; p += 4) {
      x[indices[p]] -= amount * values[p];
      x[indices[p + 1]] -= amount * values[p + 1];
      x[indices[p + 2]] -= amount * values[p + 2];
      x[indices[p + 3]] -= amount * values[p + 3];
    }
    for (; p < end; p++) x[indices[p]] -= amount * values[p];
  }

  dot(x: Float64Array, j: number): number {
    const { indices, values } = this;
    let sum = 0;
    for (let p = this.starts[j], end = this.starts[j + 1]; p < end; p++) sum += values[p] * x[indices[p]];
    return sum;
  }
}
