import { FormatError, LimitError, ValidationError } from '@grid/core';
import type { ByteSource } from './byte-source.js';
import { reasonOf } from './bytes.js';
import { streamSource } from './stream-source.js';

const LONGEST_DOWNLOAD = 2 ** 31;

/** A failure of the connection, which another try may not meet. */
export class BrokenConnection extends FormatError {}

export const discard = (response: Response): void => void response.body?.cancel().catch(() => {});

export const withStatus = <E extends Error>(error: E, status: number | undefined): E =>
  status === undefined ? error : Object.assign(error, { status });

export function requireSuccess(response: Response): Response {
  if (response.ok) return response;
  discard(response);
  throw withStatus(new FormatError(`the server answered with status ${response.status}`), response.status);
}

/** Asks again after a break. The new body starts `skip` bytes before the first that is missing. */
export type Resume = (
  received: number,
  error: BrokenConnection,
) => Promise<{ response: Response; skip: number }>;

export function responseSource(response: Response, signal?: AbortSignal, resume?: Resume): ByteSource {
  if (response.bodyUsed) throw new ValidationError('the body of this Response has been read already');
  let reader = requireSuccess(response).body?.getReader();
  let received = 0;
  let skip = 0;
  const cancel = (): void => {
    signal?.removeEventListener('abort', cancel);
    void reader?.cancel().catch(() => {});
  };
  signal?.addEventListener('abort', cancel);

  async function next(): Promise<Uint8Array | undefined> {
    let value: Uint8Array | undefined;
    try {
      value = (await reader?.read())?.value;
    } catch (cause) {
      signal?.throwIfAborted();
      const error = new BrokenConnection(
        `the download broke off after ${received} bytes: ${reasonOf(cause)}`,
        { cause },
      );
      if (!resume) throw error;
      const again = await resume(received, error);
      [reader, skip] = [again.response.body?.getReader(), again.skip];
      return new Uint8Array();
    }
    signal?.throwIfAborted();
    const chunk = value?.subarray(skip);
    skip = Math.max(0, skip - (value?.length ?? 0));
    received += chunk?.length ?? 0;
    return chunk;
  }

  const source = streamSource({
    next,
    cancel,
    // Only a hint: it counts the bytes before any Content-Encoding is undone.
    expected: Number(response.headers.get('content-length')) || 0,
    limit: LONGEST_DOWNLOAD,
    pastLimit: () =>
      new LimitError('the download is past the limit of 2 GiB; a larger TIFF needs range requests'),
  });
  // A download has no checksum at its end, so what was not read need not come.
  return { ...source, verify: undefined };
}
