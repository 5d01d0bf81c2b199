import { FormatError, LimitError } from '@grid/core';
import { PAGE_SIZE } from '../io/byte-source.js';
import { openSource, type Source } from '../io/source.js';
import { checkOptions } from './check-options.js';
import { detectFormat, FORMATS } from './formats.js';
import { Job, type Purpose } from './job.js';
import type { Format, ReadRasterOptions } from './options.js';
import type { Codec } from './stored.js';

/** Opens a source, loads the codec for its format, does the work, and closes the source again. */
export async function withFile<T>(
  source: Source,
  purpose: Purpose,
  options: ReadRasterOptions,
  work: (codec: Codec, job: Job, format: Format) => Promise<T>,
): Promise<T> {
  checkOptions(options);
  const { signal, window, overview } = options;
  signal?.throwIfAborted();
  let file, format;
  try {
    file = await openSource(source, purpose === 'info' || Boolean(window ?? overview), signal);
    const job = new Job(file, await file.bytes.read(0, PAGE_SIZE), purpose, options);
    format = detectFormat(job);
    const result = await work(await FORMATS[format].load(), job, format);
    signal?.throwIfAborted();
    options.onProgress?.(1);
    return result;
  } catch (error) {
    signal?.throwIfAborted();
    throw format ? nameFormat(error, FORMATS[format].label) : error;
  } finally {
    await file?.bytes.close?.();
  }
}

/** Decoders give only the cause, since one may serve inside another, as JPEG does in TIFF. */
function nameFormat(error: unknown, label: string): unknown {
  const place = `in this ${label} file,`;
  for (const Kind of [FormatError, LimitError]) {
    if (error instanceof Kind)
      return new Kind(`${place} ${error.message}`, 'cause' in error ? { cause: error.cause } : {});
  }
  if (error instanceof RangeError && /allocation|array length|string length|memory/i.test(error.message)) {
    return new LimitError(`${place} the cells need more memory than there is`, { cause: error });
  }
  return error;
}
