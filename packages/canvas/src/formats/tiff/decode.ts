import type { Size } from '@grid/core';
import { placeWindow } from '../../raster/placement.js';
import { type Job, requireBand } from '../../read/job.js';
import type { Metadata, Stored } from '../../read/stored.js';
import { readLevel } from './level.js';
import { readHeights } from './read-heights.js';
import { readPicture } from './read-picture.js';

export async function describe(job: Job): Promise<Metadata & Size> {
  const { layout, placement, noData, details } = await readLevel(job);
  const region = job.regionOf(layout);
  return {
    width: region.width,
    height: region.height,
    noData,
    details,
    placement: placeWindow(placement, layout, region),
  };
}

export async function decode(job: Job): Promise<Stored> {
  const { band = 0, encoding } = job.options;
  const level = await readLevel(job);
  const { layout, flipsX, flipsY, placement, noData, details } = level;
  const isRaster = job.purpose === 'raster';
  const tagged = isRaster || placement ? 1 : await layout.directory.value('orientation', 1);
  // A turned photo is read whole, and its window is cut out afterwards.
  const isTurned = tagged > 1;
  const window = isTurned ? { x: 0, y: 0, width: layout.width, height: layout.height } : job.regionOf(layout);
  job.admit(window);
  const region = {
    ...window,
    x: flipsX ? layout.width - window.x - window.width : window.x,
    y: flipsY ? layout.height - window.y - window.height : window.y,
  };

  const isBand = isRaster && !encoding;
  const samples = isBand
    ? { grid: await readHeights(job, level, region, requireBand(band, layout.bands)) }
    : await readPicture(job, level, region);
  return {
    ...samples,
    noData,
    details,
    placement: placeWindow(placement, layout, window),
    orientation: flipsY ? (flipsX ? 3 : 4) : flipsX ? 2 : tagged,
    applied: { overview: true, window: !isTurned, band: isBand, noData: isBand },
  };
}
