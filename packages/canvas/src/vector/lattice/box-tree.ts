import { boundsOf } from '../geometry/ring.js';
import { float64Zeros, int32Zeros } from '../numeric/small-arrays.js';
import { sortedOrder } from '../numeric/sorting.js';

const LEAF_SIZE = 4;
const HILBERT_BITS = 15;
/** Up to this many edges, sorting costs more than it saves. */
const MOST_UNSORTED = 32;

/** A balanced binary tree of the boxes around edges, which are sorted along a Hilbert curve. */
export class BoxTree {
  readonly #order: Int32Array;
  /** minX, minY, maxX, maxY of each edge, in sorted order. */
  readonly #edgeBoxes: Float64Array;
  /** The same for each node. The root is 1, and node n has the children 2n and 2n + 1. */
  readonly #boxes: Float64Array;
  readonly #firstLeaf: number;

  /**
   * @param edges - x0, y0, x1, y1 in turn.
   * @param margin - What each box gains on every side.
   */
  constructor(edges: Float64Array, margin = 0) {
    const count = edges.length / 4;
    this.#order = count > MOST_UNSORTED ? hilbertOrder(edges) : int32Zeros(count).map((_, i) => i);
    this.#firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, count / LEAF_SIZE)));
    const own = (this.#edgeBoxes = float64Zeros(edges.length));
    const boxes = (this.#boxes = float64Zeros(8 * this.#firstLeaf));
    for (let i = 0; i < boxes.length; i++) boxes[i] = i & 2 ? -Infinity : Infinity;
    for (let rank = 0; rank < count; rank++) {
      const at = 4 * this.#order[rank];
      for (let axis = 0; axis < 2; axis++) {
        own[4 * rank + axis] = Math.min(edges[at + axis], edges[at + axis + 2]) - margin;
        own[4 * rank + axis + 2] = Math.max(edges[at + axis], edges[at + axis + 2]) + margin;
      }
      enclose(boxes, this.#firstLeaf + Math.floor(rank / LEAF_SIZE), own, rank);
    }
    for (let node = 2 * this.#firstLeaf - 1; node > 1; node--) enclose(boxes, node >> 1, boxes, node);
  }

  /** Visits once each pair of edges whose boxes touch. */
  forEachPair(visit: (a: number, b: number) => void): void {
    const [boxes, own, order, firstLeaf] = [this.#boxes, this.#edgeBoxes, this.#order, this.#firstLeaf];
    const descend = (a: number, b: number): void => {
      if (!touch(boxes, a, b)) return;
      if (a < firstLeaf) {
        descend(2 * a, 2 * b);
        descend(2 * a, 2 * b + 1);
        if (a !== b) descend(2 * a + 1, 2 * b);
        descend(2 * a + 1, 2 * b + 1);
        return;
      }
      const startA = (a - firstLeaf) * LEAF_SIZE;
      const startB = (b - firstLeaf) * LEAF_SIZE;
      const endB = Math.min(order.length, startB + LEAF_SIZE);
      for (let i = startA; i < startA + LEAF_SIZE; i++)
        for (let j = a === b ? i + 1 : startB; j < endB; j++) if (touch(own, i, j)) visit(order[i], order[j]);
    };
    descend(1, 1);
  }

  /**
   * Visits edges whose boxes meet the ray from (x, y) toward lesser x, roughly the nearest first.
   * The visitor returns the least x that is still of interest.
   */
  castLeft(x: number, y: number, visit: (edge: number) => number): void {
    const [boxes, own, order, firstLeaf] = [this.#boxes, this.#edgeBoxes, this.#order, this.#firstLeaf];
    let reach = -Infinity;
    const isHit = (list: Float64Array, i: number): boolean =>
      list[4 * i] < x && list[4 * i + 2] >= reach && list[4 * i + 1] <= y && list[4 * i + 3] > y;
    const descend = (node: number): void => {
      if (!isHit(boxes, node)) return;
      if (node < firstLeaf) {
        const nearer = 2 * node + Number(boxes[8 * node + 6] > boxes[8 * node + 2]);
        descend(nearer);
        descend(nearer ^ 1);
        return;
      }
      const start = (node - firstLeaf) * LEAF_SIZE;
      for (let i = start; i < Math.min(order.length, start + LEAF_SIZE); i++)
        if (isHit(own, i)) reach = visit(order[i]);
    };
    descend(1);
  }
}

function touch(boxes: Float64Array, a: number, b: number): boolean {
  return (
    boxes[4 * a] <= boxes[4 * b + 2] &&
    boxes[4 * b] <= boxes[4 * a + 2] &&
    boxes[4 * a + 1] <= boxes[4 * b + 3] &&
    boxes[4 * b + 1] <= boxes[4 * a + 3]
  );
}

function enclose(outer: Float64Array, a: number, inner: Float64Array, b: number): void {
  for (let axis = 0; axis < 2; axis++) {
    outer[4 * a + axis] = Math.min(outer[4 * a + axis], inner[4 * b + axis]);
    outer[4 * a + axis + 2] = Math.max(outer[4 * a + axis + 2], inner[4 * b + axis + 2]);
  }
}

function hilbertOrder(edges: Float64Array): Int32Array {
  const { minX, minY, maxX, maxY } = boundsOf([edges]);
  // The two axes of a lattice may have steps of very different sizes.
  const [scaleX, scaleY] = [maxX - minX, maxY - minY].map(
    (span) => (2 ** HILBERT_BITS - 1) / Math.max(span, 1),
  );
  const keys = float64Zeros(edges.length / 4);
  for (let i = 0; i < keys.length; i++) {
    let x = (((edges[4 * i] + edges[4 * i + 2]) / 2 - minX) * scaleX) | 0;
    let y = (((edges[4 * i + 1] + edges[4 * i + 3]) / 2 - minY) * scaleY) | 0;
    let key = 0;
    for (let bit = HILBERT_BITS - 1; bit >= 0; bit--) {
      const right = (x >> bit) & 1;
      const up = (y >> bit) & 1;
      key = (key << 2) | ((3 * right) ^ up);
      // In the lower quadrants x and y trade places, and in the lower right one both are mirrored too.
      const change = ((x ^ y) & (up - 1)) ^ -(right & ~up);
      x ^= change;
      y ^= change;
    }
    keys[i] = key;
  }
  return sortedOrder(keys);
}
