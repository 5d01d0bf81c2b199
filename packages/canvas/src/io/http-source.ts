import { FormatError } from '@grid/core';
import { type ByteSource, PAGE_SIZE } from './byte-source.js';
import { reasonOf } from './bytes.js';
import { responseSource } from './response-source.js';

const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;

export async function download(url: string | URL, signal?: AbortSignal): Promise<ByteSource> {
  return responseSource(await request(url, { signal }), signal);
}

/** Reads by range requests, or from one download where the server ignores them. */
export async function rangeSource(url: string | URL, outer?: AbortSignal): Promise<ByteSource> {
  const closing = new AbortController();
  const signal = outer ? AbortSignal.any([outer, closing.signal]) : closing.signal;
  const ask = (offset: number, length: number): Promise<Response> =>
    request(url, {
      signal,
      headers: { range: `bytes=${offset}-${length === Infinity ? '' : offset + length - 1}` },
    });

  const first = await ask(0, PAGE_SIZE);
  if (first.status !== PARTIAL_CONTENT) return responseSource(first, outer);
  // Across origins, a server may keep Content-Range from the page.
  const size = contentRange(first).size;
  const firstPage = await bodyOf(first, 0, PAGE_SIZE, size);
  let whole: ByteSource | undefined;

  return {
    size,
    async read(offset, wanted) {
      const length = Math.min(wanted, (size ?? Infinity) - offset);
      if (length <= 0) return new Uint8Array();
      if (offset + length <= firstPage.length) return firstPage.subarray(offset, offset + length);
      if (whole) return whole.read(offset, length);
      const response = await ask(offset, length);
      if (response.status === RANGE_NOT_SATISFIABLE) return new Uint8Array();
      if (response.ok && hasChanged(first, response))
        throw new FormatError('the contents changed on the server during the read');
      if (response.status === PARTIAL_CONTENT) return bodyOf(response, offset, length, size);
      return (whole ??= responseSource(response, signal)).read(offset, length);
    },
    close: () => Promise.resolve(closing.abort()),
  };
}

async function request(url: string | URL, init: RequestInit): Promise<Response> {
  try {
    return await fetch(url, init);
  } catch (cause) {
    const reason = reasonOf(cause instanceof Error ? (cause.cause ?? cause) : cause);
    throw new FormatError(`the request failed: ${reason}`, { cause });
  }
}

function contentRange({ headers }: Response): { start?: number; size?: number } {
  const match = /(\d+)-\d+\/(\d+)?/.exec(headers.get('content-range') ?? '');
  return match ? { start: Number(match[1]), size: Number(match[2]) || undefined } : {};
}

function hasChanged(first: Response, later: Response): boolean {
  const [before, now] = [first, later].map(
    ({ headers }) => headers.get('etag') ?? headers.get('last-modified'),
  );
  return before !== null && now !== null && before !== now;
}

async function bodyOf(
  response: Response,
  offset: number,
  length: number,
  size?: number,
): Promise<Uint8Array> {
  const { start = offset } = contentRange(response);
  const body = responseSource(response);
  try {
    if (start !== offset)
      throw new FormatError(`the server sent bytes from ${start} when asked for those from ${offset}`);
    const bytes = await body.read(0, length);
    const due = size === undefined ? 0 : Math.min(length, size - offset);
    if (bytes.length < due)
      throw new FormatError(`the server sent ${bytes.length} of the ${due} bytes asked for`);
    return bytes;
  } finally {
    await body.close?.();
  }
}
