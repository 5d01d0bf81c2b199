import { ValidationError } from '@grid/core';
import { requireChoice, requireFiniteNumber } from '@grid/core/kernel';
import { COLOR_MAPS, type ColorMapName } from './color-maps.js';
import { type Color, parseColor } from './parse-color.js';
import type { ValueRange } from './range.js';

/** The colour at one value of the data. Two stops with one value make a sharp step. */
export interface ColorStop {
  readonly value: number;
  readonly color: Color;
}

/** A name; colours that are spread evenly over the range; or stops in ascending order, which need no range. */
export type ColorMap = ColorMapName | readonly Color[] | readonly ColorStop[];

/** Stops in ascending order, with RGBA for each. */
export interface ColorScale {
  readonly values: Float64Array;
  readonly colors: Float64Array;
}

export function colorScale(colorMap: ColorMap, rangeOfData: () => ValueRange): ColorScale {
  const entries =
    typeof colorMap === 'string'
      ? COLOR_MAPS[requireChoice('colorMap', colorMap, Object.keys(COLOR_MAPS) as ColorMapName[])]
          .replace(/.{6}/g, ' #$&')
          .split(' ')
          .slice(1)
      : colorMap;
  if (!(entries?.length >= 2 && 'every' in entries))
    throw new ValidationError('a colour map is a name, or a list of two or more colours or stops');
  if (entries.every(isStop)) {
    const values = Float64Array.from(entries, ({ value }) => requireFiniteNumber("a stop's value", value));
    if (values.some((value, i) => value < values[i - 1]))
      throw new ValidationError('the stops must be in ascending order');
    return { values, colors: Float64Array.from(entries.flatMap(({ color }) => parseColor(color))) };
  }
  const { min, max } = rangeOfData();
  // Data with one value takes the middle colour.
  const margin = min === max ? Math.abs(min) / 2 || 1 : 0;
  const [low, high] = [Math.min(min, max) - margin, Math.max(min, max) + margin];
  const colors = entries.map((color) => parseColor(color));
  const last = colors.length - 1;
  const evenly = (_: unknown, i: number): number => low * (1 - i / last) + high * (i / last);
  // Half of the colours lead up to 0, and the others on from there.
  const half = colors.length / 2 - 1;
  const aboutZero = (_: unknown, i: number): number =>
    i <= half ? (low < 0 ? low : -1) * (1 - i / half) : (high > 0 ? high : 1) * ((i - 1) / half - 1);
  return {
    values: Float64Array.from(colors, colorMap === 'land-sea' ? aboutZero : evenly),
    colors: Float64Array.from((min > max ? colors.reverse() : colors).flat()),
  };
}

const isStop = (entry: unknown): entry is ColorStop => 'value' in Object(entry);
