import { DomainError } from '../errors/errors.js';
import { type NumericData, numericGrid } from '../grid/arguments.js';
import { Grid } from '../grid/grid.js';
import type { GridLike, Region } from '../grid/shape.js';
import { requireRegion } from '../grid/storage.js';
import { isNoData } from '../arithmetic/logic.js';
import { hasNoData } from '../statistics/range.js';

/** Answers for any region of a grid in constant time, skipping no-data. */
export interface SummedAreaTable {
  /** One cell wider and taller than the grid: (x, y) holds the sum of all cells left of x and above y. */
  readonly table: Grid<Float64Array>;
  sum(region: Region, channel?: number): number;
  /** How many of the region's values are not no-data. */
  count(region: Region, channel?: number): number;
  mean(region: Region, channel?: number): number;
}

/**
 * Prepares region sums. They are exact for whole numbers while the totals stay below 2⁵³; otherwise their
 * error is relative to the sum of the whole grid's magnitudes, not the region's.
 *
 * @throws {@link DomainError} where the grid holds Infinity, which would spoil every region behind it.
 */
export function summedAreaTable(grid: GridLike<NumericData>): SummedAreaTable {
  const source = numericGrid(grid);
  const size = { width: source.width, height: source.height };
  const table = integrate(source);
  const holes = hasNoData(source) ? integrate(isNoData(source)) : undefined;
  const total = (of: Grid, region: Region, channel = 0): number => {
    const { x, y, width, height } = requireRegion(size, region);
    const band = (column: number): number => of.get(column, y + height, channel) - of.get(column, y, channel);
    return band(x + width) - band(x);
  };
  const sum = (region: Region, channel?: number): number => total(table, region, channel);
  const count = (region: Region, channel?: number): number => {
    const missing = total(holes ?? table, region, channel);
    return region.width * region.height - (holes ? missing : 0);
  };
  return {
    table,
    sum,
    count,
    mean: (region, channel) => sum(region, channel) / (count(region, channel) || NaN),
  };
}

function integrate({ width, height, channels, data }: Grid): Grid<Float64Array> {
  const table = Grid.create({ width: width + 1, height: height + 1, channels });
  const sums = table.data;
  const length = width * channels;
  const stride = length + channels;
  for (let y = 0; y < height; y++) {
    const start = (y + 1) * stride + channels;
    sums.set(data.subarray(y * length, (y + 1) * length), start);
    for (let c = 0; c < channels; c++) {
      let along = 0;
      for (let i = start + c; i < start + length; i += channels) {
        if (!Number.isNaN(sums[i])) along += sums[i];
        sums[i] = along + sums[i - stride];
      }
      if (!Number.isFinite(along))
        throw new DomainError(`a summed-area table needs finite sums, but that of row ${y} is ${along}`);
    }
  }
  return table;
}
