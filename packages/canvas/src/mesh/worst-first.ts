/** A binary heap of triangles, with the largest error on top, in which an error can change. */
export class WorstFirst {
  readonly #heap: number[] = [];
  readonly #errors: number[] = [];
  /** Where each triangle is in the heap. */
  readonly #places: number[] = [];

  get triangle(): number {
    return this.#heap[0];
  }

  get error(): number {
    return this.#errors[0];
  }

  /** New triangles must come in the order of their numbers. */
  set(triangle: number, error: number): void {
    const [heap, errors] = [this.#heap, this.#errors];
    if (triangle === heap.length) this.#put(triangle, triangle, error);
    let at = this.#places[triangle];
    for (let parent = (at - 1) >> 1; at > 0 && errors[parent] < error; at = parent, parent = (at - 1) >> 1)
      this.#put(at, heap[parent], errors[parent]);
    for (let child = 2 * at + 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && errors[child + 1] > errors[child]) child++;
      if (errors[child] <= error) break;
      this.#put(at, heap[child], errors[child]);
    }
    this.#put(at, triangle, error);
  }

  #put(at: number, triangle: number, error: number): void {
    this.#heap[at] = triangle;
    this.#errors[at] = error;
    this.#places[triangle] = at;
  }
}
