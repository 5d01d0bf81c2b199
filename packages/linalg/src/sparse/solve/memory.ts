import { LimitError } from '@grid/core';
import { MAX_ARENA_BYTES, requireFiniteNumber } from '@grid/core/kernel';

export interface MemoryOptions {
  /** The most memory that a factor may take. @defaultValue 4095 MiB, which is also the most */
  readonly maxBytes?: number;
}

export function maxBytesOf({ maxBytes = MAX_ARENA_BYTES }: MemoryOptions): number {
  return Math.min(MAX_ARENA_BYTES, requireFiniteNumber('maxBytes', maxBytes, 0));
}

const inUnits = (bytes: number): string =>
  bytes < 2 ** 21 ? `${Math.ceil(bytes)} bytes` : `${Math.ceil(bytes / 2 ** 20)} MiB`;

export function requireMemory(entries: number, bytes: number, maxBytes: number): void {
  if (bytes <= maxBytes) return;
  throw new LimitError(
    `the factor would have about ${Math.round(entries)} entries and need ${inUnits(bytes)}, and the limit is ` +
      `${inUnits(maxBytes)} (maxBytes); conjugateGradient, minres and gmres need no factor`,
  );
}

export function floats(length: number): Float64Array {
  try {
    return new Float64Array(length);
  } catch (cause) {
    throw new LimitError(`the factor needs ${inUnits(8 * length)}, which is not available`, { cause });
  }
}
