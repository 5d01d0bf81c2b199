import type { Grid } from '@grid/core';
import type { Component, Frame } from './frame.js';
import { fromYcc } from './read-kernels.js';

/** What the components are. Adobe's inks are stored inverted, with 255 for none. */
export type ColorModel = 'plain' | 'ycc' | 'cmyk' | 'ycck';

/** Brings the planes to full size and interleaves them, and yields the fraction done every few rows. */
export function* assemble(
  frame: Frame,
  model: ColorModel,
  { width, height, channels, data }: Grid<Uint8Array>,
): Generator<number> {
  const samplers = frame.components.map((component) => rowSampler(frame, component));
  for (let y = 0; y < height; y++) {
    const rows = samplers.map((rowAt) => rowAt(y));
    const target = new Uint8ClampedArray(data.buffer, y * width * channels, width * channels);
    if (model === 'ycc' || model === 'ycck') fromYcc(rows, target);
    else
      for (let channel = 0; channel < channels; channel++)
        interleave(rows[channel], target, channel, channels);
    if (model === 'cmyk' || model === 'ycck') applyBlack(rows[3], target, model === 'ycck');
    if (y % 16 === 15) yield y / height;
  }
}

function interleave(
  row: Uint8ClampedArray,
  target: Uint8ClampedArray,
  channel: number,
  channels: number,
): void {
  for (let x = 0, to = channel; to < target.length; x++, to += channels) target[to] = row[x];
}

function applyBlack(black: Uint8ClampedArray, target: Uint8ClampedArray, invert: boolean): void {
  for (let i = 0; i < target.length; i++)
    target[i] = ((invert ? 255 - target[i] : target[i]) * black[(i / 3) | 0]) / 255;
}

/** Gives a component's rows at full size, interpolated linearly between the centres of its samples. */
function rowSampler({ width, maxH, maxV }: Frame, component: Component): (y: number) => Uint8ClampedArray {
  const { h, v, plane, blocksAcross } = component;
  const stride = 8 * blocksAcross;
  if (h === maxH && v === maxV) return (y) => plane.subarray(y * stride, y * stride + width);

  // Positions are in sixteenths of a sample.
  const locate = (i: number, ratio: number, count: number): number =>
    Math.round(16 * Math.max(0, Math.min(count - 1, (i + 0.5) * ratio - 0.5)));
  const columns = new Int32Array(width).map((_, x) => locate(x, h / maxH, component.width));
  const blended = new Uint16Array(component.width + 1);
  const row = new Uint8ClampedArray(width);
  return (y) => {
    const position = locate(y, v / maxV, component.height);
    const share = position & 15;
    const upper = (position >> 4) * stride;
    const lower = share === 0 ? upper : upper + stride;
    for (let x = 0; x < blended.length - 1; x++)
      blended[x] = (16 - share) * plane[upper + x] + share * plane[lower + x];
    for (let x = 0; x < width; x++) {
      const left = columns[x] >> 4;
      const part = columns[x] & 15;
      row[x] = ((16 - part) * blended[left] + part * blended[left + 1] + 127 + (x & 1)) >> 8;
    }
    return row;
  };
}
