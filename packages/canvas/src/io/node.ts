import { ValidationError } from '@grid/core';
import type * as FileSystem from 'node:fs/promises';
import type * as Zlib from 'node:zlib';

/** Fetched in a way that bundlers for the browser leave alone. */
function builtIn(name: string): unknown {
  return (globalThis as { process?: Partial<NodeJS.Process> }).process?.getBuiltinModule?.(name);
}

export const inNode = (): boolean => builtIn('node:fs/promises') !== undefined;

export const nodeZlib = (): typeof Zlib | undefined => builtIn('node:zlib') as typeof Zlib | undefined;

export function fileSystem(): typeof FileSystem {
  if (!inNode())
    throw new ValidationError('file paths work only in Node; elsewhere use bytes, a Blob or a URL');
  return builtIn('node:fs/promises') as typeof FileSystem;
}
