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

/** Up to this many values, counting each among the others is quicker than sorting them. */
const MOST_COUNTED = 32;

/** The commonest of the first `count` values. In a tie, the least. */
function commonest(values: Float64Array, count: number): number {
  const isSorted = count > MOST_COUNTED;
  if (isSorted) values.subarray(0, count).sort();
  let best = NaN;
  let most = 0;
  for (let i = 0; i + most <= count && i < count;) {
    const value = values[i];
    let times = 1;
    if (isSorted) while (i + times < count && values[i + times] === value) times++;
    else for (let k = i + 1; k < count; k++) times += +(values[k] === value);
    if (times > most || (times === most && value < best)) {
      best = value;
      most = times;
    }
    i += isSorted ? times : 1;
  }
  return best;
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
  const [reachX, reachY] = [
    Math.max(1, Math.min(scale[0], width)) / 2,
    Math.max(1, Math.min(scale[1], 2 * height)) / 2,
  ];
  const covered = new Float64Array(
    filter === 'mode' ? Math.ceil(2 * reachX + 1) * Math.min(height, Math.ceil(2 * reachY + 1)) : 0,
  );

  /** Of the cells whose centres the result's cell covers. */
  const modeAt = (u: number, v: number, channel: number): number => {
    const left = Math.floor(u - reachX + 0.5);
    const right = Math.floor(u + reachX + 0.5);
    const bottom = Math.min(height, Math.floor(v + reachY + 0.5));
    let count = 0;
    for (let y = Math.max(0, Math.floor(v - reachY + 0.5)); y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const column = columnOf(x);
        const value = column >= 0 && column < width ? data[(y * width + column) * channels + channel] : NaN;
        if (value === value) covered[count++] = value;
      }
    }
    return commonest(covered, count);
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
          result.data[at + c] = filter === 'mode' ? modeAt(u, v, c) : data[cell + c];
      }
    }
  }
}
