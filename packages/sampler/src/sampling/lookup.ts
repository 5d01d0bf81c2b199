import type { Edge } from '@grid/core';
import { integerRange, requireChoice } from '@grid/core/kernel';
import { type Align, requireAlign } from '../filters/align.js';
import { blend, valueAt } from '../filters/blend.js';
import { chooseColor, type Color, type ColorOptions, fromLight } from '../filters/color.js';
import { BYTE_SITE, indexOf, load, PLAIN_SITE } from '../texture/band.js';
import type { Texture } from '../texture/texture.js';
import { type Axis, createAxis, moveWindow } from './axis.js';
import { bicubicInside, bilinearInside, bilinearRgbaInside } from './inside.js';
import type { Frame } from './kernels.js';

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
  readonly frame: Frame;
  /** Whether `bilinearInside`, or `bilinearRgbaInside`, gives this lookup's values. */
  readonly isBilinear: boolean;
  readonly isRgba: boolean;
  /** The filter's span if the channels are mixed as they are stored, and else 0. */
  readonly #plainSpan: number;
  /** The least and greatest value of each channel. */
  readonly #ranges: Float64Array;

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

    this.frame = Float64Array.of(
      this.x.scale,
      this.y.scale,
      texture.width - 1,
      texture.height - 1,
      this.x.shift,
    );

    this.#plainSpan = color.linear === 0 && (color.alpha < 0 || span === 1) ? span : 0;
    this.isBilinear = this.#plainSpan === 2 && bands.every(({ site }) => site !== PLAIN_SITE);
    this.isRgba =
      span === 2 &&
      color.linear === 0 &&
      color.alpha === 3 &&
      bands[0].site === BYTE_SITE &&
      bands[0].data === bands[3].data;
    const constants = [this.x.edge, this.y.edge].filter((value) => typeof value === 'number');
    this.#ranges = Float64Array.from(
      bands.flatMap(({ dtype }) => {
        const [min, max] = integerRange(dtype) ?? [-Infinity, Infinity];
        return [Math.min(min, ...constants), Math.max(max, ...constants)];
      }),
    );
  }

  /** Moves to the texture coordinates at `points[at]`. */
  moveTo(points: Float64Array, at: number): void {
    const { x, y, position } = this;
    const u = points[at];
    const v = points[at + 1];
    position[0] = (u < 0 || u > 1) && x.edge === 'none' ? NaN : u * x.scale - x.shift;
    position[1] = (v < 0 || v > 1) && y.edge === 'none' ? NaN : v * y.scale - y.shift;
  }

  /**
   * Puts the channels from `first` to before `end` in `values`. A caller that mixes them on finishes them itself.
   *
   * It is too long to be inlined, on purpose: its callers stay small enough to be inlined into theirs.
   */
  read(first: number, end: number, isFinal = true): void {
    const { x: across, y: down, texture, position, values, frame } = this;
    const x = position[0];
    const y = position[1];
    const isInside = x >= 0 && x < frame[2] && y >= 0 && y < frame[3];
    if (isInside && this.isRgba) return bilinearRgbaInside(texture.bands[0], position, values);
    let hasWindows = false;
    for (let channel = first; channel < end; channel++) {
      const band = texture.bands[channel];
      values[channel] = isInside && this.isBilinear ? bilinearInside(band, x, y) : NaN;
      if (values[channel] === values[channel]) continue;
      if (x >= 1 && x < frame[2] - 1 && y >= 1 && y < frame[3] - 1) {
        if (this.#plainSpan === 1) values[channel] = load(band, indexOf(band, (x + 0.5) | 0, (y + 0.5) | 0));
        if (this.#plainSpan === 4) bicubicInside(band, position, values, channel);
      }
      if (values[channel] !== values[channel]) {
        hasWindows ||= moveWindow(across, position, 0) && moveWindow(down, position, 1);
        if (
          !hasWindows ||
          Number.isNaN(valueAt(band, across.nearest, down.nearest, across.window, down.window))
        )
          continue;
        blend(texture, this.color, channel, across.window, down.window, values);
      }
      if (isFinal) this.finish(values, channel);
    }
  }

  /** Brings a mixed value back from linear light, and saturates it. */
  finish(values: Float64Array, channel: number): void {
    if (channel < this.color.linear) values[channel] = fromLight(this.color, values[channel]);
    values[channel] = Math.min(
      Math.max(values[channel], this.#ranges[2 * channel]),
      this.#ranges[2 * channel + 1],
    );
  }
}
