import { Grid } from '@grid/core';
import type { Picture } from './to-picture.js';

/** Drops alpha, repeats grey or adds an opaque alpha, until there are this many channels. It never mixes colours. */
export function withChannels(picture: Picture, wanted: number): Picture {
  const { width, height, channels, dtype, data } = picture;
  if (channels === wanted) return picture;
  const result = Grid.create({ width, height, channels: wanted, dtype, fill: 65_535 }) as Picture;
  const target = result.data;
  for (let channel = 0; channel < wanted; channel++) {
    const isAlpha = wanted % 2 === 0 && channel === wanted - 1;
    if (isAlpha && channels % 2 === 1) break;
    const first = isAlpha ? channels - 1 : channels < 3 ? 0 : channel;
    for (let from = first, to = channel; from < data.length; from += channels, to += wanted)
      target[to] = data[from];
  }
  return result;
}
