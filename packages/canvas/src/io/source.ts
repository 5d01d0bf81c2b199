import { FormatError } from '@grid/core';
import { fileSystem } from './node.js';

/** Bytes, a `Blob`, a `Response`, a URL, or a file path in Node. */
export type Source = ArrayBuffer | ArrayBufferView | Blob | Response | URL | string;

export async function readBytes(source: Source): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (typeof source === 'string' || source instanceof URL) {
    const remote = /^(https?|blob|data):/i.test(String(source)) || 'location' in globalThis;
    return readBytes(await (remote ? fetch(source) : fileSystem().readFile(source)));
  }
  if ('ok' in source && !source.ok) throw new FormatError(`the server answered with status ${source.status}`);
  return new Uint8Array('arrayBuffer' in source ? await source.arrayBuffer() : source);
}
