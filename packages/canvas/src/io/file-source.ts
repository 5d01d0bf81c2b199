import { LimitError } from '@grid/core';
import { type ByteSource, memorySource } from './byte-source.js';
import { fileSystem } from './node.js';

const LONGEST_READ = 2 ** 30;

export async function fileSource(path: string | URL, signal?: AbortSignal): Promise<ByteSource> {
  const files = fileSystem();
  const status = await files.stat(path);
  // A pipe has neither a size nor positions.
  if (!status.isFile()) return memorySource(new Uint8Array(await files.readFile(path, { signal })));
  const handle = await files.open(path);
  const { size } = status;
  return {
    size,
    async read(offset, length) {
      const wanted = Math.max(0, Math.min(length, size - offset));
      if (wanted > 2 ** 32) throw new LimitError(`${wanted} bytes are past the limit of 4 GiB for one read`);
      const bytes = new Uint8Array(wanted);
      for (let filled = 0; filled < wanted;) {
        const { bytesRead } = await handle.read(
          bytes,
          filled,
          Math.min(LONGEST_READ, wanted - filled),
          offset + filled,
        );
        if (bytesRead === 0) return bytes.subarray(0, filled);
        filled += bytesRead;
      }
      return bytes;
    },
    close: () => handle.close(),
  };
}
