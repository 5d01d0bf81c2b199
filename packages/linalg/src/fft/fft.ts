import { requireOptions } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import type { MatrixSize } from '../kernels/workspace/entries.js';
import type { Matrix } from '../matrix/matrix.js';
import { transformLine } from './line.js';
import { withLength } from './padding.js';
import { fillPlanes, type Planes, readPlanes, transformLines, withPlanes } from './planes.js';
import {
  type AxisOptions,
  partLike,
  type PartOf,
  type Signal,
  storageOf,
  type Table,
  tableOf,
} from './signal.js';

export interface FftOptions<P = Float64Array | Matrix> extends AxisOptions {
  /**
   * Pads each transformed axis with zeros to this length, or cuts it to it, as NumPy's `n` does. The two axes of a
   * matrix may differ, as `{ rows, cols }`.
   */
  readonly length?: number | MatrixSize;
  /** Receives the result. It may be the input. */
  readonly out?: ComplexParts<P>;
}

export const FFT_OPTIONS = ['length', 'out', 'per'];

/**
 * The discrete Fourier transform Xₖ = Σ xⱼ·exp(−2πi·j·k / n), in O(n log n) at every length.
 *
 * @example
 * fft([1, 2, 3, 4]); // { re: [10, -2, -2, -2], im: [0, 2, 0, -2] }
 */
export function fft<S extends Signal>(
  signal: S,
  options: FftOptions<PartOf<S>> = {},
): ComplexParts<PartOf<S>> {
  requireOptions(options, FFT_OPTIONS);
  return transform<S>(withLength(tableOf(signal, options), options.length), false, options.out);
}

/** The inverse of `fft`, which divides by n. */
export function ifft<S extends Signal>(
  spectrum: S,
  options: FftOptions<PartOf<S>> = {},
): ComplexParts<PartOf<S>> {
  requireOptions(options, FFT_OPTIONS);
  return transform<S>(withLength(tableOf(spectrum, options), options.length), true, options.out);
}

function transform<S>(
  table: Table,
  inverse: boolean,
  out: ComplexParts<PartOf<S>> | undefined,
): ComplexParts<PartOf<S>> {
  const { rows, cols, data } = table.re;
  if (rows === 1 && cols > 0 && table.perRow) {
    const storage = out
      ? storageOf(out, table, 1, cols)
      : { re: new Float64Array(cols), im: new Float64Array(cols) };
    transformLine(data, table.im?.data, inverse, storage);
    return out ?? partsLike<S>(table, 1, cols, storage);
  }
  return withPlanes(rows, cols, cols, (planes) => {
    fillPlanes(planes, data, table.im?.data);
    if (table.perRow) transformLines(planes, 'row', inverse);
    if (table.perColumn) transformLines(planes, 'column', inverse);
    return resultOf<S>(planes, table, out);
  });
}

export function resultOf<S>(
  planes: Planes,
  table: Table,
  out: ComplexParts<PartOf<S>> | undefined,
): ComplexParts<PartOf<S>> {
  const { rows, cols } = planes;
  const storage = readPlanes(planes, out && storageOf(out, table, rows, cols));
  return out ?? partsLike<S>(table, rows, cols, storage);
}

function partsLike<S>(
  table: Table,
  rows: number,
  cols: number,
  { re, im }: ComplexParts<Float64Array>,
): ComplexParts<PartOf<S>> {
  return { re: partLike<S>(table, rows, cols, re), im: partLike<S>(table, rows, cols, im) };
}
