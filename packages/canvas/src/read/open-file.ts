import { FormatError, LimitError } from '@grid/core';
import { type ByteSource, PAGE_SIZE } from '../io/byte-source.js';
import { latin1 } from '../io/bytes.js';
import { baseName, type OpenSource } from '../io/folder.js';
import { withStatus } from '../io/response-source.js';
import { openSource, type Source } from '../io/source.js';
import { SideFiles } from '../side-files/side-files.js';
import { detectFormat, FORMATS, wrapperOf } from './formats.js';
import { DEFAULT_MAX_CELLS, Job, type OpenFile, type Purpose } from './job.js';
import type { ReadRasterOptions } from './options.js';
import type { Codec } from './codec.js';
import { loadLibrary } from '../io/load-library.js';

const DEEPEST_WRAPPING = 3;

/** Room for a header, and for the longest way to write a cell: x, y and z in text. */
const inflationLimit = (maxCells = DEFAULT_MAX_CELLS): number => Math.min(2 ** 31, 2 ** 26 + 64 * maxCells);

/** Opens a source, goes inside any archives around it, and finds its format. `wrap` may put a cache before it. */
export async function openFile(
  source: Source,
  inParts: boolean,
  options: ReadRasterOptions,
  wrap = (bytes: ByteSource): ByteSource => bytes,
): Promise<OpenFile> {
  const outer = await openSource(source, inParts, options);
  let file: OpenSource = { ...outer, bytes: wrap(outer.bytes), name: options.name ?? outer.name };
  const layers = [file.bytes];
  const close = async (): Promise<void> => {
    for (const layer of layers.toReversed()) await layer.close?.();
  };
  try {
    for (;;) {
      const head = await file.bytes.read(0, PAGE_SIZE);
      const entry = file.isEntry ? undefined : options.entry;
      const wrapper = wrapperOf(latin1(head, 0, 512), { ...options, entry });
      if (!wrapper) {
        const name = baseName(file.name ?? '');
        const sides = new SideFiles(name, options.sideFiles === false ? undefined : file.beside);
        const format = await detectFormat(head, name, options, sides);
        return { source: file.bytes, head, name, path: file.path, sides, format, memo: new Map(), close };
      }
      if (layers.length > DEEPEST_WRAPPING)
        throw new LimitError(`archives lie more than ${DEEPEST_WRAPPING} deep in each other`);
      const { gunzip, unzip } = await import('../archive/unpack.js');
      const unpacking = { entry, inParts, signal: options.signal, limit: inflationLimit(options.maxCells) };
      file = wrapper === 'zip' ? await unzip(file, unpacking) : gunzip(file, unpacking);
      layers.push(file.bytes);
    }
  } catch (error) {
    await close();
    throw error;
  }
}

export type Work<T> = (codec: Codec, job: Job) => Promise<T>;

/** Loads the codec for a file's format, and does the work. */
export async function runJob<T>(
  file: OpenFile,
  purpose: Purpose,
  options: ReadRasterOptions,
  work: Work<T>,
): Promise<T> {
  try {
    const auxiliary = purpose === 'image' ? {} : await file.sides.auxiliary(options.band ?? 0);
    const noData = options.noData ?? (options.encoding ? undefined : auxiliary.noData);
    const job = new Job(file, purpose, { ...options, noData }, auxiliary);
    const result = await work(await loadLibrary('the reader', FORMATS[file.format].load()), job);
    options.signal?.throwIfAborted();
    return result;
  } catch (error) {
    options.signal?.throwIfAborted();
    throw nameFormat(error, FORMATS[file.format].label);
  }
}

/** Decoders give only the cause, since one may serve inside another, as JPEG does in TIFF. */
function nameFormat(error: unknown, label: string): unknown {
  const place = `in this ${label} file,`;
  for (const Kind of [FormatError, LimitError]) {
    if (!(error instanceof Kind)) continue;
    const named = new Kind(`${place} ${error.message}`, 'cause' in error ? { cause: error.cause } : {});
    return withStatus(named, (error as FormatError).status);
  }
  if (error instanceof RangeError && /allocation|array length|string length|memory/i.test(error.message)) {
    return new LimitError(`${place} the cells need more memory than there is`, { cause: error });
  }
  return error;
}
