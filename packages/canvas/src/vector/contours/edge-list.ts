const SHORTEST_PART = 64;
const LONGEST_PART = 16_384;

/** Edges, x0, y0, x1, y1 in turn. It grows by parts, since an array that is copied as it grows takes thrice the memory. */
export class EdgeList {
  count = 0;
  readonly #full: Float64Array[] = [];
  #part = new Float64Array(0);
  #filled = 0;

  push(x0: number, y0: number, x1: number, y1: number): void {
    if (this.#filled === this.#part.length) this.#grow();
    const part = this.#part;
    const at = this.#filled;
    part[at] = x0;
    part[at + 1] = y0;
    part[at + 2] = x1;
    part[at + 3] = y1;
    this.#filled += 4;
    this.count++;
  }

  parts(): Float64Array[] {
    return [...this.#full, this.#part.subarray(0, this.#filled)];
  }

  toArray(): number[] {
    const all: number[] = [];
    for (const part of this.parts()) for (const value of part) all.push(value);
    return all;
  }

  #grow(): void {
    this.#full.push(this.#part);
    this.#part = new Float64Array(Math.max(SHORTEST_PART, Math.min(LONGEST_PART, 4 * this.count)));
    this.#filled = 0;
  }
}
