import { type KernelSet, withArena } from '@grid/core/kernel';
import { simd } from '../../generated/jpeg-read.js';
import { COSINES, inverseDct } from './dct.js';

interface ReadKernels {
  /** A row of `count` int16 blocks to eight rows of samples. `cosines` are float32, and `scratch` has 512 bytes. */
  inverseRow(
    plane: number,
    blocks: number,
    count: number,
    quantizers: number,
    cosines: number,
    scratch: number,
  ): void;
  /** JFIF's conversion. It may run 16 bytes past the row. */
  fromYcc(rgb: number, luma: number, blue: number, red: number, width: number): void;
}

const readKernels: KernelSet<ReadKernels> = {
  simd,
  plain: ({ buffer, u8 }) => ({
    inverseRow(plane, blocks, count, quantizers) {
      const [samples, coefficients] = [new Uint8ClampedArray(buffer, plane), new Int16Array(buffer, blocks)];
      const steps = new Uint16Array(buffer, quantizers, 64);
      for (let x = 0; x < count; x++) inverseDct(coefficients, 64 * x, steps, samples, 8 * x, 8 * count);
    },
    fromYcc(rgb, luma, blue, red, width) {
      const target = new Uint8ClampedArray(buffer, rgb);
      // The factors are times 2^16.
      for (let x = 0, to = 0; x < width; x++) {
        const y = (u8[luma + x] << 16) + 32_768;
        const cb = u8[blue + x] - 128;
        const cr = u8[red + x] - 128;
        target[to++] = (y + 91_881 * cr) >> 16;
        target[to++] = (y - 22_554 * cb - 46_802 * cr) >> 16;
        target[to++] = (y + 116_130 * cb) >> 16;
      }
    },
  }),
};

/** Turns a row of blocks into eight rows of samples, from `plane[start]` on. They may overwrite the blocks. */
export function transformRow(
  coefficients: Int16Array,
  quantizers: Uint16Array,
  plane: Uint8ClampedArray,
  start: number,
): void {
  const { length } = coefficients;
  withArena(3 * length + 1024, (arena) => {
    const [blocks, steps] = [arena.array(Int16Array, length), arena.array(Uint16Array, 64)];
    const [cosines, samples] = [arena.array(Float32Array, 8), arena.array(Uint8ClampedArray, length)];
    blocks.set(coefficients);
    steps.set(quantizers);
    cosines.set(COSINES);
    arena
      .kernels(readKernels)
      .inverseRow(
        samples.byteOffset,
        blocks.byteOffset,
        length / 64,
        steps.byteOffset,
        cosines.byteOffset,
        arena.alloc(512),
      );
    plane.set(samples, start);
  });
}

/** Rows of Y, Cb and Cr to one of RGB. */
export function fromYcc(rows: Uint8ClampedArray[], target: Uint8ClampedArray): void {
  const width = target.length / 3;
  withArena(6 * width, (arena) => {
    const [luma, blue, red] = rows.slice(0, 3).map((row) => {
      const copy = arena.array(Uint8ClampedArray, width);
      copy.set(row);
      return copy.byteOffset;
    });
    const rgb = arena.array(Uint8ClampedArray, target.length + 16);
    arena.kernels(readKernels).fromYcc(rgb.byteOffset, luma, blue, red, width);
    target.set(rgb.subarray(0, target.length));
  });
}
