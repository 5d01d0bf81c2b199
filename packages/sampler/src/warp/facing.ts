import type { Size } from '@grid/core';
import type { FilterOptions } from '../sampling/lookup.js';

/** What is drawn, and on what. */
export interface Scene {
  readonly source: Size;
  readonly result: Size;
  readonly edge: FilterOptions['edge'];
}

/** a, b and c of the half of the result where a·x + b·y + c ≥ 0. */
type HalfPlane = readonly number[];

/**
 * A homography and its negative are one mapping, but show opposite sides of the horizon. This gives the one
 * that draws something, and `inverse`, which leads from the result to the source, where both do.
 */
export function facingViewer(inverse: Float64Array, scene: Scene): Float64Array {
  const signs = [inverse, inverse.map((entry) => -entry)];
  return (
    signs.find((m) => holdsCell(sidesOfSource(m, scene), scene.result)) ??
    signs.find((m) => holdsCell([[m[6], m[7], m[8]]], scene.result)) ??
    inverse
  );
}

/** The source shows in front of the viewer, and between its own sides unless it is tiled. */
function sidesOfSource(m: Float64Array, { source, edge }: Scene): HalfPlane[] {
  const divisor = [m[6], m[7], m[8]];
  const sides = (['x', 'y'] as const).flatMap((axis, row) => {
    const rule = typeof edge === 'object' ? edge?.[axis] : edge;
    if (rule === 'repeat' || rule === 'mirror') return [];
    const start = Array.from(m.subarray(3 * row, 3 * row + 3));
    const size = axis === 'x' ? source.width : source.height;
    return [start, start.map((entry, i) => size * divisor[i] - entry)];
  });
  return [divisor, ...sides];
}

/** Whether the centre of any cell lies in all the half planes. */
function holdsCell(halves: HalfPlane[], { width, height }: Size): boolean {
  for (let y = 0.5; y < height; y++) {
    let [first, last] = [0, width - 1];
    for (const [a, b, c] of halves) {
      const atFirstCell = a / 2 + b * y + c;
      if (a > 0) first = Math.max(first, Math.ceil(-atFirstCell / a));
      else if (a < 0) last = Math.min(last, Math.floor(-atFirstCell / a));
      else if (atFirstCell < 0) last = -1;
    }
    if (first <= last) return true;
  }
  return false;
}
