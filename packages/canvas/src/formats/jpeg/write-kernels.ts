import type { Heap, KernelSet } from '@grid/core/kernel';
import { simd } from '../../generated/jpeg-write.js';
import { COSINES, forwardDct, ZIGZAG } from './dct.js';

/** A row of blocks is coded on its own, between two restart markers. */
interface WriteKernels {
  /**
   * Up to eight rows of pixels, with samples of `size` bytes, to int16 blocks in the order of the stream. What is
   * transparent is laid over white. `tables` is from {@link packTables}, and `scratch` has 1280 bytes.
   */
  quantizeRow(
    blocks: number,
    pixels: number,
    width: number,
    rows: number,
    channels: number,
    size: number,
    tables: number,
    scratch: number,
  ): void;
  /**
   * `symbols` has 256 uint32 for each of luma's DC and AC, then chroma's. With an `out` of 0, they count the symbols. Else each
   * is a code's length · 2¹⁶ + the code, and `out` gets the number of bytes as a uint32, and then the bytes.
   */
  codeRow(out: number, blocks: number, count: number, components: number, symbols: number): void;
}

/** Float32: luma's and chroma's steps, row by row, and the cosines. Then four times each place of the zigzag, as bytes. */
export function packTables(steps: readonly Uint8Array[]): Uint8Array {
  const floats = new Float32Array(136 + 16);
  steps.forEach((table, i) => table.forEach((step, k) => (floats[64 * i + ZIGZAG[k]] = step)));
  floats.set(COSINES, 128);
  const bytes = new Uint8Array(floats.buffer);
  bytes.set(
    ZIGZAG.map((place) => 4 * place),
    4 * 136,
  );
  return bytes;
}

/** The weights of red, green and blue in Y, Cb and Cr, and what centres each on 0. */
const TO_YCC = [
  [0.299, 0.587, 0.114, -128],
  [-0.168736, -0.331264, 0.5, 0],
  [0.5, -0.418688, -0.081312, 0],
];

/** Takes a symbol's index among those of all tables, and the bits that follow it. */
type Emit = (symbol: number, bits: number, length: number) => void;

function emitSymbols(blocks: Int16Array, components: number, emit: Emit): void {
  const emitValue = (table: number, zeros: number, value: number): void => {
    const length = 32 - Math.clz32(Math.abs(value));
    emit(table | (zeros << 4) | length, value < 0 ? value + (1 << length) - 1 : value, length);
  };
  for (let at = 0; at < blocks.length; at += 64) {
    const dc = (at / 64) % components === 0 ? 0 : 512;
    const ac = dc + 256;
    emitValue(dc, 0, blocks[at] - (at < 64 * components ? 0 : blocks[at - 64 * components]));
    let zeros = 0;
    for (let k = 1; k < 64; k++, zeros++) {
      if (blocks[at + k] === 0) continue;
      for (; zeros > 15; zeros -= 16) emitValue(ac, 15, 0);
      emitValue(ac, zeros, blocks[at + k]);
      zeros = -1;
    }
    if (zeros > 0) emitValue(ac, 0, 0);
  }
}

const plain = ({ buffer, u8, u32, f32 }: Heap): WriteKernels => ({
  quantizeRow(address, pixels, width, rows, channels, size, tables) {
    const blocks = new Int16Array(buffer, address);
    const data = size === 1 ? u8.subarray(pixels) : new Uint16Array(buffer, pixels);
    const block = new Float64Array(64);
    const full = size === 2 ? 65_535 : 255;
    const next = channels < 3 ? 0 : 1;
    for (let left = 0, to = 0; left < width; left += 8) {
      for (let component = 0; component <= 2 * next; component++) {
        const [red, green, blue, offset] = TO_YCC[component];
        for (let i = 0; i < 64; i++) {
          const at = (Math.min(i >> 3, rows - 1) * width + Math.min(left + (i & 7), width - 1)) * channels;
          const value =
            (red * data[at] + green * data[at + next] + blue * data[at + 2 * next]) * (255 / full);
          const alpha = channels % 2 === 0 ? data[at + channels - 1] / full : 1;
          block[i] = alpha * value + (component === 0 ? 255 * (1 - alpha) : 0) + offset;
        }
        forwardDct(block);
        const steps = tables / 4 + 64 * Math.min(component, 1);
        for (let k = 0; k < 64; k++)
          blocks[to++] = Math.floor(block[ZIGZAG[k]] / f32[steps + ZIGZAG[k]] + 0.5);
      }
    }
  },
  codeRow(out, address, blockCount, components, symbols) {
    const blocks = new Int16Array(buffer, address, 64 * blockCount);
    const entries = u32.subarray(symbols / 4);
    if (out === 0) return emitSymbols(blocks, components, (symbol) => entries[symbol]++);
    let [to, held, count] = [out + 4, 0, 0];
    const write = (bits: number, length: number): void => {
      held = ((held & 255) << length) | bits;
      for (count += length; count >= 8; count -= 8) {
        u8[to] = held >> (count - 8);
        if (u8[to++] === 255) u8[to++] = 0;
      }
    };
    emitSymbols(blocks, components, (symbol, bits, length) => {
      write(entries[symbol] & 65_535, entries[symbol] >> 16);
      write(bits, length);
    });
    write(127, 7);
    u32[out / 4] = to - out - 4;
  },
});

export const writeKernels: KernelSet<WriteKernels> = { simd, plain };
