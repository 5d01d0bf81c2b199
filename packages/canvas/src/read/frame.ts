import { crop, type Grid, type Region, type Size } from '@grid/core';
import { orient } from '../picture/orient.js';
import { frameWindow, type Framing, guessGround } from '../raster/placement.js';
import { withSideFiles } from '../side-files/merge.js';
import { type Job, requireBand, requireOverview } from './job.js';
import type { Codec } from './codec.js';
import type { Metadata, Stored } from './stored.js';

/** What a file and its side files say, for the window of a level. */
export async function locate(
  job: Job,
  own: Metadata,
  full: Size,
  level = full,
): Promise<Metadata & { framing: Framing }> {
  const { placement: whole, system, ...rest } = await withSideFiles(job, own);
  const { placement, ...framing } = frameWindow(whole, full, level, job.regionOf(level));
  // From the whole file, so that every window has the same unit.
  const ground = system?.ground ?? (whole && guessGround(whole, { width: full.width, height: full.height }));
  return { ...rest, placement, system: { ...system, ground }, framing };
}

/** Turns the samples upright and cuts out the window, where the decoder has not. */
export async function frame(stored: Stored, job: Job): Promise<Stored> {
  const { window, overview = 0 } = job.options;
  if (!stored.applied?.overview) requireOverview(overview, 0);
  if (stored.framing) return { ...stored, grid: orient(stored.grid, stored.framing.orientation) };
  // A world file places the pixels as they are stored.
  const isPlaced = (await withSideFiles(job, stored)).placement !== undefined;
  const whole = isPlaced ? stored.grid : orient(stored.grid, stored.orientation);
  const located = await locate(job, stored, whole);
  const { region, orientation } = located.framing;
  return { ...stored, ...located, grid: orient(window ? crop(whole, region) : whole, orientation) };
}

/** A file whose header has been read, and from which any part of a band can be had. */
export interface OpenGrid extends Metadata, Size {
  /** Gives NaN for no-data. The region is in the stored order. */
  read(region: Region, band: number): Promise<Grid>;
}

/** The codec for such a format. `use` keeps the file open while the work lasts. */
export function windowedCodec(
  use: <T>(job: Job, work: (file: OpenGrid) => Promise<T>) => Promise<T>,
): Required<Codec> {
  const place = (job: Job, { placement, system, noData, bandUnit, details, width, height }: OpenGrid) => {
    requireOverview(job.options.overview ?? 0, 0);
    job.requireGrid({ width, height });
    return locate(job, { placement, system, noData, bandUnit, details }, { width, height });
  };
  return {
    describe: (job) =>
      use(job, async (file) => {
        const located = await place(job, file);
        return { ...located, width: located.framing.region.width, height: located.framing.region.height };
      }),
    decode: (job) =>
      use(job, async (file) => {
        const located = await place(job, file);
        const { region } = located.framing;
        job.admit(region);
        const grid = await file.read(region, requireBand(job.options.band ?? 0, file.details?.bands ?? 1));
        return { ...located, grid, applied: { band: true, noData: true } };
      }),
  };
}
