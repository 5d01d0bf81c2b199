import { requireSize } from '../errors/checks.js';
import { LimitError } from '../errors/errors.js';
import { type NumericData, numericGrid } from '../grid/arguments.js';
import type { GridLike } from '../grid/shape.js';
import { answer, forEachRun, groupsOf, type Per, type PerGroup } from './groups.js';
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

/** Counts the values in bins of equal width, skipping no-data. A range of one value is widened by ±0.5. */
export function histogram<O extends HistogramOptions = object>(
  grid: GridLike<NumericData>,
  options?: O,
): PerGroup<O, Histogram, Histogram[]> {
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
  const margin = range.min === range.max ? 0.5 : 0;
  const [min, max] = [range.min - margin, range.max + margin];
  const step = (max - min) / bins;
  const edges = Float64Array.from({ length: bins + 1 }, (_, i) => (i < bins ? min + i * step : max));

  const counts = new Uint32Array(bins * groups.count);
  forEachRun(source, groups, (group, values, start, end) =>
    countRun(values, start, end, edges, counts, group * bins),
  );
  const all = Array.from({ length: groups.count }, (_, i) => ({
    counts: counts.slice(i * bins, (i + 1) * bins),
    edges,
  }));
  return answer(all, options);
}

function countRun(
  values: Float64Array,
  start: number,
  end: number,
  edges: Float64Array,
  counts: Uint32Array,
  offset: number,
): void {
  const last = edges.length - 2;
  const min = edges[0];
  const max = edges[last + 1];
  const scale = (last + 1) / (max - min);
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (!(value >= min && value <= max)) continue;
    let bin = Math.min(last, ((value - min) * scale) | 0);
    // Rounding can miss by one bin; the edges decide.
    if (value < edges[bin]) bin--;
    else if (value >= edges[bin + 1] && bin < last) bin++;
    counts[offset + bin]++;
  }
}
