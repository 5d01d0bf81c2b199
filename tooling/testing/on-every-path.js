import { setTimeout as sleep } from 'node:timers/promises';
import { configureThreads, Grid, slope } from '@grid/core';
import { configureKernels, kernelPath } from '@grid/core/kernel';

/** What `job` gives on the plain kernels, and on SIMD with 1, 2 and 5 threads. The settings are put back afterwards. */
export async function onEveryPath(job) {
  const before = kernelPath() === 'plain' ? 'plain' : 'auto';
  try {
    configureKernels({ path: 'plain' });
    const plain = await job();
    configureKernels({ path: 'auto' });
    const simd = [];
    for (const count of [1, 2, 5]) {
      configureThreads({ count });
      if (count > 1) {
        // This is enough work to start the workers.
        slope(Grid.create({ width: 1024, height: 1024, dtype: 'int8' }));
        await sleep(100);
      }
      simd.push(await job());
    }
    return { plain, simd };
  } finally {
    configureKernels({ path: before });
    configureThreads({});
  }
}

export const sameBytes = (a, b) =>
  Buffer.from(a.buffer, a.byteOffset, a.byteLength).equals(Buffer.from(b.buffer, b.byteOffset, b.byteLength));

/** Infinity where only one of two values is NaN. */
export function largestDifference(a, b) {
  let largest = a.length === b.length ? 0 : Infinity;
  for (let i = 0; i < a.length; i++)
    if (a[i] !== b[i] && !(Number.isNaN(a[i]) && Number.isNaN(b[i])))
      largest = Math.max(largest, Math.abs(a[i] - b[i]) || Infinity);
  return largest;
}

/** Hills in a view that starts off the alignment of its buffer. Floats get holes. */
export function hills(Type, width, height, channels = 1, holes = Type.name.startsWith('Float')) {
  const data = new Type(width * height * channels + 1).subarray(1);
  for (let i = 0; i < data.length; i++) {
    const cell = Math.floor(i / channels);
    const value =
      120 +
      90 * Math.sin((cell % width) / 9 + (i % channels)) * Math.cos(cell / width / 7) +
      ((i * 7919) % 13);
    data[i] = holes && (i * 7919) % 1009 < 3 ? NaN : value;
  }
  return { width, height, channels, data };
}
