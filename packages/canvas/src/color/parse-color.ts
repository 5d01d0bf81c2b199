import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { levelsOfFunction } from './color-functions.js';
import { hexOfName } from './color-names.js';

/** A name, hex code or function of CSS; `'none'`; or red, green, blue and perhaps alpha from 0 to 255. */
export type Color = string | readonly number[];

function levelsOfText(text: string): number[] | undefined {
  const hex = hexOfName(text) ?? text;
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(hex)) return levelsOfFunction(text);
  return hex
    .slice(1)
    .match(hex.length > 5 ? /../g : /./g)
    ?.map((digits) => parseInt(digits.padEnd(2, digits), 16));
}

/** RGBA from 0 to 255. Every colour that the package takes is read here. */
export function parseColor(color: Color, option = 'a colour'): number[] {
  const levels: unknown = typeof color === 'string' ? levelsOfText(color.trim().toLowerCase()) : color;
  if (
    Array.isArray(levels) &&
    (levels.length === 3 || levels.length === 4) &&
    levels.every((level) => typeof level === 'number' && level >= 0 && level <= 255)
  ) {
    return [...(levels as number[]), 255].slice(0, 4);
  }
  throw new ValidationError(
    `${option} must be a CSS colour, such as "#rrggbb", or [r, g, b] from 0 to 255, not ${describeValue(color)}`,
  );
}
