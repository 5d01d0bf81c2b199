import { FormatError, Grid, type Size } from '@grid/core';
import { fromImage } from '../../canvas/from-canvas.js';
import { reasonOf } from '../../io/bytes.js';
import type { Picture } from '../../picture/to-picture.js';

/** `exact` forbids the way through a canvas, which rounds translucent colours and in some browsers adds noise. */
export async function decodeInBrowser(
  bytes: Uint8Array,
  exact: boolean,
  admit: (size: Size) => void,
): Promise<Picture> {
  const options = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' } as const;
  const bitmap = await createImageBitmap(new Blob([bytes.slice()]), options).catch((cause: unknown) => {
    throw new FormatError(`the data is damaged, or this browser cannot decode it: ${reasonOf(cause)}`, {
      cause,
    });
  });
  try {
    admit(bitmap);
    const pixels = typeof VideoFrame === 'undefined' ? undefined : await copyPixels(bitmap);
    if (pixels) return pixels;
    if (exact)
      throw new FormatError(
        'the numbers cannot be read exactly, since this browser lacks WebCodecs; readImage reads the picture',
      );
    const { width, height, data } = fromImage(bitmap);
    return Grid.wrap({ width, height, data: new Uint8Array(data.buffer) });
  } finally {
    bitmap.close();
  }
}

async function copyPixels(bitmap: ImageBitmap): Promise<Picture | undefined> {
  const { width, height } = bitmap;
  const frame = new VideoFrame(bitmap, { timestamp: 0 });
  try {
    const format = frame.format ?? '';
    if (!/^(RGB|BGR)[AX]$/.test(format) || frame.allocationSize() !== 4 * width * height) return undefined;
    const data = new Uint8Array(4 * width * height);
    await frame.copyTo(data);
    const [isSwapped, isOpaque] = [format[0] === 'B', format[3] === 'X'];
    for (let i = 0; i < data.length; i += 4) {
      const first = data[i];
      if (isSwapped) {
        data[i] = data[i + 2];
        data[i + 2] = first;
      }
      if (isOpaque) data[i + 3] = 255;
    }
    return Grid.wrap({ width, height, data });
  } finally {
    frame.close();
  }
}
