import { ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { blobSource, type ByteSource, memorySource } from './byte-source.js';
import { bytesOf } from './bytes.js';
import { fileSource } from './file-source.js';
import { diskNeighbors, type Folder, type OpenSource, openInFolder } from './folder.js';
import type { RemoteOptions } from './http-client.js';
import { httpSource } from './http-source.js';
import { inNode } from './node.js';
import { responseSource } from './response-source.js';

/** Bytes, a `Blob` or `File`, a `Response`, a URL, a file path in Node, or a list of a raster's `File`s. */
export type Source = ArrayBufferLike | ArrayBufferView | Blob | Response | URL | string | ArrayLike<File>;

/** `inParts` says that little of the file may be needed, which makes range requests worth their round trips. */
export async function openSource(
  source: Source,
  inParts: boolean,
  options: RemoteOptions & { readonly entry?: string },
): Promise<OpenSource> {
  const { signal } = options;
  if (ArrayBuffer.isView(source)) return { bytes: memorySource(bytesOf(source)) };
  if (typeof source === 'string' || source instanceof URL) {
    const address = String(source);
    if (inNode() && !/^(https?|blob|data):/i.test(address)) {
      const path = /^file:/i.test(address)
        ? process.getBuiltinModule('node:url').fileURLToPath(address)
        : address;
      return { bytes: await fileSource(path, signal), name: path, path, beside: diskNeighbors(path) };
    }
    const bytes = await httpSource(address, inParts && !/^data:/i.test(address), options);
    return { bytes, name: nameInUrl(address) };
  }
  // By their members: `instanceof` fails on objects from another frame.
  if (typeof source === 'object' && source !== null) {
    if ('byteLength' in source) return { bytes: memorySource(new Uint8Array(source)) };
    if ('ok' in source) return { bytes: responseSource(source, signal), name: nameInUrl(source.url) };
    if ('arrayBuffer' in source) return { bytes: blobSource(source), name: (source as Partial<File>).name };
    if (source.length > 0 && Array.from(source).every((file) => typeof file?.name === 'string'))
      return openInFolder(folderOf(Array.from(source)), options.entry, 'list');
  }
  throw new ValidationError(
    `the source must be bytes, a Blob, a Response, a URL, a path or a list of Files, not ${describeValue(source)}`,
  );
}

function folderOf(files: File[]): Folder {
  const open = (file: File) => (): Promise<ByteSource> => Promise.resolve(blobSource(file));
  return new Map(
    files.map((file) => [
      (file as { webkitRelativePath?: string }).webkitRelativePath || file.name,
      open(file),
    ]),
  );
}

const nameInUrl = (url: string): string | undefined =>
  /^data:/i.test(url) ? undefined : url.split(/[?#]/)[0];
