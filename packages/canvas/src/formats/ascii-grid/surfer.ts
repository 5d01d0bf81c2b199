import { FormatError } from '@grid/core';
import { placeByTransform } from '../../raster/placement.js';
import { transformOfAxes } from '../../raster/lattice.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { headText, readCells } from './cells.js';
import { parseWord } from './header.js';

const BLANK = 1.70141e38;

/** Surfer's text grid: the size, then the ranges of the centres and of the heights. Rows run from south to north. */
export async function decode(job: Job): Promise<Stored> {
  const header = /^\s*DSAA((?:\s+\S+){8})/i.exec(headText(job));
  const [width, height, west, east, south, north] = (header?.[1].trim().split(/\s+/) ?? []).map(
    (word) => parseWord(word) ?? NaN,
  );
  const axis = (first: number, last: number, count: number) => ({
    first,
    count,
    step: (last - first) / (count - 1),
  });
  const placement = placeByTransform(transformOfAxes(axis(west, east, width), axis(south, north, height)));
  if (!header || !placement) throw new FormatError('the header is cut off or damaged');
  const stored = await readCells(job, { width, height, noData: BLANK, end: header[0].length }, (word) => {
    const value = parseWord(word);
    return value !== undefined && value >= BLANK ? NaN : value;
  });
  return { ...stored, placement };
}
