import { crop } from '@grid/core';
import { orient } from '../picture/orient.js';
import { placeWindow } from '../raster/placement.js';
import { type Job, requireOverview } from './job.js';
import type { Stored } from './stored.js';

/** Turns the samples upright and cuts out the window, where the decoder has not. */
export function frame(stored: Stored, job: Job): Stored {
  const { window, overview = 0 } = job.options;
  if (!stored.applied?.overview) requireOverview(overview, 0);
  const grid = orient(stored.grid, stored.orientation);
  if (window === undefined || stored.applied?.window) return { ...stored, grid };
  const region = job.regionOf(grid);
  return { ...stored, grid: crop(grid, region), placement: placeWindow(stored.placement, grid, region) };
}
