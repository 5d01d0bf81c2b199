import type { Size } from '@grid/core';
import type { Job } from './job.js';
import type { Metadata, Stored } from './stored.js';

export interface Codec {
  decode(job: Job): Promise<Stored>;
  /** For a format whose header can be read apart from its cells. It gives the window's size and place. */
  describe?(job: Job): Promise<Metadata & Size>;
}
