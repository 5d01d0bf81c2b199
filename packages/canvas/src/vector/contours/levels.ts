import { DomainError, LimitError, ValidationError } from '@grid/core';
import { describeValue, requireFiniteNumber, requireSize } from '@grid/core/kernel';
import type { ValueRange } from '../../color/range.js';

/** Give at most one of `levels`, `interval` and `count`. */
export interface LevelOptions {
  /** The levels themselves, in any order. */
  readonly levels?: ArrayLike<number>;
  /** The step between levels. */
  readonly interval?: number;
  /** A value on which the steps fall. @defaultValue 0 */
  readonly base?: number;
  /** About how many levels to take, at a step of 1, 2 or 5 times a power of ten. @defaultValue 10 */
  readonly count?: number;
}

const MAX_LEVELS = 10_000;
/** The next round step is no longer finite. */
const LARGEST_STEP = 1e308;

/** Ascending and distinct. Steps run from the last one at or below `min` to the first one at or above `max`. */
export function chooseLevels(options: LevelOptions, range: ValueRange | undefined): number[] {
  const { levels, interval, count, base = 0 } = options;
  if ([levels, interval, count].filter((option) => option !== undefined).length > 1)
    throw new ValidationError('give only one of levels, interval and count');
  if (levels !== undefined) return listedLevels(levels);
  requireFiniteNumber('base', base);
  if (interval !== undefined && !(requireFiniteNumber('interval', interval) > 0))
    throw new DomainError(`interval must be positive, not ${interval}`);
  const wanted = requireSize('count', count ?? 10, 1);
  if (!range) return [];

  const { min, max } = range;
  const step = interval ?? roundStep(max / wanted - min / wanted || Math.abs(min) || 1);
  const first = Math.floor((min - base) / step) - 1;
  const steps = Math.ceil((max - base) / step) + 1 - first;
  if (!(steps <= MAX_LEVELS + 3))
    throw new LimitError(`steps of ${step} from ${min} to ${max} give more than ${MAX_LEVELS} levels`);
  const all = ascending(
    Array.from({ length: steps + 1 }, (_, i) => withoutNoise(base, (first + i) * step, step)),
  );
  return all.filter((_, i) => !(all[i + 1] <= min) && !(all[i - 1] >= max && all[i - 1] > min));
}

const ascending = (levels: number[]): number[] => [...new Set(levels)].sort((a, b) => a - b);

function listedLevels(levels: ArrayLike<number>): number[] {
  if (typeof levels !== 'object' || !(levels?.length >= 0))
    throw new ValidationError(`levels must be a list of numbers, not ${describeValue(levels)}; see count`);
  if (levels.length > MAX_LEVELS) throw new LimitError(`${levels.length} levels are more than ${MAX_LEVELS}`);
  return ascending(
    Array.from(levels, (level, i) =>
      Math.abs(level) === Infinity ? level : requireFiniteNumber(`levels[${i}]`, level),
    ),
  );
}

function roundStep(rough: number): number {
  const exponent = Math.floor(Math.log10(rough));
  const digit = rough / 10 ** exponent;
  const step = Number(
    `${digit < Math.SQRT2 ? 1 : digit < Math.sqrt(10) ? 2 : digit < Math.sqrt(50) ? 5 : 10}e${exponent}`,
  );
  return step < LARGEST_STEP ? step : LARGEST_STEP;
}

/** Makes 3 × 0.1 read 0.3, as a label should. */
function withoutNoise(base: number, offset: number, step: number): number {
  const level = base + offset;
  if (Math.abs(level) < 1e-9 * step) return 0;
  const short = Number(level.toPrecision(14));
  return Math.abs(short - level) < 1e-9 * step ? short : level;
}
