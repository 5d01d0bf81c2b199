import { type PointLike, ValidationError } from '@grid/core';
import { describeValue, pointOf } from '@grid/core/kernel';
import { invert, readTransform, type TransformMatrix } from '../transform/matrix.js';
import { facingViewer, type Scene } from './facing.js';

/** Gives the point of the source that shows at a point of the result. Both count cells from the top left corner. */
export type CoordinateFunction = (x: number, y: number) => PointLike;

export interface RowMapping {
  /** Fills `points` with the source's x and y for (left, y), (left + 1, y) and so on. NaN stands for nothing. */
  readonly mapRow: (left: number, y: number, points: Float64Array) => void;
  /** For an affine mapping: how far the source's x and y move for a step in x, and for one in y. */
  readonly steps?: readonly number[];
  /** For a mapping by a matrix: the nine entries that lead from the result to the source. */
  readonly matrix?: ArrayLike<number>;
}

function mapByFunction(sourceAt: CoordinateFunction): RowMapping {
  const mapRow: RowMapping['mapRow'] = (left, y, points) => {
    for (let i = 0; i < points.length; i += 2) {
      const point = pointOf(sourceAt(left + i / 2, y));
      if (typeof point?.x !== 'number' || typeof point.y !== 'number') {
        throw new ValidationError(
          `a coordinate function must give { x, y } or [x, y], not ${describeValue(point)}`,
        );
      }
      points[i] = point.x;
      points[i + 1] = point.y;
    }
  };
  return { mapRow };
}

function mapByMatrix(forward: Float64Array, scene: Scene): RowMapping {
  const { width, height } = scene.source;
  // What has a negative divisor lies behind the viewer, unless all of the source does: a matrix has no sign.
  const nearest = Math.max(0, forward[6] * width) + Math.max(0, forward[7] * height) + forward[8];
  const inverse = invert(forward).map((entry) => (nearest > 0 ? entry : -entry));
  const m = facingViewer(inverse, scene);
  const mapRow: RowMapping['mapRow'] = (left, y, points) => {
    for (let i = 0, x = left; i < points.length; i += 2, x++) {
      const w = m[6] * x + m[7] * y + m[8];
      points[i] = w > 0 ? (m[0] * x + m[1] * y + m[2]) / w : NaN;
      points[i + 1] = (m[3] * x + m[4] * y + m[5]) / w;
    }
  };
  const isAffine = m[6] === 0 && m[7] === 0;
  return {
    mapRow,
    matrix: m,
    steps: isAffine ? [m[0], m[3], m[1], m[4]].map((entry) => entry / m[8]) : undefined,
  };
}

export function rowMapping(transform: TransformMatrix | CoordinateFunction, scene: Scene): RowMapping {
  return typeof transform === 'function'
    ? mapByFunction(transform)
    : mapByMatrix(readTransform(transform), scene);
}
