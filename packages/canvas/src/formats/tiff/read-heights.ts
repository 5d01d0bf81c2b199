import type { Grid, Region } from '@grid/core';
import { exactMarker, floatMarker, HeightBuffer } from '../../raster/height-buffer.js';
import type { Job } from '../../read/job.js';
import type { Level } from './level.js';
import { type BandSink, readRegion } from './read-region.js';

/** One band as floats, with NaN where the marker, the alpha or the mask says that there is no data. */
export async function readHeights(job: Job, level: Level, region: Region, band: number): Promise<Grid> {
  const { layout, alpha, mask } = level;
  const noData = job.options.noData ?? level.noData;
  const heights = new HeightBuffer(
    region,
    layout.type[0] === 'f' ? floatMarker(noData) : exactMarker(noData),
    layout.type === 'f8',
  );
  const sinks: BandSink[] = [
    {
      band,
      take: (at, values, from, stride, count) => heights.copy(at, values, from, stride, count),
      // As in GDAL, a sparse block holds the marker, or else 0.
      skip: (at, count) =>
        heights.data.fill(level.noData !== undefined || noData === 0 ? NaN : 0, at, at + count),
    },
  ];
  const hide = (at: number, count: number): void => void heights.data.fill(NaN, at, at + count);
  if (alpha && alpha.band !== band) sinks.push(maskSink(alpha.band, hide));
  await readRegion(job, layout, region, sinks);
  if (mask) await readRegion(job, mask, region, [maskSink(0, hide)]);
  return heights.toGrid();
}

/** Hides the cells where a band is 0. */
export function maskSink(band: number, hide: (at: number, count: number) => void): BandSink {
  return {
    band,
    skip: hide,
    take(at, values, from, stride, count) {
      for (let i = 0; i < count; i++) if (values[from + i * stride] === 0) hide(at + i, 1);
    },
  };
}
