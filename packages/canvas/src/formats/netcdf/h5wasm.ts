// HDF5's library trusts its files: damage can make it loop for ever.
import { FormatError, GridError, type NumericArray } from '@grid/core';
import { reasonOf } from '../../io/bytes.js';
import { inNode } from '../../io/node.js';

/** What is used of h5wasm, which need not be installed. */
export interface Library {
  ready: Promise<{
    FS: { writeFile(path: string, bytes: Uint8Array, options: object): void; unlink(path: string): void };
    activate_throwing_error_handler(): void;
  }>;
  File: new (
    path: string,
    mode: 'r',
  ) => { keys(): string[]; get(name: string): Dataset | null; close(): void };
}

export interface Dataset {
  readonly type: string;
  readonly attrs: Record<string, { readonly value: unknown }>;
  readonly metadata: {
    type: number;
    size: number;
    signed: boolean;
    shape: number[] | null;
    chunks: number[] | null;
  };
  get_attached_scales(dimension: number): string[];
  slice(ranges: number[][]): NumericArray | BigInt64Array;
}

// In a variable, so that bundlers do not look for it. The second build reads from the disk.
const PACKAGES = ['h5wasm', 'h5wasm/node'];

/** Milliseconds for one call, and the bytes that earn it one more. */
const TIME_LIMIT = 5000;
const BYTES_PER_MILLISECOND = 1000;

export async function loadLibrary(
  loader: (() => Promise<unknown>) | undefined,
  fromDisk: boolean,
): Promise<Library> {
  try {
    if (loader) return (await loader()) as Library;
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ PACKAGES[+fromDisk])) as Library;
  } catch (cause) {
    const advice = inNode() ? 'npm install h5wasm' : "pass { h5wasm: () => import('h5wasm') }";
    throw new FormatError(`NetCDF-4 needs the package h5wasm: ${advice}`, { cause });
  }
}

/** Makes a call that decodes about so many bytes. Only Node can stop one that does not return. */
export function guarded<T>(call: () => T, bytes = 0): T {
  const timeout = Math.ceil(TIME_LIMIT + bytes / BYTES_PER_MILLISECOND);
  try {
    return inNode()
      ? (process.getBuiltinModule('node:vm').runInNewContext('call()', { call }, { timeout }) as T)
      : call();
  } catch (cause) {
    if (cause instanceof GridError) throw cause;
    // The library's own refusals list the calls that failed, the innermost last.
    const refusal = [...reasonOf(cause).matchAll(/#\d+:.*\(\): (.*)/g)].at(-1)?.[1];
    const isLate = (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    const reason = isLate
      ? `it is damaged, and gave no answer within ${timeout} ms`
      : (refusal ?? reasonOf(cause));
    throw new FormatError(`h5wasm cannot read the data: ${reason.slice(0, 200)}`, { cause });
  }
}
