import { type Point, type PointLike, ShapeError, SingularMatrixError } from '@grid/core';
import { describeValue, requireFiniteNumber, pointOf } from '@grid/core/kernel';
import { determinant, invert } from './matrix.js';

function multiply(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((_, i) => {
    const column = i % 3;
    return a[i - column] * b[column] + a[i - column + 1] * b[column + 3] + a[i - column + 2] * b[column + 6];
  });
}

const translation = (x: number, y: number): Float64Array => Float64Array.of(1, 0, x, 0, 1, y, 0, 0, 1);

/** The matrix that takes the three unit vectors and (1, 1, 1) to four points, measured from the first. */
function projectiveBasis(name: string, points: readonly PointLike[]): Float64Array {
  if (points?.length !== 4) {
    throw new ShapeError(`${name} must be 4 points, not ${points?.length ?? describeValue(points)}`);
  }
  const first = pointOf(points[0]);
  const [p, q, r, s] = points.map(pointOf).map((point, i) => ({
    x: requireFiniteNumber(`${name}[${i}].x`, point?.x) - first.x,
    y: requireFiniteNumber(`${name}[${i}].y`, point?.y) - first.y,
  }));
  const area = (a: Point, b: Point, c: Point): number =>
    determinant(Float64Array.of(a.x, b.x, c.x, a.y, b.y, c.y, 1, 1, 1));
  // Cramer's rule for the factors that make the first three points sum to the fourth.
  const [whole, ...parts] = [area(p, q, r), area(s, q, r), area(p, s, r), area(p, q, s)];
  if (whole === 0 || parts.includes(0))
    throw new SingularMatrixError(`three points of ${name} lie on one line`);
  return Float64Array.of(p.x, q.x, r.x, p.y, q.y, r.y, 1, 1, 1).map(
    (entry, i) => (entry * parts[i % 3]) / whole,
  );
}

/**
 * The rows of the 3×3 matrix that takes four points to four others, for `warp` or a spatial sampler.
 *
 * @throws {@link SingularMatrixError} where three of either four lie on one line.
 */
export function perspectiveTransform(from: readonly PointLike[], to: readonly PointLike[]): number[][] {
  const [source, target] = [projectiveBasis('from', from), projectiveBasis('to', to)];
  const [start, end] = [pointOf(from[0]), pointOf(to[0])];
  const m = [translation(end.x, end.y), target, invert(source), translation(-start.x, -start.y)].reduce(
    multiply,
  );
  return [0, 3, 6].map((i) => Array.from(m.subarray(i, i + 3)));
}
