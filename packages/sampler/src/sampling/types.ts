import type { NumericData, Point, PointLike } from '@grid/core';
import type { Align } from '../filters/align.js';
import type { LayoutOptions } from '../texture/texture.js';
import type { FilterOptions } from './lookup.js';

export interface SamplerOptions extends FilterOptions, LayoutOptions {
  /** `'corner'` puts the centres of the first and last cells on 0 and 1. @defaultValue `'center'` */
  readonly align?: Align;
}

export const SAMPLER_OPTIONS = ['align', 'filter', 'edge', 'alpha', 'linearLight', 'order', 'flipX', 'flipY'];

export interface ProfileOptions {
  /** Samples at even steps, with both ends. @defaultValue enough to be at most one cell apart */
  readonly count?: number;
  /** @defaultValue 0 */
  readonly channel?: number;
}

/** Values along a line. */
export interface Profile {
  /** From the start, in the sampler's coordinates. */
  readonly distances: Float64Array;
  readonly values: Float64Array;
}

/**
 * Reads a grid between its cells, and sees later writes to it. (u, v) runs from (0, 0) at the top left to
 * (1, 1) at the bottom right; a spatial sampler takes world coordinates in their place.
 *
 * Samples are not rounded. An integer `out` rounds and saturates them, and refuses NaN.
 */
export interface Sampler {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  /**
   * One channel at a point. It is NaN where the cell under the point is no-data, or nothing is there.
   *
   * @throws {@link BoundsError} for a channel that the grid lacks.
   */
  sample(u: number, v: number, channel?: number): number;
  /** Writes every channel at a point to the start of `out`. */
  sampleInto<A extends NumericData>(u: number, v: number, out: A): A;
  /** Samples u₀, v₀, u₁, v₁, …, and gives every channel of each point, interleaved. */
  sampleMany<A extends NumericData = Float64Array>(uvPairs: ArrayLike<number>, out?: A): A;
  /**
   * One channel of a cell, unfiltered. Off the grid it follows the edge, which by default gives NaN.
   *
   * @throws {@link BoundsError} unless x and y are whole numbers.
   */
  get(x: number, y: number, channel?: number): number;
  /** Writes every channel of a cell to the start of `out`. */
  getInto<A extends NumericData>(x: number, y: number, out: A): A;
  /** The derivatives of `sample` by its first and second coordinate. Pass `out` to reuse an object. */
  gradient(u: number, v: number, channel?: number, out?: { x: number; y: number }): Point;
  /** Samples along a straight line. */
  profile(from: PointLike, to: PointLike, options?: ProfileOptions): Profile;
  /** Samples along a list of points. Without a `count`, each of them is among the samples. */
  profile(points: readonly PointLike[], options?: ProfileOptions): Profile;
}
