import type { GridLike, NumericData } from '@grid/core';
import { requireSize } from '@grid/core/kernel';
import { LEAST_ALPHA } from '../filters/color.js';
import { bilinearInside } from '../sampling/inside.js';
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
  /** u and v. */
  readonly point = new Float64Array(2);
  /** The level of detail, the number of probes, and the step in u and v from one to the next. */
  readonly probes = new Float64Array(4);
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

  /** Sets `probes` to cover `sides`, along the footprint's long axis. */
  fitProbes(): void {
    const { sides, probes } = this;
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
    const x = p >= r ? p - r + spread : 2 * q;
    const y = p >= r ? 2 * q : r - p + spread;
    const stride = count > 1 ? long / count / Math.sqrt(x * x + y * y) : 0;
    probes[0] = Math.log2(Math.max(short, long / count));
    probes[1] = count;
    probes[2] = (stride * x) / width;
    probes[3] = (stride * y) / height;
  }

  /** Puts in `values` the mean of the probes around `point`. */
  read(): void {
    const { lookups, point, probes, probe, values, weights } = this;
    const full = lookups[0];
    const count = probes[1];
    probes[0] = Math.min(Math.max(probes[0], 0), lookups.length - 1);
    if (full.isBilinear && count === 1 && this.readInside()) return;
    for (let channel = 0; channel < values.length; channel++) {
      values[channel] = NaN;
      weights[channel] = 0;
    }
    // Probes may reach the grid from a point beside it, which must not move the border.
    full.moveTo(point, 0);
    if (Number.isNaN(full.position[0] + full.position[1] + probes[0])) return;
    for (let k = 0; k < count; k++) {
      const along = k - (count - 1) / 2;
      probe[0] = point[0] + along * probes[2];
      probe[1] = point[1] + along * probes[3];
      this.addProbe();
    }
    for (let channel = 0; channel < values.length; channel++) full.finish(values, channel);
  }

  /** The common case: one bilinear probe of plain values, away from borders and holes. */
  private readInside(): boolean {
    const { lookups, point, values } = this;
    const detail = this.probes[0];
    const level = detail | 0;
    for (let k = 0; k < (detail > level ? 2 : 1); k++) {
      const { frame, texture } = lookups[level + k];
      const x = point[0] * frame[0] - 0.5;
      const y = point[1] * frame[1] - 0.5;
      if (!(x >= 0 && x < frame[2] && y >= 0 && y < frame[3] && detail >= 0)) return false;
      for (let channel = 0; channel < values.length; channel++) {
        let value = bilinearInside(texture.bands[channel], x, y);
        if (k > 0) value = values[channel] + (detail - level) * (value - values[channel]);
        if (value !== value) return false;
        values[channel] = value;
      }
    }
    return true;
  }

  /** Adds the two levels around the level of detail to a running mean, which keeps a constant exactly. */
  private addProbe(): void {
    const { lookups, values, weights } = this;
    const detail = this.probes[0];
    const level = detail | 0;
    const finer = lookups[level];
    const { alpha } = finer.color;
    for (let k = 0; k < (detail > level ? 2 : 1); k++) {
      const lookup = lookups[level + k];
      const share = k === 0 ? level + 1 - detail : detail - level;
      lookup.moveTo(this.probe, 0);
      lookup.read(0, values.length, false);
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
}
