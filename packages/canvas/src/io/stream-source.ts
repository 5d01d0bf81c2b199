import type { ByteSource } from './byte-source.js';

/** Bytes that come only in their order. */
export interface ByteStream {
  /** Gives nothing at the end. */
  next(): Promise<Uint8Array | undefined>;
  cancel(): void;
  /** A guess at the length, or 0. */
  readonly expected: number;
  readonly limit: number;
  pastLimit(): Error;
}

/** Takes from a stream only as far as it is read, so that a header is judged before the rest arrives. */
export function streamSource(stream: ByteStream): Required<Omit<ByteSource, 'size'>> {
  const { expected, limit } = stream;
  let buffer = new Uint8Array();
  let filled = 0;
  let ended = false;
  let turn = Promise.resolve();

  function append(chunk: Uint8Array): void {
    const needed = filled + chunk.length;
    if (needed > buffer.length) {
      const larger = new Uint8Array(
        Math.min(limit, needed <= expected ? Math.min(expected, 64 * needed) : 2 * needed),
      );
      larger.set(buffer.subarray(0, filled));
      buffer = larger;
    }
    buffer.set(chunk, filled);
  }

  async function take(end: number, keeps: boolean, onProgress?: (fraction: number) => void): Promise<void> {
    while (!ended && filled < end) {
      const chunk = await stream.next();
      if (chunk === undefined) ended = true;
      else if (filled + chunk.length > limit) throw stream.pastLimit();
      else if (keeps) append(chunk);
      filled += chunk?.length ?? 0;
      if (expected > 0) onProgress?.(Math.min(1, filled / expected));
    }
  }

  async function read(
    offset: number,
    length: number,
    onProgress?: (fraction: number) => void,
  ): Promise<Uint8Array> {
    await (turn = turn.then(() => take(offset + length, true, onProgress)));
    return buffer.subarray(offset, Math.min(filled, offset + length));
  }

  return {
    read,
    readAll: (onProgress) => read(0, Infinity, onProgress),
    verify: (keeps) => (turn = turn.then(() => take(Infinity, keeps))),
    close: () => Promise.resolve(stream.cancel()),
  };
}
