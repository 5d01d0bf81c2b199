import { ShapeError, ValidationError } from '@grid/core';
import { requireOptions, requireSize } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import { transposeOf } from '../matrix/convert.js';
import type { Matrix } from '../matrix/matrix.js';
import { FFT_OPTIONS, type FftOptions, resultOf } from './fft.js';
import { withLength } from './padding.js';
import { fillPlanes, invertRealRows, transformLines, transformRealRows, withPlanes } from './planes.js';
import {
  type AxisOptions,
  partLike,
  type PartOf,
  type RealSignal,
  type Signal,
  storageOf,
  tableOf,
} from './signal.js';

export interface InverseRealOptions extends AxisOptions {
  /** The signal's length along the halved axis, which an odd length needs. @defaultValue 2 × (terms − 1) */
  readonly length?: number;
}

export const termsOf = (length: number): number => (length === 0 ? 0 : (length >> 1) + 1);

/**
 * The transform of a real signal, in half the time: terms 0 to ⌊n/2⌋, of which the others are conjugates.
 * It is each row that is halved, unless `per` is `'column'`.
 */
export function rfft<S extends RealSignal>(
  signal: S,
  options: FftOptions<PartOf<S>> = {},
): ComplexParts<PartOf<S>> {
  requireOptions(options, FFT_OPTIONS);
  const table = withLength(tableOf(signal, options), options.length),
    { out } = options;
  if (table.im) throw new ValidationError('rfft takes a real signal; fft takes { re, im }');
  if (!table.perRow) {
    const turned = rfft(transposeOf(table.re), { per: 'row' });
    const result = { re: transposeOf(turned.re), im: transposeOf(turned.im) };
    const storage = out && storageOf(out, table, result.re.rows, result.re.cols);
    storage?.re.set(result.re.data);
    storage?.im.set(result.im.data);
    return out ?? (result as ComplexParts<PartOf<S>>);
  }
  const { rows, cols, data } = table.re;
  return withPlanes(rows, termsOf(cols), cols, (planes) => {
    if (cols > 0) transformRealRows(planes, data, cols);
    if (table.perColumn) transformLines(planes, 'column', false);
    return resultOf<S>(planes, table, out);
  });
}

/** The inverse of `rfft`. */
export function irfft<S extends Signal>(spectrum: S, options: InverseRealOptions = {}): PartOf<S> {
  requireOptions(options, ['length', 'per']);
  const table = tableOf(spectrum, options),
    { re, im } = table;
  if (!table.perRow) {
    const turned: ComplexParts<Matrix> | Matrix = im
      ? { re: transposeOf(re), im: transposeOf(im) }
      : transposeOf(re);
    return transposeOf(irfft(turned, { ...options, per: 'row' })) as PartOf<S>;
  }
  const length = requireSize('length', options.length ?? Math.max(re.cols, 2 * (re.cols - 1)));
  if (termsOf(length) !== re.cols) {
    throw new ShapeError(
      `a real signal of length ${length} has ${termsOf(length)} terms, but the spectrum has ${re.cols}`,
    );
  }
  return withPlanes(re.rows, re.cols, length, (planes) => {
    fillPlanes(planes, re.data, im?.data);
    if (table.perColumn) transformLines(planes, 'column', true);
    return partLike<S>(
      table,
      re.rows,
      length,
      length > 0 ? invertRealRows(planes, length) : new Float64Array(0),
    );
  });
}
