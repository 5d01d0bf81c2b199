import type { NumericArray } from '../grid/dtype.js';
import type { Grid } from '../grid/grid.js';
import type { GridData, Size } from '../grid/shape.js';
import { copyRun, gridLike, rawViews } from '../grid/storage.js';

/** Columns taken at a time where the source is read downwards, so that its rows stay in the cache. */
const TILE = 64;

/**
 * The grid whose cell (x, y) is the source's cell number `across(x) + down(y)`. Every rearrangement is one of
 * these. A negative number from either leaves the cell empty.
 */
export function gather<D extends GridData>(
  source: Grid<D>,
  size: Size,
  across: (x: number) => number,
  down: (y: number) => number,
): Grid<D> {
  const { channels } = source;
  const target = gridLike(source, { width: size.width, height: size.height });
  if (target.data.length === 0) return target;
  const length = target.width * channels;
  const offsets = new Int32Array(length);
  let isRun = length > 32 && across(0) >= 0;
  for (let x = 0, i = 0; x < target.width; x++) {
    const cell = across(x);
    for (let c = 0; c < channels; c++, i++) offsets[i] = cell < 0 ? -1 : cell * channels + c;
    isRun &&= offsets[i - 1] === offsets[0] + i - 1;
  }

  const [from, to] = rawViews(source.data, target.data);
  const readsDown = length > channels && Math.abs(offsets[channels] - offsets[0]) >= source.width * channels;
  const tile = readsDown && !isRun ? TILE : length;
  const pick = from === source.data ? pickValues : pickRaw;
  for (let left = 0; left < length; left += tile) {
    const right = Math.min(length, left + tile);
    for (let y = 0; y < target.height; y++) {
      const start = down(y) * channels;
      if (start < 0) continue;
      if (isRun) copyRun(from, start + offsets[0], to, y * length, length);
      else pick(from, start, to, y * length, offsets, left, right);
    }
  }
  return target;
}

function pickValues(
  from: GridData,
  start: number,
  to: GridData,
  at: number,
  offsets: Int32Array,
  left: number,
  right: number,
): void {
  for (let i = left; i < right; i++) if (offsets[i] >= 0) to[at + i] = from[start + offsets[i]];
}

/** A second copy of the loop, which only ever meets the four raw views: a fifth kind of array would slow it. */
const pickRaw: typeof pickValues = (from, start, to, at, offsets, left, right) => {
  const [source, target] = [from as NumericArray, to as NumericArray];
  for (let i = left; i < right; i++) if (offsets[i] >= 0) target[at + i] = source[start + offsets[i]];
};
