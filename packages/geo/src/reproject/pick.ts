import type { Grid } from '@grid/core';
import { type Heights, modulo } from '../rasters/placed.js';
import { between, type Patch } from './patches.js';

/** A position that rounding left just short of a cell's edge belongs to that cell. */
const NUDGE = 1e-9;

/** The usual case, which needs no checks. */
function copyRow(
  data: Grid['data'],
  width: number,
  u: number,
  v: number,
  du: number,
  dv: number,
  result: Heights['data'],
  start: number,
  end: number,
): void {
  for (let at = start; at < end; at++, u += du, v += dv) result[at] = data[(v | 0) * width + (u | 0)];
}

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
  const isInside = corners.every(([u, v]) => u >= 0 && v >= 0 && u < width - 1 && v < height - 1);
  const isPlain = isInside && channels === 1 && filter === 'nearest';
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
    const du = (between(corners, 0, 1, t) - between(corners, 0, 0, t)) / patch.width;
    const dv = (between(corners, 1, 1, t) - between(corners, 1, 0, t)) / patch.width;
    let u = between(corners, 0, 0, t) + du / 2 + NUDGE;
    let v = between(corners, 1, 0, t) + dv / 2 + NUDGE;
    const start = ((patch.y + j) * result.width + patch.x) * channels;
    if (isPlain) copyRow(data, width, u, v, du, dv, result.data, start, start + patch.width);
    else {
      for (let at = start; at < start + patch.width * channels; at += channels, u += du, v += dv) {
        const x = columnOf(Math.floor(u));
        if (!(x >= 0 && x < width && v >= 0 && v < height)) continue;
        const cell = (Math.floor(v) * width + x) * channels;
        for (let c = 0; c < channels; c++)
          result.data[at + c] = filter === 'mode' ? commonest(u, v, c) : data[cell + c];
      }
    }
  }
}
