import { FormatError } from '@grid/core';
import { type ByteSource, PAGE_SIZE } from './byte-source.js';
import { HttpClient, type RemoteOptions } from './http-client.js';
import { discard, requireSuccess, responseSource } from './response-source.js';

const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;

const changed = (): FormatError => new FormatError('the contents changed on the server during the read');

/** Reads from one download, or `inParts` by range requests where the server heeds them. */
export async function httpSource(url: string, inParts: boolean, options: RemoteOptions): Promise<ByteSource> {
  const closing = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, closing.signal]) : closing.signal;
  const client = new HttpClient(url, { ...options, signal });
  const close = (): Promise<void> => Promise.resolve(closing.abort());
  let first: Response | undefined;
  let whole: ByteSource | undefined;

  /** A body, or nothing where the server sent the whole file, which `whole` then reads. */
  async function fetchRange(offset: number, length: number): Promise<Uint8Array | undefined> {
    for (let attempt = 0; ; attempt++) {
      const response = await client.request(
        `bytes=${offset}-${length === Infinity ? '' : offset + length - 1}`,
      );
      if (response.status === RANGE_NOT_SATISFIABLE) {
        discard(response);
        if (first && offset < (totalLength(first) ?? 0)) throw changed();
        return new Uint8Array();
      }
      requireSame((first ??= requireSuccess(response)), response);
      if (response.status !== PARTIAL_CONTENT) {
        if (whole) discard(response);
        whole ??= download(client, response, signal);
        return undefined;
      }
      const bytes = await bodyOf(response, offset, length, totalLength(first), signal).catch(
        (error: unknown) => client.backOff(attempt, error),
      );
      if (bytes) return bytes;
    }
  }

  const firstPage = inParts ? await fetchRange(0, PAGE_SIZE) : undefined;
  if (!firstPage) return { ...(whole ?? download(client, await client.request(), signal)), close };
  // Across origins, a server may keep Content-Range from the page.
  const size = first && totalLength(first);
  return {
    size,
    async read(offset, wanted) {
      const length = Math.min(wanted, (size ?? Infinity) - offset);
      if (length <= 0) return new Uint8Array();
      if (offset + length <= firstPage.length) return firstPage.subarray(offset, offset + length);
      const bytes = whole ? undefined : await fetchRange(offset, length);
      return bytes ?? (whole as ByteSource).read(offset, length);
    },
    close,
  };
}

/** Goes on after a break from the byte that it reached. */
function download(client: HttpClient, first: Response, signal: AbortSignal): ByteSource {
  let breaks = 0;
  return responseSource(first, signal, async (received, error) => {
    await client.backOff(breaks++, error);
    const response = await client.request(isEncoded(first) ? undefined : `bytes=${received}-`);
    requireSame(first, response);
    const start = response.status === PARTIAL_CONTENT ? (contentRange(response).start ?? received) : 0;
    if (start > received) throw error;
    return { response, skip: received - start };
  });
}

const isEncoded = ({ headers }: Response): boolean =>
  (headers.get('content-encoding') ?? 'identity') !== 'identity';

function contentRange({ headers }: Response): { start?: number; size?: number } {
  const match = /(\d+)-\d+\/(\d+)?/.exec(headers.get('content-range') ?? '');
  return match ? { start: Number(match[1]), size: Number(match[2]) || undefined } : {};
}

function totalLength(response: Response): number | undefined {
  if (response.status === PARTIAL_CONTENT) return contentRange(response).size;
  return isEncoded(response) ? undefined : Number(response.headers.get('content-length')) || undefined;
}

function requireSame(first: Response, later: Response): void {
  // Proxies weaken a tag without a change to the file.
  const tagOf = ({ headers }: Response): string | undefined => headers.get('etag')?.replace(/^W\//, '');
  const dateOf = ({ headers }: Response): string | undefined => headers.get('last-modified') ?? undefined;
  const differs = (mark: (response: Response) => unknown): boolean =>
    mark(first) !== undefined && mark(later) !== undefined && mark(first) !== mark(later);
  requireSuccess(later);
  if (!differs(totalLength) && !differs(tagOf(first) && tagOf(later) ? tagOf : dateOf)) return;
  discard(later);
  throw changed();
}

async function bodyOf(
  response: Response,
  offset: number,
  length: number,
  size: number | undefined,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const { start = offset } = contentRange(response);
  const body = responseSource(response, signal);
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
