import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { blobSource, type ByteSource, memorySource } from './byte-source.js';
import { bytesOf } from './bytes.js';
import { fileSource } from './file-source.js';
import { download, rangeSource } from './http-source.js';
import { inNode } from './node.js';
import { responseSource } from './response-source.js';

/** Bytes, a `Blob` or `File`, a `Response`, a URL, or a file path in Node. */
export type Source = ArrayBufferLike | ArrayBufferView | Blob | Response | URL | string;

export interface OpenSource {
  readonly bytes: ByteSource;
  readonly name?: string;
  /** For a file on disk, which may have companions. */
  readonly path?: string | URL;
}

/** `inParts` says that little of the file may be needed, which makes range requests worth their round trips. */
export async function openSource(
  source: Source,
  inParts: boolean,
  signal?: AbortSignal,
): Promise<OpenSource> {
  if (ArrayBuffer.isView(source)) return { bytes: memorySource(bytesOf(source)) };
  if (typeof source === 'string' || source instanceof URL) {
    const address = String(source);
    if (inNode() && !/^(https?|blob|data):/i.test(address)) {
      const path = /^file:/i.test(address) ? new URL(address) : address;
      return { bytes: await fileSource(path, signal), name: address, path };
    }
    const open = inParts && !/^data:/i.test(address) ? rangeSource : download;
    return { bytes: await open(source, signal), name: nameInUrl(address) };
  }
  // By their members: `instanceof` fails on objects from another frame.
  if (typeof source === 'object' && source !== null) {
    if ('byteLength' in source) return { bytes: memorySource(new Uint8Array(source)) };
    if ('ok' in source) return { bytes: responseSource(source, signal), name: nameInUrl(source.url) };
    if ('arrayBuffer' in source) return { bytes: blobSource(source), name: (source as Partial<File>).name };
  }
  throw new ValidationError(
    `the source must be bytes, a Blob, a Response, a URL or a path, not ${describeValue(source)}`,
  );
}

const nameInUrl = (url: string): string | undefined =>
  /^data:/i.test(url) ? undefined : url.split(/[?#]/)[0];
