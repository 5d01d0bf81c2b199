import { asTexture, type SamplerSource } from '../texture/texture.js';
import { BaseSampler } from './base.js';
import { Lookup } from './lookup.js';
import type { Sampler, SamplerOptions } from './types.js';

/**
 * Reads a grid at texture coordinates, as a GPU does. The data is not copied, so later writes show.
 *
 * @throws {@link ShapeError} where the data does not fit the sizes, or is empty.
 * @example
 * createSampler(Grid.from([[0, 10, 20, 30]])).sample(0.5, 0.5); // 15
 */
export function createSampler(source: SamplerSource, options: SamplerOptions = {}): Sampler {
  return new BaseSampler(new Lookup(asTexture(source, options), options));
}
