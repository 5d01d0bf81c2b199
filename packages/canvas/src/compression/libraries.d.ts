// The little that is used of the libraries that bring no types of their own.
declare module 'pako' {
  export class Inflate {
    constructor(options: { raw: boolean; windowBits: number });
    err: number;
    msg: string;
    ended: boolean;
    onData: (chunk: Uint8Array) => void;
    push(bytes: Uint8Array): boolean;
  }
  export class Deflate {
    constructor(options: { level: number });
    onData: (chunk: Uint8Array) => void;
    push(bytes: Uint8Array, flush: number): boolean;
  }
}

declare module 'lerc' {
  import type { NumericArray } from '@grid/core';
  const lerc: {
    decode(
      blob: ArrayBuffer,
      options: { returnPixelInterleavedDims: boolean },
    ): { pixels: NumericArray[]; mask?: Uint8Array | null };
  };
  export default lerc;
}
