import { Grid } from '@grid/core';
import { viewOf } from '../io/bytes.js';

const ORIENTATION_TAG = 274;

/** Undoes an EXIF orientation: 2 to 4 are mirrors and a half turn, and 5 to 8 also swap the axes. */
export function orient(grid: Grid, orientation = 1): Grid {
  if (!(orientation >= 2 && orientation <= 8)) return grid;
  const { channels, dtype, data } = grid;
  const flipsX = [2, 3, 7, 8].includes(orientation);
  const flipsY = [3, 4, 6, 7].includes(orientation);
  const row = grid.width * channels;
  const start = (flipsX ? row - channels : 0) + (flipsY ? data.length - row : 0);
  const steps = [flipsX ? -channels : channels, flipsY ? -row : row];
  const sides = [grid.width, grid.height];
  const [across, down] = orientation > 4 ? steps.reverse() : steps;
  const [width, height] = orientation > 4 ? sides.reverse() : sides;
  const upright = Grid.create({ width, height, channels, dtype });
  const target = upright.data;
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0, from = start + y * down; x < width; x++, from += across) {
      for (let channel = 0; channel < channels; channel++) target[i++] = data[from + channel];
    }
  }
  return upright;
}

/** The orientation in an EXIF block. Damage there does not spoil the picture, so it counts as upright. */
export function exifOrientation(exif: Uint8Array): number {
  if (exif.length < 8) return 1;
  const view = viewOf(exif);
  const littleEndian = exif[0] === 0x49;
  const start = view.getUint32(4, littleEndian);
  const count = start + 2 <= exif.length ? view.getUint16(start, littleEndian) : 0;
  for (let i = 0, at = start + 2; i < count && at + 12 <= exif.length; i++, at += 12) {
    if (view.getUint16(at, littleEndian) !== ORIENTATION_TAG) continue;
    const isLong = view.getUint16(at + 2, littleEndian) === 4;
    return isLong ? view.getUint32(at + 8, littleEndian) : view.getUint16(at + 8, littleEndian);
  }
  return 1;
}
