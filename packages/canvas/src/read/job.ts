import { BoundsError, FormatError, LimitError, type Region, type Size } from '@grid/core';
import type { ByteSource } from '../io/byte-source.js';
import type { SideFiles } from '../side-files/side-files.js';
import type { Format, ReadRasterOptions } from './options.js';
import { Pacer } from './pacer.js';
import type { Metadata } from './stored.js';

export const DEFAULT_MAX_CELLS = 2 ** 28;

/** The share of the progress that goes to fetching a file that is needed whole. */
const FETCH_SHARE = 0.5;

export type Purpose = 'image' | 'raster' | 'info';

/** A file out of its archives, which one job or many may read. */
export interface OpenFile {
  readonly source: ByteSource;
  /** The file's first page. */
  readonly head: Uint8Array;
  readonly name: string;
  /** For a plain file on disk. */
  readonly path?: string;
  readonly format: Format;
  readonly sides: SideFiles;
  readonly memo: Map<string, Promise<unknown>>;
  close(): Promise<void>;
}

/** One read: its file, its options, and the limits and progress that every decoder observes. */
export class Job {
  readonly source: ByteSource;
  readonly head: Uint8Array;
  readonly name: string;
  readonly path?: string;
  readonly format: Format;
  readonly sides: SideFiles;
  readonly maxCells: number;
  /** Set by a reader that returns words, for which a guess from the first page will not do. */
  textEncoding?: string;
  private readonly pacer: Pacer;
  private admitted = Infinity;
  private fetched = 0;
  private reported = 0;

  constructor(
    private readonly file: Omit<OpenFile, 'close'>,
    readonly purpose: Purpose,
    readonly options: ReadRasterOptions,
    /** What an `.aux.xml` says. */
    readonly auxiliary: Metadata,
  ) {
    ({
      source: this.source,
      head: this.head,
      name: this.name,
      path: this.path,
      format: this.format,
      sides: this.sides,
    } = file);
    this.maxCells = options.maxCells ?? DEFAULT_MAX_CELLS;
    this.pacer = new Pacer(options.signal, (options.signal ?? options.onProgress) !== undefined);
  }

  /** Reads a part of the header once for all jobs on the file. */
  once<T>(key: string, read: () => Promise<T>): Promise<T> {
    const { memo } = this.file;
    const value = memo.get(key) ?? read();
    memo.set(key, value);
    value.catch(() => memo.delete(key));
    return value as Promise<T>;
  }

  async readAll(): Promise<Uint8Array> {
    const { source, head } = this;
    if (head.length === source.size) return head;
    // An archive may inflate to no more than the cells that its file declares can need.
    const limit = source.verify ? 2 ** 26 + 16 * this.admitted : Infinity;
    if (limit < Infinity && (await source.read(limit, 1)).length > 0)
      throw new LimitError(`the data inflates past the ${limit} bytes that its cells can need`);
    const bytes = await (source.readAll?.((fraction) =>
      this.report((this.fetched = FETCH_SHARE * fraction)),
    ) ?? source.read(0, Infinity));
    this.options.signal?.throwIfAborted();
    return bytes;
  }

  requireGrid({ width, height }: Size): void {
    if (!(width >= 1 && height >= 1 && width % 1 === 0 && height % 1 === 0)) {
      throw new FormatError(`the declared size of ${width}×${height} is not that of a grid`);
    }
  }

  /** Judges a declared size, before anything is allocated for it. */
  admit({ width, height }: Size, channels = 1): void {
    this.requireGrid({ width, height });
    if (width * height * Math.max(1, channels / 4) > this.maxCells) {
      const values = channels > 4 ? ` of ${channels} values` : '';
      throw new LimitError(
        `${width}×${height} cells${values} are past the limit of ${this.maxCells}; maxCells raises it`,
      );
    }
    this.admitted = width * height * channels;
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
    // The last step belongs to the caller, once the result is whole.
    this.report(Math.min(0.99, this.fetched + (1 - this.fetched) * fraction));
    await this.pacer.pause();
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
