import type { Grid } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import type { Source } from '../io/source.js';
import { toPicture } from '../picture/to-picture.js';
import { frame } from './frame.js';
import { READ_OPTIONS, type ReadOptions } from './options.js';
import { withFile } from './with-file.js';

/**
 * Reads a file for looking at: upright, as grey, grey and alpha, RGB or RGBA, in the full range of uint8
 * or uint16. Heights and other measurements are stretched from black to white.
 *
 * @throws {@link FormatError} for a file that is damaged or of an unknown format.
 * @throws {@link LimitError} for one that declares more than `maxCells`.
 * @example
 * const photo = await readImage('photo.jpg');
 */
export async function readImage(
  source: Source,
  options: ReadOptions = {},
): Promise<Grid<Uint8Array | Uint16Array>> {
  requireOptions(options, READ_OPTIONS);
  return withFile(source, 'image', options, async (codec, job) =>
    toPicture(await frame(await codec.decode(job), job)),
  );
}
