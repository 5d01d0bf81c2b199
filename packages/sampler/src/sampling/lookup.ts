import type { Edge } from '@grid/core';
import { integerRange, requireChoice } from '@grid/core/kernel';
import { type Align, requireAlign } from '../filters/align.js';
import { blend, valueAt } from '../filters/blend.js';
import { chooseColor, type Color, type ColorOptions, fromLight } from '../filters/color.js';
import { bilinearInside, BYTE_SITE, PLAIN_SITE } from '../texture/band.js';
import { bilinearRgbaInside } from '../texture/rgba.js';
import type { Texture } from '../texture/texture.js';
import { type Axis, createAxis, moveWindow } from './axis.js';

export type SampleFilter = 'nearest' | 'bilinear' | 'bicubic';

export interface FilterOptions extends ColorOptions {
  /** `'bicubic'` is Catmull-Rom. @defaultValue `'bilinear'` */
  readonly filter?: SampleFilter;
  /**
   * What lies beyond the border, for both axes or for each.
   *
   * @defaultValue `'none'`: NaN outside, and a flat outer half cell
   */
  readonly edge?: Edge | { readonly x?: Edge; readonly y?: Edge };
}

const SPANS = { nearest: 1, bilinear: 2, bicubic: 4 };

/**
 * Filters one texture at one position after another. Numbers go in and out through `position` and `values`,
 * because an engine allocates each fraction that it passes to a call that it did not inline.
 */
export class Lookup {
  readonly position = new Float64Array(2);
  readonly values: Float64Array;
  readonly x: Axis;
  readonly y: Axis;
  readonly color: Color;
  /** Whether `bilinearInside` gives this lookup's values, where it applies and meets no NaN. */
  readonly isSimple: boolean;
  private readonly isRgba: boolean;
  /** The least and greatest value of each channel. */
  private readonly ranges: Float64Array;

  constructor(
    readonly texture: Texture,
    options: FilterOptions & { readonly align?: Align },
  ) {
    const { bands } = texture;
    const { filter = 'bilinear', edge = 'none' } = options;
    const span = SPANS[requireChoice('filter', filter, ['nearest', 'bilinear', 'bicubic'])];
    const align = requireAlign(options.align);
    const isPair = typeof edge === 'object' && edge !== null && !Array.isArray(edge);
    const { x = 'none', y = 'none' } = isPair ? edge : { x: edge as Edge, y: edge as Edge };
    this.x = createAxis(texture.width, x, align, span);
    this.y = createAxis(texture.height, y, align, span);
    const color = (this.color = chooseColor(texture.dtype, bands.length, options));
    this.values = new Float64Array(bands.length);

    const isBilinear = span === 2 && color.linear === 0;
    this.isSimple = isBilinear && color.alpha < 0 && bands.every(({ site }) => site !== PLAIN_SITE);
    this.isRgba =
      isBilinear && color.alpha === 3 && bands[0].site === BYTE_SITE && bands[0].data === bands[3].data;
    const constants = [this.x.edge, this.y.edge].filter((value) => typeof value === 'number');
    this.ranges = Float64Array.from(
      bands.flatMap(({ dtype }) => {
        const [min, max] = integerRange(dtype) ?? [-Infinity, Infinity];
        return [Math.min(min, ...constants), Math.max(max, ...constants)];
      }),
    );
  }

  /** Moves to the texture coordinates in `point`. */
  moveTo(point: Float64Array): void {
    const { x, y, position } = this;
    const u = point[0];
    const v = point[1];
    position[0] = (u < 0 || u > 1) && x.edge === 'none' ? NaN : u * x.scale - x.shift;
    position[1] = (v < 0 || v > 1) && y.edge === 'none' ? NaN : v * y.scale - y.shift;
  }

  /** Puts the channels from `first` to before `end` in `values`. */
  read(first: number, end: number): void {
    if (this.readInside(first, end)) return;
    this.filter(first, end);
    this.finish(this.values, first, end);
  }

  /** Like `read`, but leaves the values as they are mixed, for a caller that mixes on. */
  readUnfinished(first: number, end: number): void {
    if (!this.readInside(first, end)) this.filter(first, end);
  }

  /** Brings mixed values back from linear light, and saturates them. */
  finish(values: Float64Array, first: number, end: number): void {
    const { color, ranges } = this;
    for (let channel = first; channel < end; channel++) {
      const value = channel < color.linear ? fromLight(color, values[channel]) : values[channel];
      values[channel] = Math.min(Math.max(value, ranges[2 * channel]), ranges[2 * channel + 1]);
    }
  }

  /** The common case: bilinear, away from borders and holes. False where it has left a NaN for `filter`. */
  private readInside(first: number, end: number): boolean {
    const { position, values } = this;
    const { bands, width, height } = this.texture;
    const x = position[0];
    const y = position[1];
    const isInside = x >= 0 && x < width - 1 && y >= 0 && y < height - 1;
    if (isInside && this.isRgba) {
      bilinearRgbaInside(bands[0], position, values);
      return true;
    }
    let isDone = true;
    for (let channel = first; channel < end; channel++) {
      const value = isInside && this.isSimple ? bilinearInside(bands[channel], x, y) : NaN;
      values[channel] = value;
      if (value !== value) isDone = false;
    }
    return isDone;
  }

  private filter(first: number, end: number): void {
    const { x, y, texture, values, position } = this;
    if (!moveWindow(x, position, 0) || !moveWindow(y, position, 1)) return;
    for (let channel = first; channel < end; channel++) {
      if (!Number.isNaN(values[channel])) continue;
      if (Number.isNaN(valueAt(texture.bands[channel], x.nearest, y.nearest, x.window, y.window))) continue;
      blend(texture, this.color, channel, x.window, y.window, values);
    }
  }
}
