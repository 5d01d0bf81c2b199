import { FormatError, Grid, type Region } from '@grid/core';
import { withChannels } from '../../picture/channels.js';
import { blackPalette, type Picture, toPicture } from '../../picture/to-picture.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import type { Layout } from './layout.js';
import type { Level } from './level.js';
import { maskSink, readHeights } from './read-heights.js';
import { type BandSink, readRegion } from './read-region.js';
import { PHOTOMETRIC } from './tags.js';

/** The bands that make the colour, by the photometric tag. */
const COLOR_BANDS: Partial<Record<number, number>> = { 0: 1, 1: 1, 2: 3, 3: 1, 5: 4, 6: 3 };

export async function readPicture(job: Job, level: Level, region: Region): Promise<Stored> {
  const { layout, alpha, mask, noData } = level;
  const { photometric, bits, type } = layout;
  // Map tools save three plain bands without calling them RGB.
  const colors = job.options.encoding && layout.bands >= 3 ? 3 : COLOR_BANDS[photometric];
  if (colors === undefined || colors > layout.bands)
    throw new FormatError(
      `colour model ${photometric} with ${layout.bands} bands is not supported as a picture`,
    );
  if (type !== 'u1' && type !== 'u2')
    return { grid: await readMeasurements(job, level, region, colors === 3 ? 3 : 1) };

  const isIndexed = photometric === PHOTOMETRIC.palette;
  const bands = [
    ...Array(colors).keys(),
    ...(alpha && alpha.band >= colors && !isIndexed ? [alpha.band] : []),
  ];
  const maxValue = 2 ** bits - 1;
  const { width, height } = region;
  let grid: Picture = Grid.create({
    width,
    height,
    channels: bands.length,
    dtype: type === 'u1' ? 'uint8' : 'uint16',
  });
  await readRegion(
    job,
    layout,
    region,
    bands.map((band, channel) => channelSink(grid, band, channel, noData)),
  );
  if (photometric === PHOTOMETRIC.cmyk) grid = fromInks(grid, maxValue);
  if (alpha?.isPremultiplied && grid.channels % 2 === 0) unpremultiply(grid, maxValue);

  const stored: Stored = {
    grid,
    maxValue,
    inverted: photometric === PHOTOMETRIC.whiteIsZero,
    palette: isIndexed ? await readPalette(layout, noData) : undefined,
    transparent:
      noData !== undefined && noData >= 0 && noData <= maxValue ? [noData, noData, noData] : undefined,
  };
  if (!mask) return stored;
  const opaque = toPicture(stored);
  const masked = withChannels(opaque, opaque.channels < 3 ? 2 : 4);
  const hide = (at: number, count: number): void => {
    for (let i = at + 1; i <= at + count; i++) masked.data[i * masked.channels - 1] = 0;
  };
  await readRegion(job, mask, region, [maskSink(0, hide)]);
  return { grid: masked, maxValue: masked.dtype === 'uint8' ? 255 : 65_535 };
}

function channelSink({ data, channels }: Picture, band: number, channel: number, noData = 0): BandSink {
  return {
    band,
    take(at, values, from, stride, count) {
      if (stride === channels && band === channel && (channels === 1 || channels === 3)) {
        // The pixels lie as they are needed, so the first channel's sink copies for all.
        if (channel === 0) data.set(values.subarray(from, from + count * stride), at * channels);
        return;
      }
      for (let i = 0, to = at * channels + channel; i < count; i++, to += channels)
        data[to] = values[from + i * stride];
    },
    skip(at, count) {
      for (let i = at; i < at + count; i++) data[i * channels + channel] = noData;
    },
  };
}

async function readMeasurements(job: Job, level: Level, region: Region, channels: number): Promise<Grid> {
  if (channels === 1) return readHeights(job, level, region, 0);
  const grid = Grid.create({ width: region.width, height: region.height, channels, dtype: 'float32' });
  for (let band = 0; band < channels; band++) {
    const { data } = await readHeights(job, level, region, band);
    for (let i = 0; i < data.length; i++) grid.data[i * channels + band] = data[i];
  }
  return grid;
}

async function readPalette({ directory, bits }: Layout, noData?: number): Promise<Uint8Array> {
  const entries = 2 ** bits;
  const levels = await directory.values('colorMap');
  if (levels.length < 3 * entries) throw new FormatError('the palette is cut off or missing');
  // Some writers store 8 bits where 16 are due.
  const shift = levels.some((level) => level > 255) ? 8 : 0;
  const palette = blackPalette(entries);
  for (let i = 0; i < 3 * entries; i++)
    palette[4 * (i % entries) + Math.floor(i / entries)] = levels[i] >> shift;
  if (noData !== undefined && Number.isInteger(noData)) palette[4 * noData + 3] = 0;
  return palette;
}

function fromInks({ width, height, channels, dtype, data }: Picture, maxValue: number): Picture {
  const light = Grid.create({ width, height, channels: channels - 1, dtype }) as Picture;
  for (let from = 0, to = 0; from < data.length; from += channels) {
    for (let ink = 0; ink < 3; ink++)
      light.data[to++] = Math.round((maxValue - data[from + ink]) * (1 - data[from + 3] / maxValue));
    if (channels > 4) light.data[to++] = data[from + 4];
  }
  return light;
}

function unpremultiply({ channels, data }: Picture, maxValue: number): void {
  for (let last = channels - 1; last < data.length; last += channels) {
    for (let i = last - channels + 1; i < last && data[last] > 0; i++)
      data[i] = Math.min(maxValue, Math.round((data[i] * maxValue) / data[last]));
  }
}
