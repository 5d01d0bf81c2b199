import { FormatError, LimitError } from '@grid/core';
import { NetCDFReader } from 'netcdfjs';
import { readRows } from '../../binary/read-rows.js';
import { type SampleType, sizeOf } from '../../binary/samples.js';
import { reasonOf } from '../../io/bytes.js';
import type { Job } from '../../read/job.js';
import { planeIndices, toAttributes, type Variable } from './variable.js';

const TYPES: Partial<Record<string, SampleType>> = {
  byte: 'i1',
  short: 'i2',
  int: 'i4',
  float: 'f4',
  double: 'f8',
};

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
  for (let bytes = head; ;) {
    try {
      return new NetCDFReader(bytes.slice()).header;
    } catch (cause) {
      const longer = cause instanceof RangeError ? await source.read(0, 16 * bytes.length) : bytes;
      if (longer.length === bytes.length)
        throw new FormatError(`the header is cut off, damaged or not supported: ${reasonOf(cause)}`, {
          cause,
        });
      if (longer.length > LONGEST_HEADER)
        throw new LimitError(`the header is past the limit of ${LONGEST_HEADER} bytes`);
      bytes = longer;
    }
  }
}
