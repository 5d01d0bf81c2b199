import { FormatError, LimitError, ValidationError } from '@grid/core';
import { type ByteSource, memorySource } from './byte-source.js';
import { reasonOf } from './bytes.js';

const LONGEST_DOWNLOAD = 2 ** 31;

export function requireSuccess(response: Response): Response {
  if (response.ok) return response;
  void response.body?.cancel().catch(() => {});
  throw new FormatError(`the server answered with status ${response.status}`);
}

/** Downloads only as far as it is read, so that a header is judged before the rest arrives. */
export function responseSource(response: Response, signal?: AbortSignal): ByteSource {
  if (response.bodyUsed) throw new ValidationError('the body of this Response has been read already');
  const reader = requireSuccess(response).body?.getReader();
  if (reader === undefined) return memorySource(new Uint8Array());
  // Only a hint: it counts the bytes before any Content-Encoding is undone.
  const announced = Number(response.headers.get('content-length')) || 0;
  const cancel = (): void => void reader.cancel().catch(() => {});
  signal?.addEventListener('abort', cancel);
  let buffer = new Uint8Array();
  let filled = 0;
  let ended = false;
  let turn = Promise.resolve();

  function append(chunk: Uint8Array): void {
    const needed = filled + chunk.length;
    if (needed > LONGEST_DOWNLOAD)
      throw new LimitError('the download is past the limit of 2 GiB; a larger TIFF needs range requests');
    if (needed > buffer.length) {
      const larger = new Uint8Array(
        Math.min(LONGEST_DOWNLOAD, needed <= announced ? Math.min(announced, 64 * needed) : 2 * needed),
      );
      larger.set(buffer.subarray(0, filled));
      buffer = larger;
    }
    buffer.set(chunk, filled);
    filled = needed;
  }

  const download = async (end: number, onProgress?: (fraction: number) => void): Promise<void> => {
    while (!ended && filled < end) {
      const { done, value } = await reader.read().catch((cause: unknown) => {
        throw new FormatError(`the download broke off after ${filled} bytes: ${reasonOf(cause)}`, { cause });
      });
      signal?.throwIfAborted();
      if (done) ended = true;
      else append(value);
      if (announced > 0) onProgress?.(Math.min(1, filled / announced));
    }
  };

  async function read(
    offset: number,
    length: number,
    onProgress?: (fraction: number) => void,
  ): Promise<Uint8Array> {
    await (turn = turn.then(() => download(offset + length, onProgress)));
    return buffer.subarray(offset, Math.min(filled, offset + length));
  }

  return {
    read,
    readAll: (onProgress) => read(0, Infinity, onProgress),
    close() {
      signal?.removeEventListener('abort', cancel);
      cancel();
      return Promise.resolve();
    },
  };
}
