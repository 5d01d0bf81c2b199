export { type Arena, MAX_ARENA_BYTES, withArena } from './arena.js';
export type { Heap, KernelSet } from './loader.js';
export { configureKernels, type KernelOptions, type KernelPath, kernelPath } from './runtime.js';

// What the other packages share with core, so that arguments are checked alike everywhere.
export { describeValue, requireChoice, requireFiniteNumber, requireSize } from '../errors/checks.js';
export { apartFrom, numericGrid, requireOneChannel, resultGrid } from '../grid/arguments.js';
export { createArray, dtypeOf, integerRange, saturate, storeValues } from '../grid/dtype.js';
export { edgeIndex, requireEdge } from '../grid/edge.js';
export { countValues, describeShape } from '../grid/shape.js';
export { standardNormal } from '../random/random.js';
