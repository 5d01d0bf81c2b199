import { FormatError } from '@grid/core';
import { latin1, reasonOf, utf8 } from './bytes.js';
import { BrokenConnection, discard } from './response-source.js';

export interface RemoteOptions {
  /** Makes every request, in place of the global `fetch`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Sent with every request, such as `{ authorization }`. */
  readonly headers?: Headers | Readonly<Record<string, string>> | readonly (readonly [string, string])[];
  /** Stops the read, which rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

const RETRIES = 3;

/** Milliseconds: the first wait, which then doubles, and the longest that a server may ask for. */
const FIRST_WAIT = 100;
const LONGEST_WAIT = 60_000;

/** What `fetch` itself keeps from another origin when it is redirected. */
const CREDENTIALS = ['authorization', 'cookie', 'proxy-authorization'];

/** The requests for one file: with the caller's headers, tried again where that may help, and redirected only once. */
export class HttpClient {
  private readonly url: string;
  private readonly headers: Headers;
  private readonly secrets: string[];
  private redirected?: { url: string; headers: Headers };

  constructor(
    address: string,
    private readonly options: RemoteOptions,
  ) {
    this.headers = new Headers(options.headers as HeadersInit | undefined);
    // `fetch` refuses a URL with a password, in a message that repeats it.
    const [, scheme, user, password = ''] = /^(https?:\/\/)([^/?#:]*)(?::([^/?#]*))?@/i.exec(address) ?? [];
    this.url = scheme ? address.replace(/^[^/]*\/\/[^/?#]*@/, scheme) : address;
    if (scheme && !this.headers.has('authorization'))
      this.headers.set('authorization', `Basic ${btoa(latin1(utf8(unescaped(`${user}:${password}`))))}`);
    const query = /^data:/i.test(address) ? '' : (/\?([^#]*)/.exec(address)?.[1] ?? '');
    this.secrets = [query, password].filter(Boolean);
  }

  /** Gives the last answer, whatever its status. */
  async request(range?: string): Promise<Response> {
    for (let attempt = 0; ; attempt++) {
      const response = await this.send(range).catch((error: unknown) => this.backOff(attempt, error));
      if (!response) continue;
      const { status } = response;
      const isPassing = status === 408 || status === 429 || (status >= 500 && status !== 501);
      const wait = askedWait(response) ?? FIRST_WAIT * 2 ** attempt;
      if (!isPassing || attempt >= RETRIES || wait > LONGEST_WAIT) return response;
      discard(response);
      await sleep(wait, this.options.signal);
    }
  }

  /** Waits for the next attempt, or throws the error if none is due. */
  async backOff(attempt: number, error: unknown): Promise<undefined> {
    this.options.signal?.throwIfAborted();
    if (!(error instanceof BrokenConnection)) throw error;
    if (attempt >= RETRIES) throw new FormatError(error.message, error.cause ? { cause: error.cause } : {});
    await sleep(FIRST_WAIT * 2 ** attempt, this.options.signal);
    return undefined;
  }

  private async send(range?: string): Promise<Response> {
    const { redirected } = this;
    const { fetch: ask = fetch, signal } = this.options;
    const headers = Object.fromEntries(redirected?.headers ?? this.headers);
    // Chromium lets one request at a time use a URL's entry in its cache.
    const init: RequestInit = range
      ? { signal, headers: { ...headers, range }, cache: 'no-store' }
      : { signal, headers };
    let response;
    try {
      response = await ask(redirected?.url ?? this.url, init);
    } catch (cause) {
      throw this.failure(cause);
    }
    if (redirected && response.status >= 400 && response.status <= 410) {
      // Such addresses are signed for a short time.
      discard(response);
      this.redirected = undefined;
      return this.send(range);
    }
    if (response.redirected && response.ok) this.remember(response.url);
    return response;
  }

  private remember(url: string): void {
    const isForeign =
      new URL(url).origin !==
      new URL(this.url, (globalThis as { location?: { href: string } }).location?.href ?? url).origin;
    // The caller's own `fetch` may add credentials that are not for that origin.
    if (isForeign && this.options.fetch) return;
    const headers = new Headers(this.headers);
    if (isForeign) for (const name of CREDENTIALS) headers.delete(name);
    this.redirected = { url, headers };
  }

  private failure(cause: unknown): BrokenConnection {
    const inner = cause instanceof Error ? (cause.cause ?? cause) : cause;
    const hide = (text: string): string =>
      this.secrets
        .reduce((rest, secret) => (secret.length > 3 ? rest.replaceAll(secret, '…') : rest), text)
        .replace(/\?\S+/g, '?…')
        .replace(/\/\/[^/\s]*@/g, '//');
    const reason = hide(reasonOf(inner));
    // The cause is printed with the error, and may hold the whole address.
    const isSafe = this.secrets.length === 0 && !this.redirected;
    return new BrokenConnection(`the request failed: ${reason}`, isSafe ? { cause } : {});
  }
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Retry-After is a number of seconds, or a date. */
function askedWait({ headers }: Response): number | undefined {
  const value = headers.get('retry-after')?.trim() ?? '';
  const wait = /^\d+(\.\d+)?$/.test(value) ? 1000 * Number(value) : Date.parse(value) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

async function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  await new Promise<void>((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, milliseconds);
    signal?.addEventListener('abort', wake);
  });
  signal?.throwIfAborted();
}
