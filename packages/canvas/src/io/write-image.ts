import { FormatError, Grid, type GridLike } from '@grid/core';
import { describeShape } from '@grid/core/kernel';
import { replaceFile } from './node.js';

/** Encodes a uint8 or uint16 grid of 1 to 4 channels: grey, grey and alpha, RGB, or RGBA. */
export async function encodePng(input: GridLike): Promise<Uint8Array> {
  const grid = Grid.wrap(input);
  if (
    !['uint8', 'uint8clamped', 'uint16'].includes(grid.dtype) ||
    grid.channels > 4 ||
    grid.data.length === 0
  ) {
    throw new FormatError(
      `a PNG holds 1 to 4 channels of uint8 or uint16, not ${grid.dtype} of ${describeShape(grid)}`,
    );
  }
  return (await import('../formats/png.js')).encodeImage(grid as Grid<Uint8Array | Uint16Array>);
}

/** Writes a picture to a file in Node, replacing it atomically. */
export async function writeImage(path: string, grid: GridLike): Promise<void> {
  if (!/\.png$/i.test(path)) throw new FormatError(`cannot write "${path}": the name must end in .png`);
  await replaceFile(path, await encodePng(grid));
}
