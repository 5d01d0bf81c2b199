import { FormatError } from '@grid/core';
import { placeByBounds } from '../../raster/placement.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { headText, readCells } from './cells.js';
import { parseWord } from './header.js';

/** GRASS's text grid: its edges and size as `key: value`, and a star for no-data. */
export async function decode(job: Job): Promise<Stored> {
  const text = headText(job);
  const fields = new Map<string, string>();
  const pair = /\s*([a-z-]+(?: [a-z]+)?)[ \t\xa0]*:[ \t\xa0]*(\S+)/iy;
  let end = (pair.lastIndex = Math.max(0, text.search(/^[ \t]*[a-z]+[ \t]*:/im)));
  for (let match; (match = pair.exec(text)); end = pair.lastIndex)
    fields.set(match[1].toLowerCase(), match[2]);
  const [maxY, minY, maxX, minX, height, width] = ['north', 'south', 'east', 'west', 'rows', 'cols'].map(
    (key) => {
      const value = parseEdge(fields.get(key) ?? '');
      if (Number.isFinite(value)) return value;
      throw new FormatError(`the header lacks a number for ${key}`);
    },
  );
  if (!(maxX > minX && maxY > minY)) throw new FormatError('east must lie past west, and north past south');
  const empty = fields.get('null') ?? '*';
  const noData = parseWord(empty);
  const scale = parseWord(fields.get('multiplier') ?? '1');
  if (!Number.isFinite(scale)) throw new FormatError('the multiplier is not a number');
  const parse = (word: string): number | undefined =>
    word === '*' || (word === empty && noData === undefined) ? NaN : parseWord(word);
  return {
    ...(await readCells(job, { width, height, noData, end }, parse)),
    placement: placeByBounds({ minX, minY, maxX, maxY }, (maxX - minX) / width, (maxY - minY) / height),
    system: /[ns]$/i.test(fields.get('north') ?? '')
      ? { ground: { kind: 'geographic', unit: 1 } }
      : undefined,
    details: scale === 1 ? undefined : { scale, offset: 0 },
  };
}

/** A number, or an angle such as 46:30:15N. */
function parseEdge(word: string): number {
  const angle = /^([\d.:]+)([nsew])$/i.exec(word);
  if (!angle) return parseWord(word) ?? NaN;
  const size = angle[1].split(':').reduce((sum, part, i) => sum + Number(part) / 60 ** i, 0);
  return /[sw]/i.test(angle[2]) ? -size : size;
}
