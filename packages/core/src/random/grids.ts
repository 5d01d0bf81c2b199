import { requireFiniteNumber, requireGivenOptions, requireInteger } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import { type ArrayOfDtype, type Dtype, integerRange } from '../grid/dtype.js';
import { Grid } from '../grid/grid.js';
import type { Shape } from '../grid/shape.js';
import { createRandom, type RandomOptions, standardNormal } from './random.js';

export interface RandomGridOptions<T extends Dtype = Dtype> extends Shape, RandomOptions {
  /** @defaultValue `'float64'` */
  readonly dtype?: T;
}

/** Uniform values from `min` (by default 0) up to, but not including, `max` (by default 1). */
export function randomUniform<T extends 'float32' | 'float64' = 'float64'>(
  options: RandomGridOptions<T> & { readonly min?: number; readonly max?: number },
): Grid<ArrayOfDtype[T]> {
  requireGivenOptions(options, ['dtype', 'channels', 'width', 'height', 'seed', 'random', 'min', 'max']);
  const min = requireFiniteNumber('min', options.min ?? 0);
  const max = requireFiniteNumber('max', options.max ?? 1, min);
  if (options.dtype && integerRange(options.dtype))
    throw new DomainError(`use randomIntegers for a grid of ${options.dtype}`);
  const random = createRandom(options);
  return Grid.generate<T>(options, () => {
    const share = random();
    const value = min * (1 - share) + max * share;
    // Rounding can reach either end.
    return value > min && (options.dtype === 'float32' ? Math.fround(value) : value) < max ? value : min;
  });
}

/** Whole numbers from `min` (by default 0) to `max`, both included, all equally likely. */
export function randomIntegers<T extends Dtype = 'float64'>(
  options: RandomGridOptions<T> & { readonly min?: number; readonly max: number },
): Grid<ArrayOfDtype[T]> {
  requireGivenOptions(options, ['dtype', 'channels', 'width', 'height', 'seed', 'random', 'min', 'max']);
  const min = requireInteger('min', options.min ?? 0);
  const max = requireFiniteNumber('max', requireInteger('max', options.max), min);
  const dtype = options.dtype ?? 'float64';
  const exact = dtype === 'float32' ? 2 ** 24 : 2 ** 53;
  const [least, greatest] = integerRange(dtype) ?? [-exact, exact];
  if (min < least || max > greatest)
    throw new DomainError(`${dtype} cannot hold every whole number from ${min} to ${max}`);
  const random = createRandom(options);
  return Grid.generate<T>(options, () => min + Math.floor(random() * (max - min + 1)));
}

/** Normal values, by default with `mean` 0 and `std` 1. */
export function randomNormal<T extends Dtype = 'float64'>(
  options: RandomGridOptions<T> & { readonly mean?: number; readonly std?: number },
): Grid<ArrayOfDtype[T]> {
  requireGivenOptions(options, ['dtype', 'channels', 'width', 'height', 'seed', 'random', 'mean', 'std']);
  const mean = requireFiniteNumber('mean', options.mean ?? 0);
  const std = requireFiniteNumber('std', options.std ?? 1, 0);
  const random = createRandom(options);
  return Grid.generate<T>(options, () => mean + std * standardNormal(random));
}
