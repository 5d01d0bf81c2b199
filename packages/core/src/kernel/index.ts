// For any package that brings kernels of its own.
export { type Arena, MAX_ARENA_BYTES, withArena } from './arena.js';
export type { Heap, KernelSet } from './loader.js';
export { configureKernels, type KernelOptions, type KernelPath, kernelPath } from './runtime.js';
export { type Deferred, runTasks, type Task, withSharedArena } from '../threads/shared-arena.js';
export { Transfer } from './transfer.js';

// All that follows is for the @grid packages only, so that they check, parse and cut up work alike.
export {
  plainStaging,
  planStrips,
  runStrips,
  Staging,
  type StagingKernels,
  type StripPlan,
  type StripWork,
} from '../threads/strips.js';
export { withArenaFor, withArenaForLightPass } from '../threads/shared-arena.js';
export type { PlatformType } from './platform.js';
export { bareField, parseField, parseNumber, startsWithSpreadsheetError } from '../convert/numbers.js';
export {
  describeValue,
  requireChoice,
  requireFiniteNumber,
  requireFunction,
  requireGivenOptions,
  requireList,
  requireObject,
  requireOptions,
  requirePositive,
  requireSize,
} from '../errors/checks.js';
export { apartFrom, chosenGrid, numericGrid, requireOneChannel, resultGrid } from '../grid/arguments.js';
export {
  createArray,
  dtypeOf,
  integerRange,
  saturate,
  storable,
  storeValues,
  viewAs,
} from '../grid/dtype.js';
export { edgeIndex, requireEdge } from '../grid/edge.js';
export { checkLayout, countValues, describeShape, pointOf } from '../grid/shape.js';
export { requireRegion } from '../grid/storage.js';
export { standardNormal } from '../random/random.js';
export { childOf, codeOf, findNode, parseWkt, plainName, unitOf, type WktNode } from '../raster/wkt.js';
export { type GroundSteps, groundSteps } from '../raster/place.js';
export { heightScaling } from '../raster/to-meters.js';
export { hasNoData, valueRange } from '../statistics/range.js';
