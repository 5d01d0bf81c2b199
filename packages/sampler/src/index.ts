export { resize, type ResizeOptions } from './resize/resize.js';
export type { ResizeFilter } from './resize/taps.js';
export { createSampler, type SampleFilter, type Sampler, type SamplerOptions } from './sampling/sampler.js';
