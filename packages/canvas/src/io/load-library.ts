import { FormatError } from '@grid/core';
import { reasonOf } from './bytes.js';

/** Waits for code that is loaded on first use. Its failure says nothing about the file, and must not seem to. */
export function loadLibrary<T>(name: string, loading: Promise<T>): Promise<T> {
  return loading.catch((cause: unknown) => {
    throw new FormatError(`${name} did not load: ${reasonOf(cause)}`, { cause });
  });
}
