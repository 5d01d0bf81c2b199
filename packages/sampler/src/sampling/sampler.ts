import { type Band, bilinearInside } from '../texture/band.js';
import { asTexture, type SamplerSource } from '../texture/texture.js';
import { BaseSampler } from './base.js';
import { Lookup } from './lookup.js';
import type { Sampler, SamplerOptions } from './types.js';

/** The default filter on plain values, in code short enough for an engine to inline in the caller's loop. */
class BilinearSampler extends BaseSampler {
  // An object literal, as class fields start out undefined and so lose their number types.
  private readonly inside: {
    readonly bands: readonly Band[];
    readonly scaleX: number;
    readonly scaleY: number;
    readonly shift: number;
    readonly lastX: number;
    readonly lastY: number;
  };

  constructor(lookup: Lookup) {
    super(lookup);
    const { x, y, texture } = lookup;
    this.inside = {
      bands: texture.bands,
      scaleX: x.scale,
      scaleY: y.scale,
      shift: x.shift,
      lastX: x.size - 1,
      lastY: y.size - 1,
    };
  }

  override sample(u: number, v: number, channel = 0): number {
    const { inside } = this;
    const x = u * inside.scaleX - inside.shift;
    const y = v * inside.scaleY - inside.shift;
    const isChannel = channel >>> 0 === channel && channel < inside.bands.length;
    if (isChannel && x >= 0 && x < inside.lastX && y >= 0 && y < inside.lastY) {
      const value = bilinearInside(inside.bands[channel], x, y);
      if (value === value) return value;
    }
    this.point[0] = u;
    this.point[1] = v;
    this.readChannel(channel);
    return this.lookup.values[channel];
  }

  protected override sampleStrip(points: Float64Array, count: number, results: Float64Array): void {
    if (this.channels > 1) return super.sampleStrip(points, count, results);
    const { bands, scaleX, scaleY, shift, lastX, lastY } = this.inside;
    const band = bands[0];
    for (let i = 0; i < count; i++) {
      const x = points[2 * i] * scaleX - shift;
      const y = points[2 * i + 1] * scaleY - shift;
      results[i] = x >= 0 && x < lastX && y >= 0 && y < lastY ? bilinearInside(band, x, y) : NaN;
    }
    // Borders and holes come second, which keeps calls out of the loop above.
    for (let i = 0; i < count; i++) {
      if (results[i] === results[i]) continue;
      this.point[0] = points[2 * i];
      this.point[1] = points[2 * i + 1];
      this.readChannel(0);
      results[i] = this.lookup.values[0];
    }
  }
}

/**
 * Reads a grid at texture coordinates, as a GPU does. The data is not copied, so later writes show.
 *
 * @throws {@link ShapeError} where the data does not fit the sizes, or is empty.
 * @example
 * createSampler(Grid.from([[0, 10, 20, 30]])).sample(0.5, 0.5); // 15
 */
export function createSampler(source: SamplerSource, options: SamplerOptions = {}): Sampler {
  const lookup = new Lookup(asTexture(source, options), options);
  return lookup.isSimple ? new BilinearSampler(lookup) : new BaseSampler(lookup);
}
