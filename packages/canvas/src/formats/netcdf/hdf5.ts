import { LimitError, type NumericArray } from '@grid/core';
import { isSampleType } from '../../binary/samples.js';
import type { Job } from '../../read/job.js';
import { type Dataset, guarded, loadLibrary } from './h5wasm.js';
import { planeIndices, toAttributes, type Variable } from './variable.js';

const [INTEGER, FLOAT] = [0, 1];
const BATCH_CELLS = 1 << 20;
const LARGEST_CHUNK = 2 ** 28;

export async function useVariables<T>(job: Job, work: (variables: Variable[]) => Promise<T>): Promise<T> {
  const onDisk = job.options.h5wasm ? undefined : job.path;
  const library = await loadLibrary(job.options.h5wasm, onDisk !== undefined);
  const engine = await library.ready;
  engine.activate_throwing_error_handler();
  const path = onDisk ?? `/${crypto.randomUUID()}.nc`;
  if (onDisk === undefined)
    engine.FS.writeFile(path, await job.once('bytes', () => job.readAll()), { canOwn: true });
  let file: { close(): void } | undefined;
  try {
    const open = (file = guarded(() => new library.File(path, 'r')));
    return await work(
      guarded(() => open.keys().flatMap((name) => describe(job, name, open.get(name)) ?? [])),
    );
  } finally {
    try {
      guarded(() => file?.close());
    } catch {
      // A file that was only read loses nothing, and an earlier error says more.
    }
    if (onDisk === undefined) engine.FS.unlink(path);
  }
}

function describe(job: Job, name: string, dataset: Dataset | null): Variable | undefined {
  if (dataset?.type !== 'Dataset') return undefined;
  const { type: kind, size, signed, chunks } = dataset.metadata;
  const shape = dataset.metadata.shape ?? [];
  const type = kind === FLOAT ? `f${size}` : kind === INTEGER ? `${signed ? 'i' : 'u'}${size}` : '';
  const pairs = Object.entries(dataset.attrs).filter(([key]) => !key.endsWith('_LIST'));
  const attributes = toAttributes(pairs.map(([key, { value }]) => [key, value]));
  // NetCDF stores a dimension that has no coordinates as an empty array with this note.
  if (String(attributes.get('NAME')).startsWith('This is a netCDF dimension but not')) return undefined;
  return {
    name,
    shape,
    dimensions: shape.map(
      (_, i) => dataset.get_attached_scales(i)[0]?.replace(/^.*\//, '') ?? (shape.length === 1 ? name : ''),
    ),
    type: isSampleType(type) ? type : undefined,
    attributes,
    async *rows({ x, y, width, height }, plane) {
      const chunkBytes = (chunks ?? []).reduce((product, side) => product * side, size);
      if (chunkBytes > LARGEST_CHUNK)
        throw new LimitError(`a chunk of ${chunkBytes} bytes is past the limit of ${LARGEST_CHUNK}`);
      const leading = planeIndices(shape, plane).map((index) => [index, index + 1]);
      // Batches end where chunks do, so that none is inflated twice.
      const chunkRows = chunks?.at(-2) ?? 1;
      const batch = chunkRows * Math.ceil(BATCH_CELLS / width / chunkRows);
      for (let top = y, end; top < y + height; top = end) {
        end = Math.min(y + height, top - (top % batch) + batch);
        const ranges = [...leading, ...(shape.length > 1 ? [[top, end]] : []), [x, x + width]];
        const sliced = guarded(() => dataset.slice(ranges), (end - top) * width * size + 2 * chunkBytes);
        const values =
          typeof sliced[0] === 'bigint'
            ? Float64Array.from(sliced as BigInt64Array, Number)
            : (sliced as NumericArray);
        for (let row = 0; row < end - top; row++) yield values.subarray(row * width, (row + 1) * width);
        await job.advance(shape.length > 1 ? (end - y) / height : 0);
      }
    },
  };
}
