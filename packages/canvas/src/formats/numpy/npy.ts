import { FormatError, Grid, type NumericArray, type Shape } from '@grid/core';
import { swapBytes, viewSamples } from '../../binary/samples.js';
import { exactMarker, HeightBuffer } from '../../raster/height-buffer.js';
import type { Job } from '../../read/job.js';
import type { Stored } from '../../read/stored.js';
import { type Header, readHeader, sampleTypeOf } from './header.js';
import { fromLongDoubles } from './long-double.js';

const FULL_SCALE: Partial<Record<string, number>> = { b1: 1, u1: 255, u2: 65_535 };

export function decode(job: Job): Promise<Stored> {
  const header = readHeader(job.head);
  return decodeArray(
    header,
    job,
    async (length) => new Uint8Array((await job.readAll()).subarray(header.end, header.end + length)),
  );
}

/** `readValues` gives the bytes after the header, in aligned memory that may be changed. */
export async function decodeArray(
  header: Header,
  job: Job,
  readValues: (length: number) => Promise<Uint8Array>,
): Promise<Stored> {
  const type = sampleTypeOf(header);
  const shape = shapeOf(header, job);
  const { width, height, channels } = shape;
  job.admit(shape, channels);
  const size = Number(type.slice(1));
  const length = width * height * channels * size;
  const bytes = await readValues(length);
  if (bytes.length < length)
    throw new FormatError(`the values are cut off: ${length} bytes are due, but there are ${bytes.length}`);
  if (header.descriptor[0] === '>') swapBytes(bytes, size);

  let data = type === 'f16' ? fromLongDoubles(bytes) : viewSamples(bytes, type);
  if (header.isFortranOrder) data = toRowMajor(data, shape);
  if (type === 'i8' || type === 'u8') {
    const narrow = new HeightBuffer({ width: data.length, height: 1 }, exactMarker());
    narrow.copy(0, data, 0, 1, data.length);
    data = narrow.data;
  }
  // As a raster, an array's last channel is a band like the others, and no alpha.
  const maxValue =
    job.purpose === 'image' || job.options.encoding ? FULL_SCALE[header.descriptor.slice(-2)] : undefined;
  return { grid: Grid.wrap({ ...shape, data }), maxValue };
}

function shapeOf({ shape }: Header, { purpose, options }: Job): Required<Shape> {
  const sides = [...shape];
  // Axes of length 1 in front, as of a batch or a single band, change nothing.
  while (sides.length > 2 && sides[0] === 1 && !(sides.length === 3 && sides[2] <= 4)) sides.shift();
  while (sides.length < 2) sides.unshift(1);
  const [height, width, channels = 1] = sides;
  const described = `the array has ${shape.length} dimensions (${shape.join('×')})`;
  if (sides.length > 3) throw new FormatError(`${described}, which is more than a grid has`);
  if (channels === 0) throw new FormatError(`${described} and is empty`);
  if (channels > 1 && purpose === 'raster' && (options.band ?? options.encoding) === undefined) {
    throw new FormatError(
      `${described}, but a raster has 2; if the last axis counts bands, the band option chooses one`,
    );
  }
  return { width, height, channels };
}

function toRowMajor(data: NumericArray, { width, height, channels }: Required<Shape>): NumericArray {
  const rows = data.slice();
  for (let channel = 0, from = 0; channel < channels; channel++) {
    for (let x = 0; x < width; x++) {
      for (let y = 0; y < height; y++) rows[(y * width + x) * channels + channel] = data[from++];
    }
  }
  return rows;
}
