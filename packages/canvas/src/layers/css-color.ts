import { type Color, parseColor } from '../color/parse-color.js';

/**
 * A colour as CSS, or undefined for no paint. A canvas would pass over a misspelt colour in silence,
 * and an SVG would follow a `url(…)`, so anything else is refused.
 */
export function cssColor(option: string, color: Color | undefined): string | undefined {
  if (color === undefined) return undefined;
  const [red, green, blue, alpha] = parseColor(color, option).map(Math.round);
  const text = typeof color === 'string' ? color.trim().toLowerCase() : undefined;
  if (text === 'none') return undefined;
  // Names and functions stay as they are, since a screen may show more than sRGB.
  if (text && !text.startsWith('#')) return text;
  if (alpha < 255) return `rgba(${red},${green},${blue},${(alpha / 255).toFixed(4)})`;
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}`;
}
