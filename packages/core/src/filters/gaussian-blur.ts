import { requireFiniteNumber } from '../errors/checks.js';
import { LimitError } from '../errors/errors.js';
import {
  apartFrom,
  type NumericData,
  numericGrid,
  type OutOption,
  resultGrid,
  type SameDtype,
} from '../grid/arguments.js';
import type { NumericArray } from '../grid/dtype.js';
import { type Edge, requireEdge } from '../grid/edge.js';
import type { Grid } from '../grid/grid.js';
import type { GridLike } from '../grid/shape.js';
import { smoothSeparable } from './separable.js';

export interface FilterOptions<O extends NumericArray = NumericArray> extends OutOption<O> {
  /** @defaultValue `'mirror'` */
  readonly edge?: Edge;
}

const MAX_SIGMA = 10_000;

/**
 * Blurs with a Gaussian of deviation `sigma` cells, cut at 4σ as SciPy does. No-data cells stay no-data
 * and are left out of their neighbours' averages.
 */
export function gaussianBlur<D extends NumericData, O extends NumericArray = SameDtype<D>>(
  grid: GridLike<D>,
  sigma: number,
  { edge = 'mirror', out }: FilterOptions<O> = {},
): Grid<O> {
  const source = numericGrid(grid);
  requireEdge(edge);
  if (requireFiniteNumber('sigma', sigma, 0) > MAX_SIGMA) {
    throw new LimitError(`sigma is ${sigma}, and the limit is ${MAX_SIGMA}`);
  }
  const target = resultGrid(source, source.dtype, out);
  smoothSeparable(apartFrom(source, target), target, gaussianWeights(sigma), edge);
  return target as Grid<O>;
}

function gaussianWeights(sigma: number): Float64Array {
  const radius = Math.round(4 * sigma);
  if (radius === 0) return Float64Array.of(1);
  const weights = Float64Array.from({ length: 2 * radius + 1 }, (_, i) =>
    Math.exp(-0.5 * ((i - radius) / sigma) ** 2),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}
