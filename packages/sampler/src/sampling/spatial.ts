import { DomainError, ValidationError } from '@grid/core';
import { requireChoice, requireFiniteNumber, requireGivenOptions } from '@grid/core/kernel';
import { asTexture, type SamplerSource } from '../texture/texture.js';
import { invert, readTransform, type TransformMatrix } from '../transform/matrix.js';
import { BaseSampler, type Projection } from './base.js';
import { Lookup } from './lookup.js';
import type { Sampler, SamplerOptions } from './types.js';

/** A rectangle in world coordinates, as `readRaster` of @grid/canvas gives it. */
export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** Give either `bounds` or `matrix`. */
export interface SpatialSamplerOptions extends SamplerOptions {
  /** The grid's outer edges; with `align: 'corner'`, the centres of its corner cells. */
  readonly bounds?: Bounds | undefined;
  /** For `bounds`: `'up'` puts row 0 at `maxY`, as on a map, and `'down'` at `minY`. @defaultValue `'up'` */
  readonly yAxis?: 'up' | 'down';
  /** Takes world (x, y, 1) to texture coordinates (u, v, 1), up to a factor. */
  readonly matrix?: TransformMatrix;
}

const SPATIAL_SAMPLER_OPTIONS = [
  'bounds',
  'yAxis',
  'matrix',
  'align',
  'filter',
  'edge',
  'alpha',
  'linearLight',
  'order',
  'flipX',
  'flipY',
];

function throughMatrix(m: Float64Array): Projection {
  const back = invert(m);
  return {
    project(points, count) {
      for (let i = 0; i < 2 * count; i += 2) {
        const x = points[i];
        const y = points[i + 1];
        const w = m[6] * x + m[7] * y + m[8];
        for (let row = 0; row < 2; row++) {
          const a = m[3 * row] * x;
          const b = m[3 * row + 1] * y;
          const c = m[3 * row + 2];
          const exact = (a + b + c) / w;
          const held = exact < 0 ? 0 : exact > 1 ? 1 : exact;
          // A point on the border must not fall off by rounding.
          const slack = 4 * Number.EPSILON * (Math.abs(a) + Math.abs(b) + Math.abs(c));
          points[i + row] = Math.abs((exact - held) * w) < slack ? held : exact;
        }
      }
    },
    chain(slopes, uv) {
      // The divisor on the way back is the reciprocal of the one on the way there.
      const reciprocal = back[6] * uv[0] + back[7] * uv[1] + back[8];
      const byU = slopes[0] * reciprocal;
      const byV = slopes[1] * reciprocal;
      slopes[0] = byU * (m[0] - uv[0] * m[6]) + byV * (m[3] - uv[1] * m[6]);
      slopes[1] = byU * (m[1] - uv[0] * m[7]) + byV * (m[4] - uv[1] * m[7]);
    },
  };
}

function throughBounds(bounds: Bounds, yAxis: 'up' | 'down'): Projection {
  const [minX, minY, maxX, maxY] = (['minX', 'minY', 'maxX', 'maxY'] as const).map((name) =>
    requireFiniteNumber(`bounds.${name}`, bounds?.[name]),
  );
  if (!(minX < maxX && minY < maxY)) {
    throw new DomainError(
      `bounds need each min below its max, not x ${minX} to ${maxX} and y ${minY} to ${maxY}`,
    );
  }
  const [top, bottom] = requireChoice('yAxis', yAxis, ['up', 'down']) === 'up' ? [maxY, minY] : [minY, maxY];
  const [width, height] = [maxX - minX, bottom - top];
  return {
    project(points, count) {
      // Dividing puts the bounds on exactly 0 and 1, which a reciprocal would not.
      for (let i = 0; i < 2 * count; i += 2) {
        points[i] = (points[i] - minX) / width;
        points[i + 1] = (points[i + 1] - top) / height;
      }
    },
    chain(slopes) {
      slopes[0] /= width;
      slopes[1] /= height;
    },
  };
}

/**
 * A sampler whose points, gradients and distances are in world coordinates.
 *
 * @throws {@link SingularMatrixError} for a matrix that flattens the plane.
 * @example
 * const { grid, bounds } = await readRaster('terrain.tif');
 * const height = createSpatialSampler(grid, { bounds }).sample(easting, northing);
 */
export function createSpatialSampler(source: SamplerSource, options: SpatialSamplerOptions): Sampler {
  requireGivenOptions(options, SPATIAL_SAMPLER_OPTIONS);
  const { bounds, matrix, yAxis } = options ?? {};
  if (matrix !== undefined && (bounds !== undefined || yAxis !== undefined)) {
    throw new ValidationError('a matrix places the grid by itself: give it without bounds and yAxis');
  }
  if (matrix === undefined && bounds === undefined) {
    throw new ValidationError('a spatial sampler needs bounds or a matrix, and both are undefined');
  }
  return new BaseSampler(
    new Lookup(asTexture(source, options), options),
    bounds === undefined
      ? throughMatrix(readTransform(matrix as TransformMatrix))
      : throughBounds(bounds, yAxis ?? 'up'),
  );
}
