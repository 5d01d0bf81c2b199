import {
  DomainError,
  type Dtype,
  type GridLike,
  type NumericData,
  ShapeError,
  type Size,
  ValidationError,
} from '@grid/core';
import { checkLayout, describeValue, dtypeOf, requireChoice, viewAs } from '@grid/core/kernel';
import { requireFlag } from '../filters/color.js';
import { type Band, createBand } from './band.js';

/** A raster with an array for each channel. Their dtypes may differ. */
export interface BandsLike extends Size {
  readonly bands: readonly NumericData[];
}

/** Channels interleaved in one array, or one array a band. */
export type SamplerSource = GridLike<NumericData> | BandsLike;

export interface FlipOptions {
  /** Reads the stored columns from right to left. */
  readonly flipX?: boolean;
  /** Reads the stored rows from the bottom up. */
  readonly flipY?: boolean;
}

export interface LayoutOptions extends FlipOptions {
  /** Whether the data runs row after row, or column after column. @defaultValue `'row'` */
  readonly order?: 'row' | 'column';
}

/** A source in any layout, without a copy. */
export interface Texture extends Size {
  readonly bands: readonly Band[];
  /** Undefined where the bands differ in it. */
  readonly dtype: Dtype | undefined;
}

function gridsOf(source: SamplerSource): GridLike<NumericData>[] {
  const { bands, data } = (source ?? {}) as Partial<BandsLike & GridLike>;
  if (bands === undefined || data !== undefined) return [source as GridLike];
  const given: unknown = bands;
  if (!Array.isArray(given) || bands.length === 0) {
    throw new ValidationError(`bands must be a list of one or more arrays, not ${describeValue(bands)}`);
  }
  return bands.map((band) => ({ width: source.width, height: source.height, channels: 1, data: band }));
}

export function asTexture(source: SamplerSource, options: LayoutOptions = {}): Texture {
  const byRow = requireChoice('order', options.order ?? 'row', ['row', 'column']) === 'row';
  const [flipX, flipY] = [requireFlag('flipX', options.flipX), requireFlag('flipY', options.flipY)];
  const bands = gridsOf(source).flatMap((grid) => {
    const channels = checkLayout(grid);
    const { width, height, data } = grid;
    if (data.length === 0) throw new ShapeError(`cannot sample an empty grid of ${width}×${height}`);
    const stranger = Array.isArray(data) ? data.findIndex((value) => typeof value !== 'number') : -1;
    if (stranger >= 0)
      throw new DomainError(`cannot sample ${describeValue(data[stranger])}, at index ${stranger}`);
    const given = dtypeOf(data) ?? 'float64';
    const dtype = given === 'uint8clamped' ? 'uint8' : given;
    // A fresh view, since a subclass such as Buffer would be one more type at its site.
    const view = Array.isArray(data) ? data : viewAs(dtype, data.buffer, data.byteOffset, data.length);
    const stepX = channels * (byRow ? 1 : height);
    const stepY = channels * (byRow ? width : 1);
    const origin = (flipX ? (width - 1) * stepX : 0) + (flipY ? (height - 1) * stepY : 0);
    return Array.from({ length: channels }, (_, channel) =>
      createBand(view, dtype, origin + channel, flipX ? -stepX : stepX, flipY ? -stepY : stepY),
    );
  });
  const dtype = bands.every((band) => band.dtype === bands[0].dtype) ? bands[0].dtype : undefined;
  return { width: source.width, height: source.height, bands, dtype };
}
