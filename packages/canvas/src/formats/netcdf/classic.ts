import { FormatError, LimitError } from '@grid/core';
import { NetCDFReader } from 'netcdfjs';
import { readRows } from '../../binary/read-rows.js';
import { type SampleType, sizeOf } from '../../binary/samples.js';
import { reasonOf, viewOf } from '../../io/bytes.js';
import type { Job } from '../../read/job.js';
import { planeIndices, toAttributes, type Variable } from './variable.js';

const TYPES: Partial<Record<string, SampleType>> = {
  byte: 'i1',
  short: 'i2',
  int: 'i4',
  float: 'f4',
  double: 'f8',
};

/** By the type's number in the file. */
const SIZE_BY_TYPE: Partial<Record<number, number>> = { 3: 2, 4: 4, 5: 4, 6: 8 };

const LONGEST_HEADER = 1 << 22;

/** The library reads the header. It would read a variable whole, into a plain array, so the rows are read here. */
export async function listVariables(job: Job): Promise<Variable[]> {
  const {
    dimensions = [],
    variables = [],
    recordDimension,
  } = await job.once('header', () => readHeader(job));
  const isOnlyRecord = variables.filter(({ record }) => record).length === 1;
  return variables.map(({ name, dimensions: ids, type: typeName, attributes, offset, record }) => {
    if (ids.some((id) => id >= dimensions.length))
      throw new FormatError(`the dimensions of ${name} are damaged`);
    const shape = ids.map((id) => (id === recordDimension.id ? recordDimension.length : dimensions[id].size));
    const type = TYPES[typeName] ?? 'u1';
    // The bytes from each index of a dimension to the next. Records of all variables alternate.
    const steps = shape.map((_, i) =>
      shape.slice(i + 1).reduce((product, size) => product * size, sizeOf(type)),
    );
    if (record && !isOnlyRecord) steps[0] = recordDimension.recordStep ?? 0;
    const pairs = (attributes as { name: string; type: string; value: unknown }[]).map(
      ({ name: key, type: kind, value }) =>
        [key, kind === 'byte' ? Int8Array.from(value as number[]) : value] as const,
    );
    return {
      name,
      dimensions: ids.map((id) => dimensions[id].name),
      shape,
      type: TYPES[typeName],
      attributes: toAttributes(pairs),
      rows(region, plane) {
        const start = planeIndices(shape, plane).reduce((sum, index, i) => sum + index * steps[i], offset);
        const cellStep = steps[steps.length - 1] / sizeOf(type);
        const rowStep = steps.at(-2) ?? shape[0] * steps[0];
        if (!(
          Number.isInteger(cellStep) &&
          cellStep > 0 &&
          rowStep >= region.width * cellStep * sizeOf(type)
        ))
          throw new FormatError(`the records of ${name} are damaged`);
        const rows = readRows(job, { type, littleEndian: false, start, rowStep, cellStep }, region);
        return (async function* () {
          for await (const row of rows)
            yield cellStep === 1
              ? row
              : Float64Array.from({ length: region.width }, (_, x) => row[x * cellStep]);
        })();
      },
    };
  });
}

/** A header does not state its length, so ever longer starts of the file are tried. */
async function readHeader({
  source,
  head,
}: Job): Promise<Partial<NetCDFReader['header']> & Pick<NetCDFReader, 'recordDimension'>> {
  let bytes = head;
  while (!holdsHeader(bytes)) {
    if (bytes.length >= LONGEST_HEADER)
      throw new LimitError(`the header is past the limit of ${LONGEST_HEADER} bytes`);
    const longer = await source.read(0, 16 * bytes.length);
    if (longer.length === bytes.length) throw new FormatError('the header is cut off or damaged');
    bytes = longer;
  }
  try {
    return new NetCDFReader(bytes.slice()).header;
  } catch (cause) {
    throw new FormatError(`the header is damaged or not supported: ${reasonOf(cause)}`, { cause });
  }
}

/** Steps over the header's lists, since the library allocates for each count before it knows that the bytes are there. */
function holdsHeader(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  let at = 8;
  const next = (): number => ((at += 4) <= bytes.length ? view.getUint32(at - 4) : 0);
  const skip = (length: number): void => void (at += 4 * Math.ceil(length / 4));
  const list = (skipRest: () => void): void => {
    next();
    for (let left = next(); left > 0 && at <= bytes.length; left--) {
      skip(next());
      skipRest();
    }
  };
  const attributes = (): void => list(() => skip((SIZE_BY_TYPE[next()] ?? 1) * next()));
  list(next);
  attributes();
  list(() => {
    skip(4 * next());
    attributes();
    // The type, the size, and an offset of 32 or 64 bits.
    skip(8 + 4 * bytes[3]);
  });
  return at <= bytes.length;
}
