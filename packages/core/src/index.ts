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
  type Bits,
  bitwiseAnd,
  bitwiseNot,
  bitwiseOr,
  bitwiseXor,
  shiftLeft,
  shiftRight,
} from './arithmetic/bitwise.js';
export type { Computed, FloatData, Operand } from './arithmetic/elementwise.js';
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
  type Mask,
  notEqualTo,
  where,
} from './arithmetic/logic.js';
export { normalize, type NormalizeOptions, quantize, type QuantizeOptions } from './arithmetic/normalize.js';
export { fromJson, toJson } from './convert/json.js';
export { formatGrid } from './convert/print.js';
export * from './errors/errors.js';
export { type FilterOptions, gaussianBlur } from './filters/gaussian-blur.js';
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
export { createRandom, type Random, type RandomOptions } from './random/random.js';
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
export type { CellSize } from './terrain/gradient.js';
export { hillshade, type HillshadeOptions } from './terrain/hillshade.js';
