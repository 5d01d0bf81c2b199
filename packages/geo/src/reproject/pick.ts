import type { Grid } from '@grid/core';
import { type Heights, modulo } from '../rasters/placed.js';
import { between, type Patch } from './patches.js';

/** A position that rounding left just short of a cell's edge belongs to that cell. */
export const NUDGE = 1e-9;

/** Draws a patch by a filter that blends nothing, and so reads the source in place. */
export function pickPatch(
  source: Grid,
  around: number | undefined,
  result: Heights,
  patch: Patch,
  filter: 'nearest' | 'mode',
): void {
  const { width, height, channels, data } = source;
  const { corners, scale } = patch;
  const columnOf = (x: number): number => (around && (x < 0 || x >= width) ? modulo(x, around) : x);
  const counts = new Map<number, number>();

  /** Of the cells whose centres the result's cell covers. In a tie, the least. */
  const commonest = (u: number, v: number, channel: number): number => {
    const [reachX, reachY] = [Math.max(1, Math.min(scale[0], width)) / 2, Math.max(1, scale[1]) / 2];
    let [best, most] = [NaN, 0];
    counts.clear();
    for (let y = Math.max(0, Math.round(v - reachY)); y < Math.min(height, Math.round(v + reachY)); y++) {
      for (let x = Math.round(u - reachX); x < Math.round(u + reachX); x++) {
        const column = columnOf(x);
        const value = column >= 0 && column < width ? data[(y * width + column) * channels + channel] : NaN;
        if (Number.isNaN(value)) continue;
        const count = (counts.get(value) ?? 0) + 1;
        counts.set(value, count);
        if (count > most || (count === most && value < best)) [best, most] = [value, count];
      }
    }
    return best;
  };

  for (let j = 0; j < patch.height; j++) {
    const t = (j + 0.5) / patch.height;
    const [u0, v0] = [between(corners, 0, 0, t), between(corners, 1, 0, t)];
    const [du, dv] = [
      (between(corners, 0, 1, t) - u0) / patch.width,
      (between(corners, 1, 1, t) - v0) / patch.width,
    ];
    for (
      let i = 0, at = ((patch.y + j) * result.width + patch.x) * channels;
      i < patch.width;
      i++, at += channels
    ) {
      const u = u0 + (i + 0.5) * du + NUDGE;
      const v = v0 + (i + 0.5) * dv + NUDGE;
      const x = columnOf(Math.floor(u));
      if (!(x >= 0 && x < width && v >= 0 && v < height)) continue;
      const cell = (Math.floor(v) * width + x) * channels;
      for (let c = 0; c < channels; c++)
        result.data[at + c] = filter === 'mode' ? commonest(u, v, c) : data[cell + c];
    }
  }
}
