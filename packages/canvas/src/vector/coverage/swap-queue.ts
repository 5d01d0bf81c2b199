/** Two neighbours on the sweep line that are due to trade places at height `y`. */
export interface Swap {
  readonly y: number;
  readonly left: number;
  readonly right: number;
}

/** A binary heap that gives the least `y` first. */
export class SwapQueue {
  readonly #heap: Swap[] = [];

  get nextY(): number {
    return this.#heap.length > 0 ? this.#heap[0].y : Infinity;
  }

  push(swap: Swap): void {
    const heap = this.#heap;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1].y > swap.y; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = swap;
  }

  pop(): Swap {
    const heap = this.#heap;
    const first = heap[0];
    const last = heap[heap.length - 1];
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].y < heap[child].y) child++;
      if (heap[child].y >= last.y) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
    heap.pop();
    return first;
  }
}
