import { LATTICE_LIMIT, snap } from '../lattice/contacts.js';
import { float64Zeros, int32Zeros } from '../numeric/small-arrays.js';

/** Steps of the lattice for each unit of x and of y. Both are powers of two, so every lattice point is a double. */
export type Scales = readonly [number, number];

/** The finest lattice on which the differences of these points, x and y in turn, are exact. */
export function latticeFor(points: ArrayLike<number>): Scales {
  const scaleOf = (axis: number): number => {
    let [least, most] = [0, 0];
    for (let i = axis; i < points.length; i += 2) {
      least = Math.min(least, points[i]);
      most = Math.max(most, points[i]);
    }
    const largest = Math.max(2 ** -900, most, -least);
    const limit = least < 0 && most > 0 ? LATTICE_LIMIT : 2 * LATTICE_LIMIT;
    const scale = limit / 2 ** Math.ceil(Math.log2(largest));
    return largest * scale > limit ? scale / 2 : scale;
  };
  return [scaleOf(0), scaleOf(1)];
}

/** Edges on the lattice, and the index of each in `source`. Those that collapse are dropped. */
export function snapEdges(
  source: ArrayLike<number>,
  scales: Scales,
): { edges: Float64Array; sourceOf: Int32Array } {
  const edges = float64Zeros(source.length);
  const sourceOf = int32Zeros(source.length / 4);
  let count = 0;
  for (let edge = 0; edge < sourceOf.length; edge++) {
    const at = 4 * count;
    for (let i = 0; i < 4; i++) edges[at + i] = snap(source[4 * edge + i] * scales[i & 1]);
    if (edges[at] !== edges[at + 2] || edges[at + 1] !== edges[at + 3]) sourceOf[count++] = edge;
  }
  return { edges: edges.subarray(0, 4 * count), sourceOf };
}

/** The nearest coordinate on an axis of the lattice. */
export const onLattice = (value: number, scale: number): number => snap(value * scale) / scale;
