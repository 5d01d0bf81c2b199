export * from './errors/errors.js';
export { type FilterOptions, gaussianBlur } from './filters/gaussian-blur.js';
export type { NumericData, OutOption, SameDtype } from './grid/arguments.js';
export type { ArrayOfDtype, Dtype, NumericArray } from './grid/dtype.js';
export type { Edge } from './grid/edge.js';
export { type CreateOptions, Grid } from './grid/grid.js';
export {
  type GridData,
  type GridLike,
  MAX_GRID_VALUES,
  type Region,
  type Shape,
  type Size,
} from './grid/shape.js';
export { createRandom, type Random, type RandomOptions } from './random/random.js';
export { type Stats, stats } from './statistics/stats.js';
export type { CellSize } from './terrain/gradient.js';
export { hillshade, type HillshadeOptions } from './terrain/hillshade.js';
