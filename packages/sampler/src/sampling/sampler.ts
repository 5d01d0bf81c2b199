import { requireOptions } from '@grid/core/kernel';
import { asTexture, type SamplerSource } from '../texture/texture.js';
import { BaseSampler } from './base.js';
import { bilinearInside } from './inside.js';
import { Lookup } from './lookup.js';
import { type Sampler, SAMPLER_OPTIONS, type SamplerOptions } from './types.js';

/** The default filter on plain values, in code short enough for an engine to inline in the caller's loop. */
class BilinearSampler extends BaseSampler {
  // An object literal, as class fields start out undefined and so lose their number types.
  readonly #inside;

  constructor(lookup: Lookup) {
    super(lookup);
    const { bands } = lookup.texture;
    const [scaleX, scaleY, lastX, lastY, shift] = lookup.frame;
    this.#inside = { bands, first: bands[0], scaleX, scaleY, lastX, lastY, shift };
  }

  override sample(u: number, v: number, channel = 0): number {
    const inside = this.#inside;
    const x = u * inside.scaleX - inside.shift;
    const y = v * inside.scaleY - inside.shift;
    const band = channel === 0 ? inside.first : typeof channel === 'number' && inside.bands[channel];
    if (band && x >= 0 && x < inside.lastX && y >= 0 && y < inside.lastY) {
      const value = bilinearInside(band, x, y);
      if (value === value) return value;
    }
    // Not `super.sample`: a call this rare is not inlined, and would allocate its arguments.
    this.point[0] = u;
    this.point[1] = v;
    return this.readChannel(channel)[channel];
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
  requireOptions(options, SAMPLER_OPTIONS);
  const lookup = new Lookup(asTexture(source, options), options);
  return lookup.isBilinear ? new BilinearSampler(lookup) : new BaseSampler(lookup);
}
