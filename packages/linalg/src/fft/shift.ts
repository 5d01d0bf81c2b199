import { requireOptions } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import type { Entries } from '../kernels/workspace/entries.js';
import { type AxisOptions, partLike, type PartOf, type Signal, tableOf } from './signal.js';

/** Complex for a complex signal, and real for a real one. */
export type Shifted<S> = S extends ComplexParts<unknown> ? ComplexParts<PartOf<S>> : PartOf<S>;

/** Moves the term of frequency 0 to the middle, at ⌊n/2⌋. */
export function fftShift<S extends Signal>(spectrum: S, options: AxisOptions = {}): Shifted<S> {
  requireOptions(options, ['per']);
  return roll(spectrum, options, Math.floor);
}

/** The inverse of `fftShift`, from which it differs at odd lengths. */
export function ifftShift<S extends Signal>(spectrum: S, options: AxisOptions = {}): Shifted<S> {
  requireOptions(options, ['per']);
  return roll(spectrum, options, Math.ceil);
}

function roll<S extends Signal>(
  signal: S,
  options: AxisOptions,
  round: (half: number) => number,
): Shifted<S> {
  const table = tableOf(signal, options);
  const rollPart = ({ rows, cols, data }: Entries): PartOf<S> => {
    const down = table.perColumn ? round(rows / 2) : 0,
      across = table.perRow ? round(cols / 2) : 0;
    const result = new Float64Array(data.length);
    for (let i = 0; i < rows; i++) {
      const to = ((i + down) % rows) * cols,
        cut = (i + 1) * cols - across;
      result.set(data.subarray(i * cols, cut), to + across);
      result.set(data.subarray(cut, cut + across), to);
    }
    return partLike<S>(table, rows, cols, result);
  };
  return (table.im ? { re: rollPart(table.re), im: rollPart(table.im) } : rollPart(table.re)) as Shifted<S>;
}
