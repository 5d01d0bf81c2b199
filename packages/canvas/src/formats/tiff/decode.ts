import type { Size } from '@grid/core';
import { locate } from '../../read/frame.js';
import { type Job, requireBand } from '../../read/job.js';
import type { Metadata, Stored } from '../../read/stored.js';
import { type Level, readLevel } from './level.js';
import { readHeights } from './read-heights.js';
import { readPicture } from './read-picture.js';

function locateLevel(
  job: Job,
  { placement, system, noData, bandUnit, details, full, layout }: Level,
): ReturnType<typeof locate> {
  return locate(job, { placement, system, noData, bandUnit, details }, full, {
    width: layout.width,
    height: layout.height,
  });
}

export async function describe(job: Job): Promise<Metadata & Size> {
  const located = await locateLevel(job, await readLevel(job));
  const { width, height } = located.framing.region;
  return { ...located, width, height };
}

export async function decode(job: Job): Promise<Stored> {
  const { band = 0, encoding } = job.options;
  const level = await readLevel(job);
  const { layout } = level;
  const isRaster = job.purpose === 'raster';
  const orientation = isRaster || level.placement ? 1 : await layout.directory.value('orientation', 1);
  // A turned photo is read whole, and its window is cut out afterwards.
  const located = orientation > 1 ? undefined : await locateLevel(job, level);
  const region = located?.framing.region ?? { x: 0, y: 0, width: layout.width, height: layout.height };
  job.admit(region);

  const isBand = isRaster && !encoding;
  const samples = isBand
    ? { grid: await readHeights(job, level, region, requireBand(band, layout.bands)) }
    : await readPicture(job, level, region);
  return {
    ...samples,
    noData: level.noData,
    ...located,
    orientation,
    applied: { overview: true, band: isBand, noData: isBand },
  };
}
