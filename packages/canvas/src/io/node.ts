import { ValidationError } from '@grid/core';
import type * as FileSystem from 'node:fs/promises';

/** Node's file system, fetched in a way that bundlers for the browser leave alone. */
export function fileSystem(): typeof FileSystem {
  const files = (globalThis as { process?: Partial<NodeJS.Process> }).process?.getBuiltinModule?.(
    'node:fs/promises',
  );
  if (files === undefined)
    throw new ValidationError('file paths work only in Node; pass bytes, a Blob or a URL');
  return files;
}

/** Writes beside the file and then renames, so that a reader never sees half of it. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const files = fileSystem();
  const draft = `${path}.${crypto.randomUUID()}.tmp`;
  try {
    await files.writeFile(draft, bytes);
    await files.rename(draft, path);
  } finally {
    await files.rm(draft, { force: true });
  }
}
