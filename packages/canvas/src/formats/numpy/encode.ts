import type { Grid } from '@grid/core';
import { SAMPLE_TYPE_OF, sizeOf } from '../../binary/samples.js';
import { bytesOf, concatenate, utf8 } from '../../io/bytes.js';

/** The signature, version 1.0, and the length of a header that ends on byte 128. */
const PREFACE = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59, 1, 0, 118, 0];

export function encode({ width, height, channels, dtype, data }: Grid): Uint8Array<ArrayBuffer> {
  const type = SAMPLE_TYPE_OF[dtype];
  const shape = channels === 1 ? [height, width] : [height, width, channels];
  const header = `{'descr': '${sizeOf(type) === 1 ? '|' : '<'}${type}', 'fortran_order': False, 'shape': (${shape.join(', ')}), }`;
  return concatenate([PREFACE, utf8(`${header.padEnd(117)}\n`), bytesOf(data)]);
}
