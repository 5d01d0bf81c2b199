import { type Band, indexOf, load } from '../texture/band.js';
import type { Texture } from '../texture/texture.js';
import { type Color, LEAST_ALPHA, toLight } from './color.js';

/** The cells of one axis that a result draws on. */
export interface Window {
  count: number;
  /** −1 stands for the constant `outside`. */
  readonly cells: Int32Array;
  /** They sum to 1. */
  readonly weights: Float64Array;
  /** Weights of one sign, for the mean that stands in for no-data. */
  readonly standInWeights: Float64Array;
  readonly outside: number;
}

export function createWindow(capacity: number, outside = NaN): Window {
  return {
    count: 0,
    cells: new Int32Array(capacity),
    weights: new Float64Array(capacity),
    standInWeights: new Float64Array(capacity),
    outside,
  };
}

export function valueAt(band: Band, x: number, y: number, across: Window, down: Window): number {
  if (x < 0) return across.outside;
  return y < 0 ? down.outside : load(band, indexOf(band, x, y));
}

/**
 * Writes one channel's weighted mean over a window to `out[channel]`, in light where `color` asks for that.
 * Some cell with a stand-in weight must have data.
 *
 * The bilinear mean of the cells with data stands in for those without. Sharing their weight among the others
 * would divide by a sum that negative lobes can bring near 0, which leaves spikes along a hole's rim.
 */
export function blend(
  { bands }: Texture,
  color: Color,
  channel: number,
  across: Window,
  down: Window,
  out: Float64Array,
): void {
  const band = bands[channel];
  const isWeighted = channel < color.alpha;
  const isLinear = channel < color.linear;
  // Sums are of differences from one of the values, so that a constant comes out exactly.
  let anchor = 0;
  let sum = 0,
    total = 0,
    standInSum = 0,
    standInTotal = 0;
  let isAnchored = false;
  let metHole = false;
  for (let j = 0; j < down.count; j++) {
    const y = down.cells[j];
    for (let i = 0; i < across.count; i++) {
      let weight = across.weights[i] * down.weights[j];
      if (weight === 0) continue;
      const x = across.cells[i];
      let value = valueAt(band, x, y, across, down);
      if (value !== value) {
        metHole = true;
        continue;
      }
      if (isLinear) value = toLight(color, value);
      if (isWeighted) weight *= Math.max(LEAST_ALPHA, valueAt(bands[color.alpha], x, y, across, down));
      if (!isAnchored && value - value === 0) {
        anchor = value;
        isAnchored = true;
      }
      const standInWeight = across.standInWeights[i] * down.standInWeights[j];
      sum += weight * (value - anchor);
      total += weight;
      standInSum += standInWeight * (value - anchor);
      standInTotal += standInWeight;
    }
  }
  if (isWeighted) sum = total === 0 ? 0 : sum / total;
  else if (metHole && sum - sum === 0) sum += ((1 - total) * standInSum) / standInTotal;
  out[channel] = anchor + sum;
}
