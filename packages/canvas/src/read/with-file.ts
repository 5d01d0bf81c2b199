import type { Source } from '../io/source.js';
import { checkOptions } from './check-options.js';
import type { Purpose } from './job.js';
import { openFile, runJob, type Work } from './open-file.js';
import type { ReadRasterOptions } from './options.js';

/** Opens a source, does one job on it, and closes it again. */
export async function withFile<T>(
  source: Source,
  purpose: Purpose,
  options: ReadRasterOptions,
  work: Work<T>,
): Promise<T> {
  checkOptions(options);
  const { signal, window, overview } = options;
  signal?.throwIfAborted();
  let file;
  try {
    file = await openFile(source, purpose === 'info' || Boolean(window ?? overview), options);
    const result = await runJob(file, purpose, options, work);
    if (purpose !== 'info') await file.source.verify?.(false);
    signal?.throwIfAborted();
    options.onProgress?.(1);
    return result;
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    await file?.close();
  }
}
