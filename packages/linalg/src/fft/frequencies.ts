import { DomainError } from '@grid/core';
import { requireFiniteNumber, requireOptions, requireSize } from '@grid/core/kernel';
import { countEntries } from '../matrix/layout.js';
import { termsOf } from './real.js';

export interface FrequencyOptions {
  /** The distance between two samples. Frequencies are in cycles for each unit of it. @defaultValue 1 */
  readonly spacing?: number;
  /** Gives those of `rfft`: terms 0 to ⌊length/2⌋, none negative. @defaultValue false */
  readonly real?: boolean;
}

/**
 * The frequency of each term that `fft` gives for a signal of this length.
 *
 * @example
 * fftFrequencies(4, { spacing: 0.5 }); // Float64Array [0, 0.5, -1, -0.5]
 */
export function fftFrequencies(length: number, options: FrequencyOptions = {}): Float64Array {
  const { spacing = 1, real = false } = requireOptions(options, ['spacing', 'real']);
  countEntries(1, requireSize('length', length));
  if (requireFiniteNumber('spacing', spacing) <= 0)
    throw new DomainError(`spacing must be above 0, not ${spacing}`);
  return new Float64Array(real ? termsOf(length) : length).map(
    (_, k) => (real || 2 * k < length ? k : k - length) / length / spacing,
  );
}
