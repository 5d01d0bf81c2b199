import { FormatError, type GridLike, ShapeError } from '@grid/core';
import { requireChoice, requireOptions } from '@grid/core/kernel';
import { pathOf, replaceFiles } from '../io/replace-file.js';
import { withChannels } from '../picture/channels.js';
import { pictureToWrite } from './arguments.js';
import { encodeJpeg, encodeNetpbm, encodePng, type JpegOptions } from './encode.js';

export interface WriteImageOptions extends JpegOptions {
  /** @defaultValue from the path's ending */
  readonly format?: 'png' | 'jpeg' | 'pgm' | 'ppm' | 'pam' | 'tiff';
}

const SPELLINGS = new Map([
  ['jpg', 'jpeg'],
  ['tif', 'tiff'],
  ['pnm', 'pam'],
]);

/**
 * Writes a uint8 or uint16 picture in Node. The file is replaced atomically: whole, or not at all.
 *
 * @example
 * await writeImage('relief.png', colorize(heights, { colorMap: 'terrain' }));
 */
export async function writeImage(
  path: string | URL,
  grid: GridLike,
  options: WriteImageOptions = {},
): Promise<void> {
  requireOptions(options, ['format', 'quality']);
  const encoders = {
    png: () => encodePng(pictureToWrite(grid, 'PNG')),
    jpeg: () => encodeJpeg(grid, options),
    pgm: () => encodePgm(grid),
    ppm: () => encodeNetpbm(withChannels(pictureToWrite(grid, 'PPM'), 3)),
    pam: () => encodeNetpbm(grid),
    async tiff() {
      const picture = pictureToWrite(grid, 'a TIFF picture');
      return (await import('../formats/tiff/encode.js')).encode({ grid: picture, system: {} }, 'picture');
    },
  };
  const bytes = await encoders[chooseFormat(path, options.format, encoders)]();
  await replaceFiles(
    new Map([
      [pathOf(path), bytes],
      [`${pathOf(path)}.ovr`, undefined],
    ]),
  );
}

export function encodePgm(grid: GridLike): Promise<Uint8Array> {
  const picture = pictureToWrite(grid, 'PGM');
  if (picture.channels > 2)
    throw new ShapeError(`PGM holds grey, not ${picture.channels} channels; toGray converts`);
  return encodeNetpbm(withChannels(picture, 1));
}

export function chooseFormat<Name extends string>(
  path: string | URL,
  format: string | undefined,
  encoders: Record<Name, unknown>,
): Name {
  const formats = Object.keys(encoders);
  const ending = /\.(\w+)$/.exec(String(path))?.[1].toLowerCase() ?? '';
  const chosen =
    format === undefined ? (SPELLINGS.get(ending) ?? ending) : requireChoice('format', format, formats);
  if (!formats.includes(chosen))
    throw new FormatError(
      `cannot write "${String(path)}": its ending or the format option must be one of ${formats.join(', ')}`,
    );
  return chosen as Name;
}
