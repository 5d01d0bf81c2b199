import type { Grid, NumericArray } from '@grid/core';
import { blend, createWindow, type Window } from '../filters/blend.js';
import type { Color } from '../filters/color.js';
import { tent } from '../filters/filters.js';
import { type Band, indexOf, load } from '../texture/band.js';
import { asTexture } from '../texture/texture.js';
import type { Taps } from './taps.js';

function setWindow(window: Window, taps: Taps, n: number): void {
  window.count = taps.counts[n];
  for (let k = 0; k < window.count; k++) {
    const cell = (window.cells[k] = taps.firsts[n] + k);
    const weight = (window.weights[k] = taps.weights[taps.starts[n] + k]);
    window.standInWeights[k] =
      taps.filter === 'area' ? weight : tent(taps.scaling.distance(taps.offset + n, cell));
  }
}

function hasData(band: Band, left: number, right: number, top: number, bottom: number): boolean {
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      if (!Number.isNaN(load(band, indexOf(band, x, y)))) return true;
    }
  }
  return false;
}

/**
 * The separable passes let NaN spread over a filter's whole reach. This gives the function that works out such
 * values of row `n` again, one by one, so that grids pay for their holes only along the rims.
 */
export function holeMender(
  source: Grid,
  color: Color,
  across: Taps,
  down: Taps,
): (row: NumericArray, n: number) => void {
  const texture = asTexture(source);
  const { channels } = source;
  const [columns, rows] = [createWindow(across.longest), createWindow(down.longest)];
  const mended = new Float64Array(channels);
  return (row, n) => {
    const top = down.scaling.firstUnder(down.offset + n);
    const bottom = down.scaling.endUnder(down.offset + n);
    setWindow(rows, down, n);
    for (let i = 0; i < row.length; i++) {
      if (row[i] === row[i]) continue;
      const channel = i % channels;
      const cell = (i - channel) / channels;
      const left = across.scaling.firstUnder(across.offset + cell);
      const right = across.scaling.endUnder(across.offset + cell);
      if (!hasData(texture.bands[channel], left, right, top, bottom)) continue;
      setWindow(columns, across, cell);
      blend(texture, color, channel, columns, rows, mended);
      row[i] = mended[channel];
    }
  };
}
