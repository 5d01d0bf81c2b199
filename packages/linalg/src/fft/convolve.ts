import {
  add,
  DomainError,
  type Edge,
  type Filtered,
  type FilterKernel,
  type FilterOptions,
  Grid,
  type GridLike,
  type NumericData,
  pad,
  selectChannels,
  ShapeError,
  toDtype,
} from '@grid/core';
import { numericGrid, requireEdge, requireOptions } from '@grid/core/kernel';
import { type Entries, requireFinite, sizeOf } from '../kernels/workspace/entries.js';
import { entriesOf } from '../matrix/arguments.js';
import { asMatrix, viewOf } from '../matrix/convert.js';
import { Matrix } from '../matrix/matrix.js';
import { quickLength } from './plan.js';
import { irfft, rfft } from './real.js';

/** Dividing by a smaller share of the weights would blow up the transform's rounding. */
const LEAST_SHARE = 1e-4;

/**
 * Core's `convolve`, with its edges and its rules for no-data, in time that hardly depends on the kernel's size.
 * Its rounding errors are relative to the grid's largest value, not to each cell's.
 */
export function fftConvolve<D extends NumericData, O extends FilterOptions = object>(
  grid: GridLike<D>,
  kernel: FilterKernel,
  options?: O,
): Filtered<D, O> {
  requireOptions(options, ['edge', 'dtype', 'out']);
  const source = numericGrid(grid),
    { width, height, channels } = source;
  const edge = requireEdge(options?.edge ?? 'mirror');
  const weights = requireFinite(entriesOf(kernel), 'the kernel');
  if (weights.data.length === 0)
    throw new ShapeError(`a kernel needs at least one weight, but it is ${sizeOf(weights)}`);
  const result = Grid.create({ width, height, channels });
  if (result.data.length > 0) {
    const filter = prepareFilter(weights, height, width);
    for (let channel = 0; channel < channels; channel++) {
      const plane = convolvePlane(
        toDtype(selectChannels(source, [channel]), 'float64'),
        weights,
        edge,
        filter,
      );
      for (let i = 0; i < plane.length; i++) result.data[i * channels + channel] = plane[i];
    }
  }
  return add(result, 0, {
    dtype: options?.out ? undefined : (options?.dtype ?? source.dtype),
    out: options?.out,
  }) as Filtered<D, O>;
}

/** Takes a padded plane, and gives the cells whose windows lie inside it. */
type Filter = (padded: Matrix) => Float64Array;

function prepareFilter(weights: Entries, height: number, width: number): Filter {
  const rows = quickLength(height + weights.rows - 1),
    cols = 2 * quickLength(Math.ceil((width + weights.cols - 1) / 2));
  const spectrumOf = (part: Matrix): { re: Matrix; im: Matrix } => {
    const extended = Matrix.zeros(rows, cols);
    extended.setBlock(0, 0, part);
    return rfft(extended);
  };
  const {
    re: { data: p },
    im: { data: q },
  } = spectrumOf(viewOf(weights));
  return (padded) => {
    const spectrum = spectrumOf(padded),
      re = spectrum.re.data,
      im = spectrum.im.data;
    for (let i = 0; i < re.length; i++) {
      const real = re[i] * p[i] - im[i] * q[i];
      im[i] = re[i] * q[i] + im[i] * p[i];
      re[i] = real;
    }
    return irfft(spectrum, { length: cols }).block({
      row: weights.rows - 1,
      col: weights.cols - 1,
      rows: height,
      cols: width,
    }).data;
  };
}

function convolvePlane(
  plane: Grid<Float64Array>,
  { rows, cols, data: weights }: Entries,
  edge: Edge,
  filter: Filter,
): Float64Array {
  const margins = { top: (rows - 1) >> 1, bottom: rows >> 1, left: (cols - 1) >> 1, right: cols >> 1 };
  const padded = asMatrix(pad(plane, margins, { edge: edge === 'none' ? NaN : edge }));
  if (padded.data.includes(Infinity) || padded.data.includes(-Infinity)) {
    throw new DomainError('an infinite value would spread over the whole transform; convolve takes it');
  }
  if (!padded.data.includes(NaN)) return filter(padded);

  const sums = filter(padded.map((value) => value || 0)),
    missing = filter(padded.map((value) => Number(Number.isNaN(value))));
  let total = 0,
    size = 0;
  for (const weight of weights) {
    total += weight;
    size += Math.abs(weight);
  }
  const isAverage = total !== 0 && Math.abs(total) === size;
  return plane.data.map((centre, i) => {
    const present = 1 - missing[i] / total;
    if (Number.isNaN(centre)) return NaN;
    if (!isAverage) return sums[i] + missing[i] * centre;
    if (present > LEAST_SHARE) return sums[i] / present;
    return total * meanOfWindow(padded, Math.floor(i / plane.width), i % plane.width, weights, cols);
  });
}

/** The weighted mean of the data in one window, summed directly. NaN where no data has a weight. */
function meanOfWindow(
  padded: Matrix,
  top: number,
  left: number,
  weights: ArrayLike<number>,
  cols: number,
): number {
  let sum = 0,
    weight = 0;
  for (let k = 0; k < weights.length; k++) {
    const value = padded.data[(top + Math.floor(k / cols)) * padded.cols + left + (k % cols)];
    if (Number.isNaN(value)) continue;
    sum += weights[weights.length - 1 - k] * value;
    weight += weights[weights.length - 1 - k];
  }
  return sum / weight;
}
