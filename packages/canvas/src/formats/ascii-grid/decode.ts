import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { headText, readCells } from './cells.js';
import { parseWord, readHeader } from './header.js';

export async function decode(job: Job): Promise<Stored> {
  const header = readHeader(headText(job));
  return { ...(await readCells(job, header, parseWord)), placement: header.placement };
}
