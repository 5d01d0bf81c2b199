export { inBounds, indexToPoint, peek, type PeekOptions, pointToIndex } from './access/cells.js';
export { entries, type Entry, type OrderOption, points, values } from './access/iterate.js';
export { getColumn, getRow, type LineValues, setColumn, setRegion, setRow } from './access/lines.js';
export {
  abs,
  add,
  ceil,
  clamp,
  type ClampOptions,
  divide,
  floor,
  lerp,
  maximum,
  minimum,
  modulo,
  multiply,
  negate,
  power,
  round,
  type RoundOptions,
  sqrt,
  subtract,
} from './arithmetic/arithmetic.js';
export {
  type BitsData,
  bitwiseAnd,
  bitwiseNot,
  bitwiseOr,
  bitwiseXor,
  shiftLeft,
  shiftRight,
  shiftRightUnsigned,
} from './arithmetic/bitwise.js';
export type { ComputedData, FloatData, Operand } from './arithmetic/elementwise.js';
export {
  equalTo,
  greaterOrEqual,
  greaterThan,
  isNoData,
  lessOrEqual,
  lessThan,
  logicalAnd,
  logicalNot,
  logicalOr,
  logicalXor,
  type MaskData,
  notEqualTo,
  where,
} from './arithmetic/logic.js';
export { normalize, type NormalizeOptions, quantize, type QuantizeOptions } from './arithmetic/normalize.js';
export { mergeChannels, selectChannels, splitChannels } from './convert/channels.js';
export { fromFlat, isGrid, toDtype, toFlat, toPlain, transferList } from './convert/convert.js';
export { fromJson, toJson } from './convert/json.js';
export { formatGrid } from './convert/print.js';
export { type FromPlainTextOptions, fromText, type FromTextOptions } from './convert/text.js';
export { toText, type ToTextOptions } from './convert/write-text.js';
export * from './errors/errors.js';
export { boxBlur } from './filters/box-blur.js';
export { convolve, correlate, type FilterKernel } from './filters/convolve.js';
export { laplacian, sobel, type SobelOptions } from './filters/derivatives.js';
export { maximumFilter, minimumFilter } from './filters/extremes.js';
export { fillNoData, type FillNoDataOptions } from './filters/fill-no-data.js';
export { gaussianBlur } from './filters/gaussian-blur.js';
export { medianFilter } from './filters/median.js';
export type { Filtered, FilteredData, FilterOptions } from './filters/prepare.js';
export { equals, type EqualsOptions } from './functional/compare.js';
export {
  map,
  mapCells,
  type MapCellsOptions,
  type MapOptions,
  type MappedData,
  zip,
} from './functional/map.js';
export { count, every, find, findAll, includes, type Match, replace, some } from './functional/search.js';
export {
  forEach,
  forEachColumn,
  forEachRow,
  type Initial,
  mapColumns,
  mapRows,
  reduce,
  reduceColumns,
  type Reducer,
  reduceRows,
  type Visitor,
} from './functional/visit.js';
export type { Chosen, NumericData, OutOption, ResultOptions, SameDtype } from './grid/arguments.js';
export type { DataFor, PlainOption, StorageOptions } from './grid/collect.js';
export type { ArrayOfDtype, Dtype, NumericArray } from './grid/dtype.js';
export type { Edge } from './grid/edge.js';
export type { FormatOptions } from './grid/format.js';
export { type CreateOptions, type FromOptions, Grid, type ValueAt } from './grid/grid.js';
export type { GridJson } from './grid/json.js';
export {
  type GridData,
  type GridLike,
  MAX_GRID_VALUES,
  MAX_PLAIN_VALUES,
  type Point,
  type PointLike,
  type Position,
  type Region,
  type Shape,
  type Size,
} from './grid/shape.js';
export type { IntoOption } from './grid/storage.js';
export {
  insertColumns,
  insertRows,
  type LineSelection,
  type NewLines,
  removeColumns,
  removeRows,
  selectColumns,
  selectRows,
  swapColumns,
  swapRows,
} from './lines/edit.js';
export { sortColumns, type SortOptions, sortRows, uniqueColumns, uniqueRows } from './lines/order.js';
export {
  type Component,
  type ComponentOptions,
  type Components,
  connectedComponents,
} from './neighborhood/components.js';
export { floodFill, floodMask, type FloodOptions } from './neighborhood/flood.js';
export { mapWindows, type WindowValues } from './neighborhood/map-windows.js';
export { type Neighbor, type NeighborOptions, neighbors, neighborValues } from './neighborhood/neighbors.js';
export { type SummedAreaTable, summedAreaTable } from './neighborhood/summed-area.js';
export type { WindowOptions, WindowShape } from './neighborhood/window.js';
export {
  sample,
  sampleColumns,
  type SampleOptions,
  sampleRows,
  shuffle,
  shuffleColumns,
  shuffleRows,
} from './random/draw.js';
export { type RandomGridOptions, randomIntegers, randomNormal, randomUniform } from './random/grids.js';
export { fractalNoise, type NoiseOptions } from './random/noise.js';
export { createRandom, type Random, type RandomOptions } from './random/random.js';
export { describePlace, geoTransformOf, groundCellSizeAt, type RasterPlace } from './raster/place.js';
export type {
  Bounds,
  FileFormat,
  GeoTransform,
  Ground,
  HeightUnit,
  PlacedGrid,
  Raster,
  RasterInfo,
} from './raster/raster.js';
export { METERS_PER, toMeters } from './raster/to-meters.js';
export {
  type BorderOptions,
  clone,
  crop,
  type ExtentOptions,
  fill,
  type FillOptions,
  pad,
  type Padding,
  paste,
  resizeExtent,
} from './reshape/extent.js';
export {
  concatHorizontal,
  concatVertical,
  type Joined,
  overlay,
  type OverlayOptions,
  pack,
  type Packed,
  type PackOptions,
  type Placed,
} from './reshape/join.js';
export {
  flipHorizontal,
  flipVertical,
  repeat,
  repeatCells,
  type Repeats,
  reshape,
  rotate90,
  type RotateOptions,
  transpose,
} from './reshape/orient.js';
export type { Fill } from './reshape/paint.js';
export type { Per, PerGroup, StatisticOptions } from './statistics/groups.js';
export { type Histogram, histogram, type HistogramOptions } from './statistics/histogram.js';
export { median, quantile, quantiles } from './statistics/quantiles.js';
export type { ValueRange } from './statistics/range.js';
export {
  argMax,
  argMin,
  type Located,
  max,
  mean,
  min,
  product,
  type Stats,
  stats,
  std,
  sum,
  variance,
  type VarianceOptions,
} from './statistics/stats.js';
export { hillshade, type HillshadeOptions } from './terrain/hillshade.js';
export { normalMap, type NormalMapOptions, surfaceNormals } from './terrain/normals.js';
export { ambientOcclusion, type OcclusionOptions } from './terrain/occlusion.js';
export type { ReliefData, SunOptions } from './terrain/options.js';
export { fitPlane, type Plane, type PlaneOptions } from './terrain/plane.js';
export { castShadows, type ShadowOptions } from './terrain/shadows.js';
export { aspect, slope } from './terrain/slope.js';
export { configureThreads, threadCount, type ThreadOptions } from './threads/threads.js';
export type { CellSize, TerrainLike, TerrainOptions } from './terrain/terrain.js';
