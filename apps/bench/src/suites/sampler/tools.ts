import { greaterThan, randomUniform, where } from '@grid/core';
import {
  createMipmapSampler,
  createSampler,
  createSpatialSampler,
  mipmaps,
  refreshMipmaps,
  resize,
  warp,
} from '@grid/sampler';
import { race } from '../../harness/race.js';
import { formatTime, startTable } from '../../harness/table.js';
import { picture, terrain } from './pictures.js';

/** The rest of the package, which has no peer to race. */
export async function timeTools(): Promise<void> {
  const [heights, small, photo] = [terrain(2048), terrain(512), picture(2048, 'translucent')];
  const holed = where(greaterThan(small, 550), NaN, small);
  const [levels, photoLevels] = [mipmaps(heights), mipmaps(photo)];
  const points = randomUniform({ width: 2, height: 1e6, seed: 1 }).data;
  const out = new Float64Array(1e6);
  const pyramid = createMipmapSampler(levels);
  const view = { width: 1000, height: 1000 };
  const turned = (zoom: number): number[] => [0.8 * zoom, 0.6 * zoom, -500, -0.6 * zoom, 0.8 * zoom, 500];
  const bounds = { minX: 0, minY: 0, maxX: 1, maxY: 1 };
  const cases: Record<string, () => unknown> = {
    'a million nearest samples': () => createSampler(small, { filter: 'nearest' }).sampleMany(points, out),
    'a million bicubic samples': () => createSampler(small, { filter: 'bicubic' }).sampleMany(points, out),
    'a million samples in world coordinates': () =>
      createSpatialSampler(small, { bounds }).sampleMany(points, out),
    'a million trilinear samples': () => {
      for (let i = 0; i < out.length; i++)
        out[i] = pyramid.sampleLevel(points[2 * i], points[2 * i + 1], 2.5);
    },
    'mipmaps, float32 2048²': () => mipmaps(heights),
    'mipmaps, RGBA 2048²': () => mipmaps(photo),
    'refreshMipmaps, 64² of float32 2048²': () =>
      refreshMipmaps(levels, { x: 901, y: 333, width: 64, height: 64 }),
    'resize, bicubic, float32 512² to 2048²': () => resize(small, { width: 2048, filter: 'bicubic' }),
    'the same with holes': () => resize(holed, { width: 2048, filter: 'bicubic' }),
    'resize, lanczos3, linear light, RGBA to 700²': () =>
      resize(photo, { width: 700, filter: 'lanczos3', linearLight: true }),
    'warp, float32 to 1000²': () => warp(heights, turned(1), view),
    'warp, RGBA to 1000²': () => warp(photo, turned(1), view),
    'warp, float32 mipmaps to 1000²': () => warp(levels, turned(0.7), view),
    'warp, RGBA mipmaps to 1000²': () => warp(photoLevels, turned(0.7), view),
  };
  const row = startTable('Other work', ['case'.padEnd(45), '@grid']);
  for (const [name, time] of Object.entries(await race(cases, { rounds: 5, budget: 1000 })))
    row([name, formatTime(time)]);
}
