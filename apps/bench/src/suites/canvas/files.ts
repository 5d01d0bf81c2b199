import { encodeAsciiGrid, encodeCsv, encodeGeoTiff, encodeNpy, encodePng } from '@grid/canvas';
import { createRandom, Grid } from '@grid/core';
import sharp from 'sharp';
import type { PEERS } from './peers.js';
import type { Reader } from './read.js';

export interface Sample {
  readonly name: string;
  /** They fill their buffer. */
  readonly bytes: Uint8Array;
  readonly reader: Reader;
  readonly peer?: keyof typeof PEERS;
}

/** Hills with noise, which compress about as well as photos and surveys do. */
export async function* samples(side: number): AsyncGenerator<Sample> {
  const random = createRandom({ seed: 1 });
  const size = { width: side, height: side };
  const hills = (x: number, y: number, phase: number): number =>
    128 + 60 * Math.sin(x / 90 + phase) * Math.cos(y / 70) + 40 * Math.sin((x + 2 * y) / 23) + 8 * random();
  const photo = Grid.generate({ ...size, channels: 3, dtype: 'uint8' }, hills);
  const whole = Grid.generate({ ...size, dtype: 'uint16' }, (x, y) => 10 * hills(x, y, 0));
  const floats = Grid.generate({ ...size, dtype: 'float32' }, (x, y) => 10 * hills(x, y, 0));
  const ofPhoto = (): ReturnType<typeof sharp> => sharp(photo.data, { raw: { ...size, channels: 3 } });
  const ofWhole = (): ReturnType<typeof sharp> =>
    sharp(whole.data, { raw: { ...size, channels: 1 } }).toColourspace('grey16');

  const recipes: [string, Reader, Sample['peer'], () => Promise<Uint8Array>][] = [
    ['PNG, RGB', 'image', 'pngjs', () => ofPhoto().png({ adaptiveFiltering: true }).toBuffer()],
    ['PNG, 16-bit heights', 'raster', 'pngjs', () => encodePng(whole)],
    ['JPEG, baseline', 'image', 'jpeg-js', () => ofPhoto().jpeg({ quality: 90 }).toBuffer()],
    [
      'JPEG, progressive',
      'image',
      'jpeg-js',
      () => ofPhoto().jpeg({ quality: 90, progressive: true }).toBuffer(),
    ],
    ['TIFF, float32, Deflate tiles', 'raster', 'geotiff', () => encodeGeoTiff(floats)],
    [
      'TIFF, 16 bits, LZW strips',
      'raster',
      'geotiff',
      () => ofWhole().tiff({ compression: 'lzw' }).toBuffer(),
    ],
    [
      'TIFF, 16 bits, plain strips',
      'raster',
      'geotiff',
      () => ofWhole().tiff({ compression: 'none' }).toBuffer(),
    ],
    ['.npy, float32', 'raster', undefined, () => encodeNpy(floats)],
    ['ASCII grid', 'raster', undefined, () => encodeAsciiGrid(whole)],
    ['CSV', 'raster', undefined, () => encodeCsv(whole)],
  ];
  for (const [name, reader, peer, make] of recipes)
    yield { name, reader, peer, bytes: new Uint8Array(await make()) };
}
