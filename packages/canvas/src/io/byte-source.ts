import { FormatError } from '@grid/core';

/** A file that can be read in any order. What it gives may be the caller's memory, and must not be changed. */
export interface ByteSource {
  /** Unknown for a download that does not announce it. */
  readonly size?: number;
  /** Gives fewer bytes only at the end of the file. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** For a source that has a better way than one long `read`. */
  readAll?(onProgress: (fraction: number) => void): Promise<Uint8Array>;
  /** For a file that is being inflated: goes on to its checksum, and `keeps` the rest or not. */
  verify?(keeps: boolean): Promise<void>;
  close?(): Promise<void>;
}

/** The first bytes of a file, by which its format is known, and the unit in which headers are read. */
export const PAGE_SIZE = 16_384;

export function memorySource(bytes: Uint8Array): ByteSource {
  return {
    size: bytes.length,
    read: (offset, length) => Promise.resolve(bytes.subarray(offset, offset + length)),
  };
}

export function blobSource(blob: Blob): ByteSource {
  return {
    size: blob.size,
    read: async (offset, length) => new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
  };
}

export async function readExactly(
  source: ByteSource,
  offset: number,
  length: number,
  what: string,
): Promise<Uint8Array> {
  const fits = offset >= 0 && length >= 0 && offset + length <= (source.size ?? Number.MAX_SAFE_INTEGER);
  const bytes = fits ? await source.read(offset, length) : undefined;
  if (bytes?.length === length) return bytes;
  throw new FormatError(`${what} is cut off: the file ends before byte ${offset + length}`);
}
