import type { Grid } from '@grid/core';
import { type Arena, runTasks, withArenaFor } from '@grid/core/kernel';
import type { Heights } from '../rasters/placed.js';
import { BLENDS, type DrawPatch, patchKernels, RADII } from './kernels.js';
import { LARGEST_PATCH, type Mesh, type Patch, patchesOf } from './patches.js';
import { copyWindow, type Window, windowOf } from './window.js';

/** A patch is halved until its window has at most this many cells. */
const WINDOW_CELLS = 2 ** 16;
/** While the threads draw one batch of patches, the caller empties the other and fills it again. */
const BATCH_BYTES = 2 ** 20;
const FRAME_BYTES = 80;

interface Job {
  readonly patch: Patch;
  readonly channel: number;
  readonly call: Parameters<DrawPatch>;
}

const aligned = (bytes: number): number => Math.ceil(bytes / 64) * 64;

/** Draws the result through a filter that blends cells. Only a few windows of the source are copied at a time. */
export function blendPatches(
  source: Grid,
  around: number | undefined,
  result: Heights,
  mesh: Omit<Mesh, 'fits'>,
  name: (typeof BLENDS)[number],
): void {
  const filter = BLENDS.indexOf(name);
  const size = result.data.BYTES_PER_ELEMENT;
  const windowFor = (patch: Patch): Window => windowOf(source, patch, RADII[filter], name === 'area');
  const fits = (patch: Patch): boolean => {
    const { width, height } = windowFor(patch);
    return width * height <= WINDOW_CELLS;
  };
  const capacity = BATCH_BYTES + size * (2 * WINDOW_CELLS + LARGEST_PATCH ** 2);

  function* work(): Generator<[Patch, number], undefined> {
    for (const patch of patchesOf({ ...mesh, fits }, result))
      for (let channel = 0; channel < source.channels; channel++) yield [patch, channel];
  }

  withArenaFor(result.data.length, 2 * capacity, (arena: Arena) => {
    const cells = size === 4 ? arena.f32 : arena.f64;
    const waiting = work();

    const load = (start: number): Job[] => {
      const jobs: Job[] = [];
      for (let top = start; top < start + BATCH_BYTES;) {
        const next = waiting.next().value;
        if (!next) break;
        const [patch, channel] = next;
        const window = windowFor(patch);
        const { x, y, width, height, block, stretch } = window;
        const frame = top;
        const scratch = frame + aligned(FRAME_BYTES);
        const input = scratch + aligned(size * height + 16);
        const output = input + aligned(size * width * height);
        top = output + aligned(size * patch.width * patch.height);
        arena.f64.set(
          [...patch.corners.flatMap(([u, v]) => [u / block[0] - x, v / block[1] - y]), ...stretch],
          frame / 8,
        );
        copyWindow(
          source,
          around,
          channel,
          window,
          cells.subarray(input / size, input / size + width * height),
        );
        jobs.push({
          patch,
          channel,
          call: [output, patch.width, patch.height, input, width, frame, filter, scratch],
        });
      }
      return jobs;
    };

    const unload = ({ patch: { x, y, width, height }, channel, call: [output] }: Job): void => {
      const { channels, data } = result;
      for (let j = 0, from = output / size; j < height; j++, from += width) {
        const to = ((y + j) * result.width + x) * channels + channel;
        if (channels === 1) data.set(cells.subarray(from, from + width), to);
        else for (let i = 0; i < width; i++) data[to + i * channels] = cells[from + i];
      }
    };

    const buffers = [arena.alloc(capacity), arena.alloc(capacity)];
    const draw = size === 4 ? 'drawSingles' : 'drawDoubles';
    let [drawn, jobs] = [[] as Job[], load(buffers[0])];
    for (let round = 1; jobs.length > 0; round++) {
      const batch = jobs;
      const meanwhile = (): void => {
        drawn.forEach(unload);
        jobs = load(buffers[round % 2]);
      };
      runTasks(arena, patchKernels, batch.length, (kernels, i) => kernels[draw](...batch[i].call), meanwhile);
      drawn = batch;
    }
    drawn.forEach(unload);
  });
}
