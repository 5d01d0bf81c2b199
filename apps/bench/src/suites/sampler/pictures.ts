import { fractalNoise, Grid } from '@grid/core';

/** RGBA with detail at every scale. A translucent one has an alpha that varies from cell to cell. */
export function picture(size: number, alpha: 'opaque' | 'translucent'): Grid<Uint8Array> {
  const { data } = fractalNoise({ width: size, height: size, dtype: 'uint8', max: 255, seed: 1 });
  return Grid.generate({ width: size, height: size, channels: 4, dtype: 'uint8' }, (x, y, channel) =>
    channel === 3 && alpha === 'opaque' ? 255 : data[((y + 97 * channel) % size) * size + x],
  );
}

export const terrain = (size: number): Grid<Float32Array> =>
  fractalNoise({ width: size, height: size, dtype: 'float32', max: 900, seed: 2 });
