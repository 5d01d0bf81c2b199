import { clone, type Raster, type RasterInfo, ValidationError } from '@grid/core';
import { requireOptions, requireSize } from '@grid/core/kernel';
import { cachedSource } from '../io/cached-source.js';
import type { Source } from '../io/source.js';
import { checkOptions } from './check-options.js';
import type { OpenFile } from './job.js';
import { openFile, runJob } from './open-file.js';
import { READ_RASTER_OPTIONS, type ReadRasterOptions } from './options.js';
import { decodeRaster, describeRaster } from './read-raster.js';
import type { Codec } from './codec.js';
import type { Stored } from './stored.js';

/** What may differ between the reads of one open file. */
export type ReadWindowOptions = Pick<
  ReadRasterOptions,
  'window' | 'overview' | 'band' | 'signal' | 'onProgress'
>;

/** `signal` stops only the opening; each read takes its own. */
export interface OpenRasterOptions extends Omit<ReadRasterOptions, 'window' | 'overview' | 'onProgress'> {
  /** How much of the file is kept for later reads. @defaultValue 64 MiB */
  readonly cacheBytes?: number;
}

const OPEN_RASTER_OPTIONS = [
  'cacheBytes',
  ...READ_RASTER_OPTIONS.filter((name) => !['window', 'overview', 'onProgress'].includes(name)),
];

export interface RasterFile {
  /** Of the whole file. */
  readonly info: RasterInfo;
  /** As `readRaster`. Several reads may run at once. */
  read(options?: ReadWindowOptions): Promise<Raster>;
  /** Lets go of the file and the cache. */
  close(): Promise<void>;
}

/**
 * Opens a file for many reads. The header is read once, and no byte is fetched again while the cache holds it.
 *
 * @example
 * const file = await openRaster('terrain.tif');
 * const corner = await file.read({ window: { x: 0, y: 0, width: 16, height: 16 } });
 * await file.close();
 */
export async function openRaster(source: Source, options: OpenRasterOptions = {}): Promise<RasterFile> {
  requireOptions(options, OPEN_RASTER_OPTIONS);
  const { cacheBytes = 2 ** 26, signal, ...shared } = options;
  checkOptions(options);
  requireSize('cacheBytes', cacheBytes);
  signal?.throwIfAborted();
  const life = new AbortController();
  const stop = (): void => life.abort(signal?.reason);
  signal?.addEventListener('abort', stop);
  let file: OpenFile | undefined;
  let kept: Stored | undefined;

  /** A format without windows is decoded once, if its cells fit the cache. */
  const keeping = (codec: Codec): Codec => ({
    ...codec,
    async decode(job) {
      if (codec.describe) return codec.decode(job);
      const stored = kept ?? (await codec.decode(job));
      if (stored.grid.data.byteLength > cacheBytes) return stored;
      kept = stored;
      return job.options.window ? stored : { ...stored, grid: clone(stored.grid) };
    },
  });
  const close = async (): Promise<void> => {
    const closing = file;
    file = kept = undefined;
    life.abort(new ValidationError('the raster has been closed'));
    await closing?.close();
  };

  async function read(asked: ReadWindowOptions = {}): Promise<Raster> {
    requireOptions(asked, ['window', 'overview', 'band', 'onProgress', 'signal']);
    const { window, overview, band = shared.band, onProgress } = asked;
    const signal = asked.signal ? AbortSignal.any([asked.signal, life.signal]) : life.signal;
    const all = { ...shared, window, overview, band, onProgress, signal };
    checkOptions(all);
    signal.throwIfAborted();
    const work = runJob(file as OpenFile, 'raster', all, (codec, job) => decodeRaster(keeping(codec), job));
    const raster = await untilAborted(work, signal);
    onProgress?.(1);
    return raster;
  }

  try {
    const opening = { ...shared, signal: life.signal };
    file = await openFile(source, true, opening, (bytes) => cachedSource(bytes, cacheBytes));
    const info = await runJob(file, 'raster', opening, (codec, job) => describeRaster(keeping(codec), job));
    await file.source.verify?.(true);
    return { info, read, close };
  } catch (error) {
    await close();
    signal?.throwIfAborted();
    throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}

/** Other reads may wait for the same bytes, so an abort leaves the request to run. */
async function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  let stop = (): void => {};
  await Promise.race([
    work,
    new Promise<void>((resolve) => signal.addEventListener('abort', (stop = () => resolve()))),
  ]).finally(() => signal.removeEventListener('abort', stop));
  signal.throwIfAborted();
  return work;
}
