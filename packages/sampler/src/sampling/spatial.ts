import { DomainError, ValidationError } from '@grid/core';
import { requireChoice, requireFiniteNumber } from '@grid/core/kernel';
import { asTexture, type SamplerSource } from '../texture/texture.js';
import { readTransform, type TransformMatrix } from '../transform/matrix.js';
import { BaseSampler } from './base.js';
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

class BoundsSampler extends BaseSampler {
  private readonly uv = new Float64Array(2);

  /** `frame` holds the world's x and y at the grid's top left, and its signed extent along each. */
  constructor(
    lookup: Lookup,
    private readonly frame: Float64Array,
  ) {
    super(lookup);
  }

  protected override project(): Float64Array {
    const { point, frame, uv } = this;
    // Dividing puts the bounds on exactly 0 and 1, which a reciprocal would not.
    uv[0] = (point[0] - frame[0]) / frame[2];
    uv[1] = (point[1] - frame[1]) / frame[3];
    return uv;
  }

  protected override findSlopes(channel: number): void {
    super.findSlopes(channel);
    this.slopes[0] /= this.frame[2];
    this.slopes[1] /= this.frame[3];
  }
}

class MatrixSampler extends BaseSampler {
  private readonly uv = new Float64Array(2);

  constructor(
    lookup: Lookup,
    private readonly matrix: Float64Array,
  ) {
    super(lookup);
  }

  protected override project(): Float64Array {
    const { point, matrix: m, uv } = this;
    const w = m[6] * point[0] + m[7] * point[1] + m[8];
    for (let row = 0; row < 2; row++) {
      const a = m[3 * row] * point[0];
      const b = m[3 * row + 1] * point[1];
      const c = m[3 * row + 2];
      const exact = (a + b + c) / w;
      const held = Math.min(Math.max(exact, 0), 1);
      // A point on the border must not fall off by rounding.
      const slack = (4 * Number.EPSILON * (Math.abs(a) + Math.abs(b) + Math.abs(c))) / Math.abs(w);
      uv[row] = Math.abs(exact - held) < slack ? held : exact;
    }
    return uv;
  }

  protected override findSlopes(channel: number): void {
    super.findSlopes(channel);
    const { point, matrix: m, uv, slopes } = this;
    const w = m[6] * point[0] + m[7] * point[1] + m[8];
    const byU = slopes[0] / w;
    const byV = slopes[1] / w;
    slopes[0] = byU * (m[0] - uv[0] * m[6]) + byV * (m[3] - uv[1] * m[6]);
    slopes[1] = byU * (m[1] - uv[0] * m[7]) + byV * (m[4] - uv[1] * m[7]);
  }
}

function frameOf(bounds: Bounds, yAxis: 'up' | 'down'): Float64Array {
  const [minX, minY, maxX, maxY] = (['minX', 'minY', 'maxX', 'maxY'] as const).map((name) =>
    requireFiniteNumber(`bounds.${name}`, bounds?.[name]),
  );
  if (!(minX < maxX && minY < maxY)) {
    throw new DomainError(
      `bounds need each min below its max, not x ${minX} to ${maxX} and y ${minY} to ${maxY}`,
    );
  }
  return requireChoice('yAxis', yAxis, ['up', 'down']) === 'up'
    ? Float64Array.of(minX, maxY, maxX - minX, minY - maxY)
    : Float64Array.of(minX, minY, maxX - minX, maxY - minY);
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
  const { bounds, matrix, yAxis } = options ?? {};
  if (matrix !== undefined && (bounds !== undefined || yAxis !== undefined)) {
    throw new ValidationError('a matrix places the grid by itself: give it without bounds and yAxis');
  }
  if (matrix === undefined && bounds === undefined) {
    throw new ValidationError('a spatial sampler needs bounds or a matrix, and both are undefined');
  }
  const lookup = new Lookup(asTexture(source, options), options);
  return bounds === undefined
    ? new MatrixSampler(lookup, readTransform(matrix as TransformMatrix))
    : new BoundsSampler(lookup, frameOf(bounds, yAxis ?? 'up'));
}
