import type { Size } from '@grid/core';
import { inNode } from '../../io/node.js';
import { withChannels } from '../../picture/channels.js';
import type { Picture } from '../../picture/to-picture.js';
import type { Format } from '../../read/options.js';
import type { Codec } from '../../read/codec.js';
import { decodeInBrowser } from './browser.js';
import { declaredSize, requireWhole } from './containers.js';
import { decodeWithSharp } from './sharp.js';

/** A format that is left to the browser, or to sharp in Node. */
export function foreignCodec(format: Format, label: string): Codec {
  return {
    async decode(job) {
      const size = declaredSize(format, job.head);
      if (size) job.admit(size);
      const bytes = await job.readAll();
      requireWhole(format, bytes);
      const grid = await decodeForeign(bytes, label, job.purpose === 'raster', (found) => job.admit(found));
      return { grid, maxValue: fullScale(grid) };
    },
  };
}

const fullScale = ({ dtype }: Picture): number => (dtype === 'uint16' ? 65_535 : 255);

/** Gives RGB, or RGBA where something is transparent, on every platform alike. */
export async function decodeForeign(
  bytes: Uint8Array,
  label: string,
  exact: boolean,
  admit: (size: Size) => void,
): Promise<Picture> {
  // Deno has `createImageBitmap` too, but no way to read the pixels back.
  const useSharp = inNode() && typeof VideoFrame === 'undefined';
  const picture = await (useSharp
    ? decodeWithSharp(bytes, label, admit)
    : decodeInBrowser(bytes, exact, admit));
  const { channels, data } = picture;
  const full = fullScale(picture);
  for (let i = 3; channels === 4 && i < data.length; i += 4) if (data[i] !== full) return picture;
  return withChannels(picture, 3);
}
