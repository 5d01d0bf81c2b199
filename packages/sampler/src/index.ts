export type { Align } from './filters/align.js';
export type { ColorOptions } from './filters/color.js';
export {
  type MipmapChainOptions,
  type MipmapOptions,
  mipmaps,
  nextMipmap,
  refreshMipmaps,
} from './mipmaps/mipmaps.js';
export type { AnisotropyOption, MipmapSamplerOptions } from './mipmaps/pyramid.js';
export { createMipmapSampler, type Footprint, type MipmapSampler } from './mipmaps/sampler.js';
export { resize, type ResizeOptions } from './resize/resize.js';
export type { ResizeFilter } from './resize/taps.js';
export type { FilterOptions, SampleFilter } from './sampling/lookup.js';
export { createSampler } from './sampling/sampler.js';
export { type Bounds, createSpatialSampler, type SpatialSamplerOptions } from './sampling/spatial.js';
export type { Profile, ProfileOptions, Sampler, SamplerOptions } from './sampling/types.js';
export type { BandsLike, FlipOptions, LayoutOptions, SamplerSource } from './texture/texture.js';
export type { TransformMatrix } from './transform/matrix.js';
export { perspectiveTransform } from './transform/perspective.js';
export type { CoordinateFunction } from './warp/mapping.js';
export { warp, type WarpOptions } from './warp/warp.js';
