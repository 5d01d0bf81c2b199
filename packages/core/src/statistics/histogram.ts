import { requireOptions, requireSize } from '../errors/checks.js';
import { DomainError, LimitError } from '../errors/errors.js';
import { type NumericData, numericGrid } from '../grid/arguments.js';
import type { GridLike } from '../grid/shape.js';
import { withArena } from '../kernel/arena.js';
import { stripBytes } from '../kernel/transfer.js';
import { answer, forEachRun, groupsOf, type Per, type PerGroup, type RunVisitor } from './groups.js';
import { statisticsKernels } from './kernels.js';
import { requireRange, valueRange } from './range.js';

export interface HistogramOptions {
  /** @defaultValue 256 */
  readonly bins?: number;
  /** Values outside `min` to `max` are not counted. @defaultValue the least finite value */
  readonly min?: number;
  /** @defaultValue the greatest finite value */
  readonly max?: number;
  /** One histogram for each row, column or channel, all with the same edges. */
  readonly per?: Per;
}

export interface Histogram {
  readonly counts: Uint32Array;
  /** Bin i is from `edges[i]` up to `edges[i + 1]`. The last one includes its upper edge. */
  readonly edges: Float64Array;
}

const MAX_BINS = 67_108_864;

/** Counts the values in bins of equal width, skipping no-data. A range of one value is widened by ±0.5, or more if it is huge. */
export function histogram<O extends HistogramOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O, Histogram, Histogram[]> {
  requireOptions(options, ['bins', 'min', 'max', 'per']);
  const source = numericGrid(grid);
  const groups = groupsOf(source, options?.per);
  const bins = requireSize('bins', options?.bins ?? 256, 1);
  if (bins * Math.max(1, groups.count) > MAX_BINS) {
    throw new LimitError(`${groups.count} × ${bins} bins are past the limit of ${MAX_BINS}`);
  }
  const { min: low, max: high } = options ?? ({} as HistogramOptions);
  const found = low === undefined || high === undefined ? valueRange(source) : { min: low, max: high };
  const range = requireRange({
    min: low ?? Math.min(found.min, high ?? Infinity),
    max: high ?? Math.max(found.max, low ?? -Infinity),
  });
  // Each bin must be wider than the last bit of the value.
  const margin = range.min === range.max ? Math.max(0.5, Math.abs(range.min) * Number.EPSILON * bins) : 0;
  const min = Math.max(-Number.MAX_VALUE, range.min - margin);
  const max = Math.min(Number.MAX_VALUE, range.max + margin);
  const step = (max - min) / bins;
  if (!(step > 0 && step < Infinity))
    throw new DomainError(`cannot cut the range from ${min} to ${max} into ${bins} bins`);
  const edges = Float64Array.from({ length: bins + 1 }, (_, i) => (i < bins ? min + i * step : max));

  const all = withArena(8 * (bins + 1) + 4 * bins * groups.count + stripBytes(1), (arena) => {
    const kernels = arena.kernels(statisticsKernels);
    const counts = arena.array(Uint32Array, bins * groups.count).fill(0);
    const limits = arena.array(Float64Array, bins + 1);
    limits.set(edges);
    const tally: RunVisitor = (group, values, start, end) =>
      kernels.tally(
        counts.byteOffset + 4 * group * bins,
        limits.byteOffset,
        bins,
        values.byteOffset + 8 * start,
        end - start,
      );
    forEachRun(source, groups, tally, arena);
    return Array.from({ length: groups.count }, (_, i) => ({
      counts: counts.slice(i * bins, (i + 1) * bins),
      edges,
    }));
  });
  return answer(all, options);
}
