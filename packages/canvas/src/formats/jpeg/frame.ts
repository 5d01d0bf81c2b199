import { FormatError, type Size } from '@grid/core';
import { viewOf } from '../../io/bytes.js';

export interface Component extends Size {
  readonly id: number;
  /** Its blocks across and down in one minimum coded unit. */
  readonly h: number;
  readonly v: number;
  readonly quantizerIndex: number;
  /** Blocks in a row, with the padding to whole units. */
  readonly blocksAcross: number;
  /** The samples. In a progressive file they take over the memory of the coefficients. */
  readonly plane: Uint8ClampedArray;
  /** Of the whole picture in a progressive file, and else of one row of units. */
  readonly coefficients: Int16Array;
  /** For each coefficient, the lowest bit that has arrived, or −1. */
  readonly precision: Int8Array;
  quantizers?: Uint16Array;
}

export interface Frame extends Size {
  readonly isProgressive: boolean;
  readonly maxH: number;
  readonly maxV: number;
  readonly unitsAcross: number;
  readonly unitsDown: number;
  readonly components: readonly Component[];
}

export function readFrame(marker: number, body: Uint8Array, admit: (size: Size) => void): Frame {
  if (marker > 0xc2) {
    const kind = marker > 0xc8 ? 'arithmetic' : marker === 0xc3 ? 'lossless' : 'hierarchical';
    throw new FormatError(`${kind} coding is not supported`);
  }
  const count = body[5];
  if (!(count >= 1 && count <= 4 && body.length >= 6 + 3 * count))
    throw new FormatError('the frame header is damaged');
  if (body[0] !== 8) throw new FormatError(`samples of ${body[0]} bits are not supported`);
  const height = viewOf(body).getUint16(1);
  const width = viewOf(body).getUint16(3);
  admit({ width, height });

  const declared = Array.from({ length: count }, (_, i) => {
    const [id, sampling, quantizerIndex] = body.subarray(6 + 3 * i);
    const [h, v] = [sampling >> 4, sampling & 15];
    if (h < 1 || h > 4 || v < 1 || v > 4) throw new FormatError(`the sampling of ${h}×${v} does not exist`);
    return { id, h, v, quantizerIndex };
  });
  const isProgressive = marker === 0xc2;
  const maxH = Math.max(...declared.map(({ h }) => h));
  const maxV = Math.max(...declared.map(({ v }) => v));
  const unitsAcross = Math.ceil(width / (8 * maxH));
  const unitsDown = Math.ceil(height / (8 * maxV));
  const components = declared.map(({ id, h, v, quantizerIndex }): Component => {
    const samples = 64 * unitsAcross * h * unitsDown * v;
    const coefficients = new Int16Array(isProgressive ? samples : samples / unitsDown);
    return {
      id,
      h,
      v,
      quantizerIndex,
      width: Math.ceil((width * h) / maxH),
      height: Math.ceil((height * v) / maxV),
      blocksAcross: unitsAcross * h,
      coefficients,
      plane: isProgressive
        ? new Uint8ClampedArray(coefficients.buffer, 0, samples)
        : new Uint8ClampedArray(samples),
      precision: new Int8Array(64).fill(-1),
      quantizers: undefined,
    };
  });
  return { width, height, isProgressive, maxH, maxV, unitsAcross, unitsDown, components };
}
