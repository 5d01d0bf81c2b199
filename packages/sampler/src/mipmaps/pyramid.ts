import type { GridLike, NumericData } from '@grid/core';
import { requireSize } from '@grid/core/kernel';
import { LEAST_ALPHA } from '../filters/color.js';
import { type FilterOptions, Lookup } from '../sampling/lookup.js';
import { asTexture, type FlipOptions } from '../texture/texture.js';
import { requireLevels } from './levels.js';

export interface AnisotropyOption {
  /** The most samples along a footprint; 1 is plain trilinear filtering. @defaultValue 16 */
  readonly maxAnisotropy?: number;
}

export interface MipmapSamplerOptions extends FilterOptions, FlipOptions, AnisotropyOption {}

/** Filters across the levels of a chain. As with a {@link Lookup}, numbers go in and out through arrays. */
export class Pyramid {
  readonly lookups: readonly Lookup[];
  /** u, v and the level of detail. */
  readonly point = new Float64Array(3);
  /** The two sides of a footprint: u and v of the one, then of the other. */
  readonly sides = new Float64Array(4);
  readonly values: Float64Array;
  private readonly weights: Float64Array;
  private readonly probe = new Float64Array(2);
  private readonly maxAnisotropy: number;

  constructor(levels: readonly GridLike<NumericData>[], options: MipmapSamplerOptions) {
    requireLevels(levels);
    const { filter, edge, alpha, linearLight, flipX, flipY, maxAnisotropy = 16 } = options;
    this.maxAnisotropy = requireSize('maxAnisotropy', maxAnisotropy, 1);
    this.lookups = levels.map(
      (level) => new Lookup(asTexture(level, { flipX, flipY }), { filter, edge, alpha, linearLight }),
    );
    this.values = this.lookups[0].values.slice();
    this.weights = this.values.slice();
  }

  /** Puts in `values` the sample at `point`. */
  readLevel(): void {
    this.probe[0] = this.point[0];
    this.probe[1] = this.point[1];
    this.begin();
    this.addProbe();
    this.finish();
  }

  /** Puts in `values` the mean over `sides` around `point`, by probes along its long axis. */
  readFootprint(): void {
    const { point, sides, probe } = this;
    const { width, height } = this.lookups[0].texture;
    // The footprint is an ellipse whose squared axes, in cells, are the eigenvalues of [[p, q], [q, r]].
    const p = (sides[0] * sides[0] + sides[2] * sides[2]) * width * width;
    const q = (sides[0] * sides[1] + sides[2] * sides[3]) * width * height;
    const r = (sides[1] * sides[1] + sides[3] * sides[3]) * height * height;
    const spread = Math.sqrt((p - r) * (p - r) + 4 * q * q);
    const long = Math.sqrt((p + r + spread) / 2);
    const short = Math.sqrt(Math.max(0, p + r - spread) / 2);
    // The allowance keeps a round footprint at one probe.
    const count = Math.max(1, Math.min(this.maxAnisotropy, Math.ceil(long / Math.max(1, short) - 0.01) || 1));
    point[2] = Math.log2(Math.max(short, long / count));

    this.begin();
    const x = p >= r ? p - r + spread : 2 * q;
    const y = p >= r ? 2 * q : r - p + spread;
    const stride = count > 1 ? long / count / Math.sqrt(x * x + y * y) : 0;
    for (let k = 0; k < count; k++) {
      const along = (k - (count - 1) / 2) * stride;
      probe[0] = point[0] + (along * x) / width;
      probe[1] = point[1] + (along * y) / height;
      this.addProbe();
    }
    this.finish();
    // Probes may reach the grid from a point beside it, which must not move the border.
    if (count === 1) return;
    const full = this.lookups[0];
    full.moveTo(point);
    if (Number.isNaN(full.position[0] + full.position[1])) this.values.fill(NaN);
  }

  private begin(): void {
    const { values, weights } = this;
    for (let channel = 0; channel < values.length; channel++) {
      values[channel] = NaN;
      weights[channel] = 0;
    }
  }

  /** Adds the two levels around the level of detail to a running mean, which keeps a constant exactly. */
  private addProbe(): void {
    const { lookups, values, weights } = this;
    const detail = Math.min(Math.max(this.point[2], 0), lookups.length - 1);
    if (detail !== detail) return;
    const level = detail | 0;
    const finer = lookups[level];
    const { alpha } = finer.color;
    for (let k = 0; k < (detail > level ? 2 : 1); k++) {
      const lookup = lookups[level + k];
      const share = k === 0 ? level + 1 - detail : detail - level;
      lookup.moveTo(this.probe);
      lookup.readUnfinished(0, values.length);
      for (let channel = 0; channel < values.length; channel++) {
        const value = lookup.values[channel];
        // The finer level draws the outline of a hole.
        if (Number.isNaN(value) || Number.isNaN(finer.values[channel])) continue;
        const weight = channel < alpha ? share * Math.max(lookup.values[alpha], LEAST_ALPHA) : share;
        const mean = values[channel];
        const isFirst = weights[channel] === 0;
        weights[channel] += weight;
        if (isFirst) values[channel] = value;
        else if (mean - mean === 0) values[channel] += (weight / weights[channel]) * (value - mean);
      }
    }
  }

  private finish(): void {
    this.lookups[0].finish(this.values, 0, this.values.length);
  }
}
