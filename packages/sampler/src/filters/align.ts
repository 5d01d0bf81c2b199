import { requireChoice } from '@grid/core/kernel';

/** What the ends of an axis stand for: the grid's outer edges, or the centres of its first and last cells. */
export type Align = 'center' | 'corner';

export const requireAlign = (align: Align = 'center'): Align =>
  requireChoice('align', align, ['center', 'corner']);
