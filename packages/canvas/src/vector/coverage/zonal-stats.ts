import { DomainError, type Grid, type GridLike, type NumericData, ValidationError } from '@grid/core';
import {
  describeValue,
  numericGrid,
  requireChoice,
  requireOneChannel,
  requireOptions,
} from '@grid/core/kernel';
import { mapList } from '../geometry/coordinates.js';
import type { FillRuleOption } from '../geometry/fill-rule.js';
import type { GeoJsonLike, Geometry } from '../geometry/geojson.js';
import type { BoundsOption } from '../geometry/world.js';
import { Distribution } from './distribution.js';
import { BOX } from './filters.js';
import { Moments, type ZonalStats } from './moments.js';
import { traceOutline } from './outline.js';
import { scanCoverage } from './scan.js';

export interface ZonalStatsOptions extends BoundsOption, FillRuleOption {
  /** Adds `quantiles`: for each of these shares from 0 to 1, the value below which that share of the area lies. */
  readonly quantiles?: ArrayLike<number>;
  /** Adds `mode`: the value that covers the most area, and the least one in a tie. */
  readonly mode?: boolean;
  /** Gives a list, with the statistics of each feature of a FeatureCollection. @defaultValue one for their union */
  readonly per?: 'feature';
}

/** The statistics that options of type `O` ask for. */
export type ZonalStatsFor<O> = ZonalStats &
  (O extends { quantiles: ArrayLike<number> } ? { readonly quantiles: number[] } : unknown) &
  (O extends { mode: true } ? { readonly mode: number } : unknown);

/**
 * Statistics of a grid inside a shape, with each cell weighted by the share of it that is covered.
 * No-data is skipped, and only the covered cells are read.
 *
 * @example
 * zonalStats(raster.grid, boundary, { bounds: raster.bounds }).mean;
 * zonalStats(raster.grid, districts, { bounds: raster.bounds, per: 'feature', quantiles: [0.5] });
 */
export function zonalStats<O extends ZonalStatsOptions & { readonly per: 'feature' }>(
  input: GridLike<NumericData>,
  shape: GeoJsonLike,
  options: O,
): ZonalStatsFor<O>[];
export function zonalStats<O extends ZonalStatsOptions = object>(
  input: GridLike<NumericData>,
  shape: Geometry,
  options?: O,
): ZonalStatsFor<O>;
export function zonalStats(
  input: GridLike<NumericData>,
  shape: Geometry,
  options: ZonalStatsOptions = {},
): ZonalStats | ZonalStats[] {
  requireOptions(options, ['quantiles', 'mode', 'per', 'bounds', 'fillRule']);
  const grid = requireOneChannel('zonalStats', numericGrid(input));
  const levels = options.quantiles === undefined ? undefined : requireLevels(options.quantiles);
  if (options.per === undefined) return statsOf(grid, shape, levels, options);
  requireChoice('per', options.per, ['feature']);
  const { type, features } = Object(shape) as Partial<GeoJsonLike>;
  if (type !== 'FeatureCollection')
    throw new ValidationError(
      `per: 'feature' needs a FeatureCollection, not ${describeValue(type ?? shape)}`,
    );
  return mapList(features, 'shape.features', (feature) =>
    statsOf(grid, feature as Geometry, levels, options),
  );
}

function requireLevels(levels: ArrayLike<number>): number[] {
  if (typeof levels !== 'object' || !(levels?.length >= 0))
    throw new ValidationError(`quantiles must be a list of numbers, not ${describeValue(levels)}`);
  return Array.from(levels, (level) => {
    if (typeof level === 'number' && level >= 0 && level <= 1) return level;
    throw new DomainError(`a quantile must be from 0 to 1, not ${describeValue(level)}`);
  });
}

function statsOf(
  grid: Grid,
  shape: Geometry,
  levels: number[] | undefined,
  options: ZonalStatsOptions,
): ZonalStats {
  const moments = new Moments();
  const distribution = levels || options.mode ? new Distribution() : undefined;
  scanCoverage(traceOutline(shape, grid, options, BOX), BOX, (y, start, end, coverage) => {
    moments.add(grid.data, y * grid.width + start, y * grid.width + end, coverage);
    distribution?.add(grid.data, y * grid.width + start, y * grid.width + end, coverage);
  });
  const stats = moments.result();
  if (!distribution) return stats;
  const { quantiles, mode } = distribution.summarize(levels ?? [], stats.count);
  return { ...stats, ...(levels && { quantiles }), ...(options.mode && { mode }) };
}
