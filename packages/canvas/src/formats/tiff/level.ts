import { FormatError, type Size } from '@grid/core';
import { type Job, requireOverview } from '../../read/job.js';
import type { Metadata } from '../../read/stored.js';
import { type Directory, readDirectories } from './directory.js';
import { readGeoreference } from './georeference.js';
import { type Layout, readLayout, readSize } from './layout.js';
import { EXTRA_SAMPLE, PHOTOMETRIC } from './tags.js';

const [REDUCED, MASK] = [1, 4];

/** The full-size image or the overview that was asked for. */
export interface Level extends Metadata {
  /** The size that the placement is for. */
  readonly full: Size;
  readonly layout: Layout;
  /** An image of the same size, with 0 where there is no data. */
  readonly mask?: Layout;
  readonly alpha?: { readonly band: number; readonly isPremultiplied: boolean };
}

interface Image {
  readonly directory: Directory;
  readonly size: Size;
  readonly kind: number;
}

export async function readLevel(job: Job): Promise<Level> {
  const { overview = 0, band = 0 } = job.options;
  const [full, ...others] = await job.once('images', () => readFirstPage(job));
  const georeference = await job.once(`band ${band}`, () => readGeoreference(full.directory, band));
  const overviews = others.filter(({ kind }) => !(kind & MASK)).sort((a, b) => b.size.width - a.size.width);
  const { directory, size } = [full, ...overviews][requireOverview(overview, overviews.length)];
  const mask = others.find(
    (other) => other.kind & MASK && other.size.width === size.width && other.size.height === size.height,
  );
  const layout = await readLayout(directory);
  const declared = await directory.values('extraSamples');
  // Old writers do not say that RGB's fourth band is alpha.
  const isRgba =
    declared.length === 0 &&
    layout.bands === 4 &&
    (await directory.value('photometric', 0)) === PHOTOMETRIC.rgb;
  const extras = isRgba ? [EXTRA_SAMPLE.alpha] : [...declared];
  const extra = extras.findIndex(
    (kind) => kind === EXTRA_SAMPLE.alpha || kind === EXTRA_SAMPLE.premultipliedAlpha,
  );
  const alphaBand = layout.bands - extras.length + extra;
  return {
    ...georeference,
    full: full.size,
    layout,
    mask: mask && (await readLayout(mask.directory)),
    alpha:
      extra >= 0 && alphaBand > 0
        ? { band: alphaBand, isPremultiplied: extras[extra] === EXTRA_SAMPLE.premultipliedAlpha }
        : undefined,
    details: {
      ...georeference.details,
      bands: layout.bands,
      overviews: overviews.map((level) => level.size),
    },
  };
}

/** The first picture, and the overviews and masks that follow it. */
async function readFirstPage({ source, head }: Job): Promise<Image[]> {
  const images: Image[] = [];
  for await (const directory of readDirectories(source, head)) {
    const kind = await directory.value('subfileType', 0);
    if (images.length > 0 && !(kind & (REDUCED | MASK))) break;
    images.push({ directory, kind, size: await readSize(directory) });
  }
  if (images.length === 0) throw new FormatError('there is no picture');
  return images;
}
