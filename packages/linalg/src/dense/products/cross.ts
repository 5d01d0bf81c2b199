import { type VectorLike, vectorOf } from '../../matrix/arguments.js';

/**
 * The cross product of two vectors of three entries.
 *
 * @example
 * cross([1, 0, 0], [0, 1, 0]); // Float64Array [0, 0, 1]
 */
export function cross(x: VectorLike, y: VectorLike): Float64Array {
  const a = vectorOf('the first vector', x, 3),
    b = vectorOf('the second vector', y, 3);
  // Adding 0 turns −0 into 0.
  return Float64Array.of(
    a[1] * b[2] - a[2] * b[1] + 0,
    a[2] * b[0] - a[0] * b[2] + 0,
    a[0] * b[1] - a[1] * b[0] + 0,
  );
}
