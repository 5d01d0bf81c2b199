// The terrains that need no file.
import { fractalNoise, Grid, normalize, rotate90, zip } from '@grid/core';
import volcano from 'vega-datasets/volcano';
import type { TerrainData } from './values.js';

const UNPLACED = { bounds: null, crs: null };

/** A polygon on the sample, in cells. */
export const AROUND_THE_CRATER = [
  [24, 70],
  [16, 61],
  [18, 48],
  [31, 44],
  [43, 52],
  [41, 67],
].map(([x, y]) => ({ x, y }));

export function sampleTerrain(): TerrainData {
  const { width, height, values } = volcano;
  return {
    // As it is published, north is to the right.
    grid: rotate90(Grid.wrap({ width, height, data: Float32Array.from(values) }), { turns: -1 }),
    info: {
      title: 'Maunga Whau (Mt Eden), Auckland',
      note: 'Digitised by Ross Ihaka, from R by way of vega-datasets',
      cellSize: { x: 10, y: 10 },
      ...UNPLACED,
    },
  };
}

/** Broad uplands, with ridges where a second noise crosses zero. */
export function generateTerrain(seed: number): TerrainData {
  const size = { width: 768, height: 480, dtype: 'float32', min: -1, max: 1 } as const;
  const uplands = normalize(fractalNoise({ ...size, seed, scale: 380, octaves: 3 }));
  const ridges = fractalNoise({ ...size, seed: seed + 0.5, scale: 170, octaves: 7, persistence: 0.48 });
  const relief = zip(uplands, ridges, (up, ridge) => up * (0.4 + up * (1 - Math.abs(ridge)) ** 4));
  return {
    grid: normalize(relief, { min: 120, max: 2400 }),
    info: { title: `Seed ${seed}`, note: 'Fractal noise', cellSize: { x: 30, y: 30 }, ...UNPLACED },
  };
}
