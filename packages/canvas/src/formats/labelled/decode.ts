import { FormatError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { readBand, requireLength, type RowLayout } from '../../binary/read-rows.js';
import { sizeOf } from '../../binary/samples.js';
import { windowedCodec } from '../../read/frame.js';
import { parseEnvi } from './envi.js';
import { parseEsri } from './esri.js';
import type { Label } from './label.js';

/** Bare cells with a `.hdr` beside them, in Esri's or ENVI's words. */
export const codec = windowedCodec(async (job, work) => {
  const text = await job.sides.header();
  if (text === undefined)
    throw new FormatError(
      'the .hdr file is missing; it must lie beside the path, in the same archive, or in the list of Files',
    );
  const label = /^\s*ENVI\b/i.test(text)
    ? await parseEnvi(text, job.options.band ?? 0)
    : parseEsri(text, job);
  const { width, height, bands, type } = label;
  const last = layoutOf(label, bands - 1);
  requireLength(
    job,
    last.start + (height - 1) * last.rowStep + ((width - 1) * last.cellStep + 1) * sizeOf(type),
  );
  return work({
    ...label,
    details: { ...label.details, bands },
    read: (region, band) => readBand(job, layoutOf(label, band), region, job.options.noData ?? label.noData),
  });
});

function layoutOf(label: Label, band: number): RowLayout {
  const { width, height, bands, type, littleEndian, layout, skip, bandGap = 0 } = label;
  const size = sizeOf(type);
  // Some writers count these in cells, so only a larger number means padding.
  const row = Math.max(width * size, label.bandRowBytes ?? 0);
  const rowStep = Math.max(bands * (layout === 'bip' ? width * size : row), label.totalRowBytes ?? 0);
  if (layout === 'bil') return { type, littleEndian, start: skip + band * row, rowStep, cellStep: 1 };
  if (layout === 'bip') return { type, littleEndian, start: skip + band * size, rowStep, cellStep: bands };
  if (layout === 'bsq')
    return { type, littleEndian, start: skip + band * (height * row + bandGap), rowStep: row, cellStep: 1 };
  throw new FormatError(`the layout ${describeValue(layout)} is not bil, bip or bsq`);
}
