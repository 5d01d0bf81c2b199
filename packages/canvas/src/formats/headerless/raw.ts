import { type Dtype, FormatError, Grid, type Size } from '@grid/core';
import { requireChoice } from '@grid/core/kernel';
import { copySamples, SAMPLE_TYPE_OF, sizeOf } from '../../binary/samples.js';
import type { Job } from '../../read/job.js';
import type { ReadOptions } from '../../read/options.js';
import type { Stored } from '../../read/stored.js';

const DTYPE_BY_ENDING: Partial<Record<string, Dtype>> = {
  '.r8': 'uint8',
  '.r16': 'uint16',
  '.r32': 'float32',
};
const FULL_SCALE: Partial<Record<Dtype, number>> = { uint8: 255, uint16: 65_535 };

export async function decode(job: Job): Promise<Stored> {
  const { options, name } = job;
  const named = options.dtype ?? DTYPE_BY_ENDING[name.slice(name.lastIndexOf('.')).toLowerCase()];
  if (named) requireChoice('dtype', named, Object.keys(SAMPLE_TYPE_OF));
  const { bytes, layout } = await readCells(job, (length) => fit(length, named, options));
  const { width, height, dtype } = layout;
  const data = copySamples(bytes, SAMPLE_TYPE_OF[dtype], options.byteOrder !== 'big');
  return { grid: Grid.wrap({ width, height, data }), maxValue: FULL_SCALE[dtype] };
}

/** Reads a file whose length tells its size, and judges that first where the length is known. */
export async function readCells<L extends Size>(
  job: Job,
  layoutOf: (length: number) => L,
): Promise<{ bytes: Uint8Array; layout: L }> {
  if (job.source.size !== undefined) job.admit(layoutOf(job.source.size));
  const bytes = await job.readAll();
  const layout = layoutOf(bytes.length);
  job.admit(layout);
  return { bytes, layout };
}

function fit(
  length: number,
  named: Dtype | undefined,
  { width, height }: ReadOptions,
): Size & { dtype: Dtype } {
  // With one side alone, several types would fit; 16 bits are what terrain tools write.
  const isOneSided = (width === undefined) !== (height === undefined);
  const dtypes: Dtype[] = named ? [named] : isOneSided ? ['uint16'] : ['uint16', 'uint8', 'float32'];
  const fits = dtypes.flatMap((dtype) => {
    const cells = length / sizeOf(SAMPLE_TYPE_OF[dtype]);
    const across = width ?? (height ? cells / height : Math.sqrt(cells));
    const down = height ?? (width ? cells / width : across);
    return Number.isInteger(across) && Number.isInteger(down) && across * down === cells
      ? [{ width: across, height: down, dtype }]
      : [];
  });
  if (fits.length === 1) return fits[0];
  const readings = fits.map((layout) => `${layout.width}×${layout.height} of ${layout.dtype}`).join(' or ');
  if (readings)
    throw new FormatError(`${length} bytes may be ${readings}; dtype, or width and height, settle it`);
  const asked = (width ?? height) ? `${width ?? 'any'}×${height ?? 'any'} cells` : 'a square';
  throw new FormatError(
    `${length} bytes are not ${asked} of ${dtypes.join(' or ')}: the file is cut off, or needs its width, height and dtype`,
  );
}
