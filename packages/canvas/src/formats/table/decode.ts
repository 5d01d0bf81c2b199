import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { readNumbers } from './numbers.js';

export async function decode(job: Job): Promise<Stored> {
  const { detectXyz, format, noData } = job.options;
  if (detectXyz && format === undefined) return (await import('../xyz/decode.js')).detect(job);
  return { grid: (await readNumbers(job, noData, 1)).grid, applied: { noData: true } };
}
