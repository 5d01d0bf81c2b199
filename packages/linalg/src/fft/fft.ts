import type { ComplexParts } from '../matrix/complex.js';
import type { Matrix } from '../matrix/matrix.js';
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
  /** Receives the result. It may be the input. */
  readonly out?: ComplexParts<P>;
}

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
  return transform<S>(tableOf(signal, options), false, options.out);
}

/** The inverse of `fft`, which divides by n. */
export function ifft<S extends Signal>(
  spectrum: S,
  options: FftOptions<PartOf<S>> = {},
): ComplexParts<PartOf<S>> {
  return transform<S>(tableOf(spectrum, options), true, options.out);
}

function transform<S>(
  table: Table,
  inverse: boolean,
  out: ComplexParts<PartOf<S>> | undefined,
): ComplexParts<PartOf<S>> {
  const { rows, cols, data } = table.re;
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
  const { re, im } = readPlanes(planes, out && storageOf(out, table, rows, cols));
  return out ?? { re: partLike<S>(table, rows, cols, re), im: partLike<S>(table, rows, cols, im) };
}
