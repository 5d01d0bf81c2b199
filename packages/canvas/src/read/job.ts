import { BoundsError, FormatError, LimitError, type Region, type Size } from '@grid/core';
import type { ByteSource } from '../io/byte-source.js';
import type { OpenSource } from '../io/source.js';
import type { ReadRasterOptions } from './options.js';

export const DEFAULT_MAX_CELLS = 2 ** 28;

/** The share of the progress that goes to fetching a file that is needed whole. */
const FETCH_SHARE = 0.5;

/** Milliseconds of decoding after which the event loop gets a turn, so that an abort can arrive. */
const TIME_SLICE = 40;

export type Purpose = 'image' | 'raster' | 'info';

/** One read: its file, its options, and the limits and progress that every decoder observes. */
export class Job {
  readonly source: ByteSource;
  readonly name: string;
  readonly path?: string | URL;
  readonly maxCells: number;
  private fetched = 0;
  private reported = 0;
  private lastPause = performance.now();

  constructor(
    { bytes, name, path }: OpenSource,
    /** The file's first page. */
    readonly head: Uint8Array,
    readonly purpose: Purpose,
    readonly options: ReadRasterOptions,
  ) {
    this.source = bytes;
    this.path = path;
    this.name = (options.name ?? name ?? '').replace(/^.*[/\\]/s, '');
    this.maxCells = options.maxCells ?? DEFAULT_MAX_CELLS;
  }

  async readAll(): Promise<Uint8Array> {
    const { source, head } = this;
    if (head.length === source.size) return head;
    const bytes = await (source.readAll?.((fraction) =>
      this.report((this.fetched = FETCH_SHARE * fraction)),
    ) ?? source.read(0, Infinity));
    this.options.signal?.throwIfAborted();
    return bytes;
  }

  /** Judges a declared size, before anything is allocated for it. */
  admit({ width, height }: Size, channels = 1): void {
    if (!(width >= 1 && height >= 1 && width % 1 === 0 && height % 1 === 0)) {
      throw new FormatError(`the declared size of ${width}×${height} is not that of a grid`);
    }
    if (width * height * Math.max(1, channels / 4) > this.maxCells) {
      const values = channels > 4 ? ` of ${channels} values` : '';
      throw new LimitError(
        `${width}×${height} cells${values} are past the limit of ${this.maxCells}; maxCells raises it`,
      );
    }
  }

  /** The window, checked against a size, or else all of it. */
  regionOf({ width, height }: Size): Region {
    const { window = { x: 0, y: 0, width, height } } = this.options;
    const { x, y } = window;
    if (x >>> 0 === x && y >>> 0 === y && x + window.width <= width && y + window.height <= height)
      return window;
    throw new BoundsError(
      `the window of ${window.width}×${window.height} at (${x}, ${y}) is not within the ${width}×${height} cells of the file`,
    );
  }

  /** Decoders call this between pieces of work, with the fraction that is done. */
  async advance(fraction: number): Promise<void> {
    const { signal, onProgress } = this.options;
    // The last step belongs to the caller, once the result is whole.
    this.report(Math.min(0.99, this.fetched + (1 - this.fetched) * fraction));
    if ((signal ?? onProgress) && performance.now() - this.lastPause > TIME_SLICE) {
      await new Promise((resume) => setTimeout(resume));
      this.lastPause = performance.now();
    }
    signal?.throwIfAborted();
  }

  private report(fraction: number): void {
    if (fraction >= this.reported + 0.005) this.options.onProgress?.((this.reported = fraction));
  }
}

export function requireBand(band: number, bands: number): number {
  if (band < bands) return band;
  throw new BoundsError(`there is no band ${band}: the file has ${bands}, counted from 0`);
}

export function requireOverview(overview: number, reduced: number): number {
  if (overview <= reduced) return overview;
  throw new BoundsError(
    `there is no overview ${overview}: the file has ${reduced} beside the full size, which is 0`,
  );
}
