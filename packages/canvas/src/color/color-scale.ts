import { ValidationError } from '@grid/core';
import { describeValue, requireChoice, requireFiniteNumber } from '@grid/core/kernel';
import { COLOR_MAPS, type ColorMapName } from './color-maps.js';
import type { ValueRange } from './range.js';

/** `'#rgb'`, `'#rrggbb'`, either with alpha, or red, green, blue and perhaps alpha from 0 to 255. */
export type Color = string | readonly number[];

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
  if (!(entries?.length >= 2))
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
  const colors = entries.map(parseColor);
  const last = colors.length - 1;
  return {
    values: Float64Array.from(colors, (_, i) => low * (1 - i / last) + high * (i / last)),
    colors: Float64Array.from((min > max ? colors.reverse() : colors).flat()),
  };
}

const isStop = (entry: unknown): entry is ColorStop => 'value' in Object(entry);

export function parseColor(color: Color): number[] {
  const levels: unknown[] =
    typeof color === 'string' && /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(color)
      ? (color.slice(1).match(color.length > 5 ? /../g : /./g) ?? []).map((hex) =>
          parseInt(hex.padEnd(2, hex), 16),
        )
      : Array.isArray(color)
        ? color
        : [];
  if (
    (levels.length === 3 || levels.length === 4) &&
    levels.every((level) => typeof level === 'number' && level >= 0 && level <= 255)
  ) {
    return [...(levels as number[]), 255].slice(0, 4);
  }
  throw new ValidationError(
    `a colour is "#rrggbb" or [r, g, b] from 0 to 255, perhaps with alpha, not ${describeValue(color)}`,
  );
}
