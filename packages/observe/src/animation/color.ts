import { clamp } from '../properties/range.js';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Rgba = [number, number, number, number];

/** Reads `#rgb`, `#rgba`, `#rrggbb`, `#rrggbbaa`, `rgb(…)`, `rgba(…)` and `transparent`. */
export function parseColor(color: string): Rgba | undefined {
  const text = color.trim().toLowerCase();
  if (text === 'transparent') return [0, 0, 0, 0];
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const pairs = text.slice(1).match(text.length < 7 ? /./g : /../g)!;
    const [r, g, b, a = 255] = pairs.map((pair) => parseInt(pair.padEnd(2, pair), 16));
    return [r, g, b, a / 255];
  }
  const parts = /^rgba?\(([^)]*)\)$/
    .exec(text)?.[1]
    .trim()
    .split(/[\s,/]+/);
  if (!parts || parts.length < 3 || parts.length > 4) return undefined;
  const [r, g, b, a = 1] = parts.map((part, i) =>
    part.endsWith('%') ? (Number(part.slice(0, -1)) * (i < 3 ? 255 : 1)) / 100 : Number(part),
  );
  return [r, g, b, a].every(Number.isFinite) ? [r, g, b, a] : undefined;
}

/** As `#rrggbb`, which a colour input takes too; `#rrggbbaa` unless it is opaque. */
export function formatColor([r, g, b, a]: readonly number[]): string {
  const bytes = [r, g, b, a * 255].map((value) => Math.round(clamp(value, 0, 255)));
  if (bytes[3] === 255) bytes.pop();
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** Weights by alpha, as CSS does, so that a fade from transparent does not pass through grey. */
export function blendColors(from: Rgba, to: Rgba, ratio: number): string {
  const [fromWeight, toWeight] = [from[3] * (1 - ratio), to[3] * ratio];
  const alpha = fromWeight + toWeight;
  const channel = (i: number): number => (alpha > 0 ? (from[i] * fromWeight + to[i] * toWeight) / alpha : 0);
  return formatColor([channel(0), channel(1), channel(2), alpha]);
}
