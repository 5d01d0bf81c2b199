import { ShapeError, SingularMatrixError } from '@grid/core';
import { describeValue, requireFiniteNumber } from '@grid/core/kernel';

/**
 * A 3×3 matrix that multiplies the column (x, y, 1): a list of rows, nine numbers row after row, or a `Matrix`
 * of @grid/linalg. An affine one may leave out its last row.
 */
export type TransformMatrix =
  | ArrayLike<number>
  | readonly ArrayLike<number>[]
  | { readonly rows: number; readonly cols: number; readonly data: ArrayLike<number> };

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

function entriesOf(matrix: unknown): unknown[] {
  const refuse = (given: string): never => {
    throw new ShapeError(`a transform is 2 or 3 rows of 3 numbers, not ${given}`);
  };
  if (!isList(matrix)) {
    const { rows, cols, data } = (matrix ?? {}) as { rows?: number; cols?: number; data?: unknown };
    if (cols === undefined || !isList(data)) return refuse(describeValue(matrix));
    return cols === 3 ? entriesOf(data) : refuse(`${rows}×${cols}`);
  }
  const { length } = matrix;
  if (!isList(matrix[0]))
    return length === 6 || length === 9 ? Array.from(matrix) : refuse(`${length} numbers`);
  if (length !== 2 && length !== 3) refuse(`${length} rows`);
  return Array.from(matrix).flatMap((row) =>
    isList(row) && row.length === 3
      ? Array.from(row)
      : refuse(`a row of ${isList(row) ? row.length : describeValue(row)}`),
  );
}

/** The transposed cofactors: the inverse, times the determinant. */
function adjugate([a, b, c, d, e, f, g, h, i]: Float64Array): Float64Array {
  return Float64Array.of(
    ...[e * i - f * h, c * h - b * i, b * f - c * e],
    ...[f * g - d * i, a * i - c * g, c * d - a * f],
    ...[d * h - e * g, b * g - a * h, a * e - b * d],
  );
}

/** The determinant, or 0 where it is lost in the rounding of its own terms, whatever the units. */
export function determinant([a, b, c, d, e, f, g, h, i]: Float64Array): number {
  const terms = [a * e * i, -a * f * h, b * f * g, -b * d * i, c * d * h, -c * e * g];
  const sum = terms.reduce((total, term) => total + term);
  const scale = terms.reduce((total, term) => total + Math.abs(term), 0);
  return Math.abs(sum) > 4 * Number.EPSILON * scale ? sum : 0;
}

/** Checks a transform, and gives its nine entries row after row. */
export function readTransform(matrix: TransformMatrix): Float64Array {
  const m = Float64Array.of(0, 0, 0, 0, 0, 0, 0, 0, 1);
  m.set(entriesOf(matrix).map((entry, i) => requireFiniteNumber(`entry ${i} of the transform`, entry)));
  if (determinant(m) === 0) {
    throw new SingularMatrixError(`the transform [${m.join(', ')}] is singular: it flattens the plane`);
  }
  return m;
}

export function invert(m: Float64Array): Float64Array {
  const divisor = determinant(m);
  return adjugate(m).map((entry) => entry / divisor);
}
