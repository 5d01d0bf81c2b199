import { type Grid, type GridLike, type Size, ValidationError } from '@grid/core';
import { countValues, requireChoice, requireGivenOptions, resultGrid } from '@grid/core/kernel';
import type { FillRuleOption } from '../geometry/fill-rule.js';
import type { Geometry } from '../geometry/geojson.js';
import type { BoundsOption } from '../geometry/world.js';
import { type CoverageFilter, FILTERS } from './filters.js';
import { traceOutline } from './outline.js';
import { scanCoverage } from './scan.js';

export interface RasterizeOptions<D extends Float32Array | Float64Array = Float64Array>
  extends Size, BoundsOption, FillRuleOption {
  /** `'mitchell'` overshoots 0 and 1 a little beside an edge. @defaultValue `'box'` */
  readonly filter?: CoverageFilter;
  /** Receives the coverage, in place of all that it held. */
  readonly out?: GridLike<D>;
}

/**
 * The share of each cell that a shape covers, integrated in closed form. The shape may cross itself,
 * and may reach outside the grid.
 *
 * @throws {@link FormatError} for malformed rings or GeoJSON, and {@link DomainError} for a non-finite coordinate.
 * @example
 * rasterize([[[0, 0], [2, 0], [0, 1]]], { width: 2, height: 1 }).toRows(); // [[0.75, 0.25]]
 */
export function rasterize<D extends Float32Array | Float64Array = Float64Array>(
  shape: Geometry,
  options: RasterizeOptions<D>,
): Grid<D> {
  requireGivenOptions(options, ['filter', 'out', 'width', 'height', 'bounds', 'fillRule']);
  const { width, height, filter: name = 'box', out } = Object(options) as RasterizeOptions<D>;
  countValues({ width, height });
  const filter = FILTERS[requireChoice('filter', name, Object.keys(FILTERS) as CoverageFilter[])]();
  const outline = traceOutline(shape, { width, height }, options, filter);
  const result = resultGrid({ width, height }, 'float64', out);
  if (!result.dtype.startsWith('float'))
    throw new ValidationError(`out must be float32 or float64 to hold fractions, not ${result.dtype}`);
  const { data } = result;
  if (out) data.fill(0);
  scanCoverage(outline, filter, (y, start, end, coverage) => {
    if (end === start + 1) data[y * width + start] = coverage;
    else data.fill(coverage, y * width + start, y * width + end);
  });
  return result as Grid<D>;
}
