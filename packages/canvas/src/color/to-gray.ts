import {
  BoundsError,
  DomainError,
  type Dtype,
  type Grid,
  type GridLike,
  type NumericData,
  type OutOption,
  ShapeError,
} from '@grid/core';
import {
  describeValue,
  integerRange,
  numericGrid,
  requireChoice,
  requireOptions,
  resultGrid,
  storeValues,
} from '@grid/core/kernel';

/** Gets a cell's red, green, blue and alpha, in the grid's own scale. */
export type GrayFunction = (red: number, green: number, blue: number, alpha: number) => number;

export interface ToGrayOptions extends OutOption {
  /** `'luma'` has Rec. 601's weights, as JPEG does. A number is a channel. @defaultValue `'luma'` */
  readonly by?: 'luma' | 'mean' | 'red' | 'green' | 'blue' | 'alpha' | number | GrayFunction;
  /** @defaultValue the input's */
  readonly dtype?: Dtype;
}

const METHODS: Record<string, GrayFunction> = {
  // Written around green, so that a grey cell keeps its value exactly.
  luma: (red, green, blue) => green + 0.299 * (red - green) + 0.114 * (blue - green),
  mean: (red, green, blue) => green + (red - green + (blue - green)) / 3,
  red: (red) => red,
  green: (_red, green) => green,
  blue: (_red, _green, blue) => blue,
  alpha: (_red, _green, _blue, alpha) => alpha,
};

/**
 * Reduces a picture to one channel. An integer result is rounded and saturated.
 *
 * @example
 * toGray(photo, { by: (red, green) => green - red, dtype: 'float32' });
 */
export function toGray(picture: GridLike<NumericData>, options: ToGrayOptions = {}): Grid {
  requireOptions(options, ['by', 'dtype', 'out']);
  const input = numericGrid(picture);
  const { width, height, channels } = input;
  const { by = 'luma', dtype = input.dtype, out } = options;
  if (typeof by === 'number' && !(by >>> 0 === by && by < channels))
    throw new BoundsError(`there is no channel ${by} in a grid with ${channels}`);
  if (typeof by !== 'number' && channels > 4)
    throw new ShapeError(`a picture has 1 to 4 channels, not ${channels}`);
  const grayOf =
    typeof by === 'function'
      ? by
      : METHODS[typeof by === 'number' ? 'red' : requireChoice<string>('by', by, Object.keys(METHODS))];
  const target = resultGrid({ width, height }, dtype, out);
  // Nothing reaches `out` before every cell has succeeded.
  const gray = out ? resultGrid({ width, height }, target.dtype, undefined) : target;

  const { data } = input;
  const opaque = integerRange(input.dtype)?.[1] ?? 1;
  const takesNaN = integerRange(gray.dtype) === undefined;
  const next = channels < 3 ? 0 : 1;
  const row = new Float64Array(width);
  for (let y = 0, at = typeof by === 'number' ? by : 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += channels) {
      const value = grayOf(
        data[at],
        data[at + next],
        data[at + 2 * next],
        channels % 2 === 0 ? data[at + channels - 1] : opaque,
      );
      if (typeof value !== 'number' || (Number.isNaN(value) && !takesNaN))
        throw new DomainError(
          `a grid of ${gray.dtype} cannot hold ${describeValue(value)}, the grey of (${x}, ${y})`,
        );
      row[x] = value;
    }
    storeValues(gray.data, y * width, row);
  }
  if (out) target.data.set(gray.data);
  return target;
}
