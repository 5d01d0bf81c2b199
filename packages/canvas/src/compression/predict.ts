import type { KernelSet } from '@grid/core/kernel';
import { filter } from '../formats/png/filters.js';
import { simd } from '../generated/predict.js';

/** What makes samples deflate better. `step` is the distance in bytes to the left neighbour, and so many zeros lie before each row. */
interface PredictKernels {
  /** Writes the number of the PNG filter that suits a row, and the filtered row. It may run 15 bytes past them. */
  filterRow(to: number, row: number, above: number, length: number, step: number): void;
  /**
   * TIFF's predictor for a row of floats, whose `count` is a multiple of 16: the differences of all highest bytes, then of
   * all next ones, and so on. `planes` is scratch for a row, and the zeros lie before it.
   */
  splitFloats(to: number, from: number, planes: number, count: number, size: number, step: number): void;
  /** Writes two uint32: the sum of the bytes, and the sum of its running values, both modulo 65521. */
  adlerSums(to: number, from: number, length: number): void;
}

export const predictKernels: KernelSet<PredictKernels> = {
  simd,
  plain: ({ u8, u32 }) => ({
    filterRow(to, row, above, length, step) {
      filter(u8.subarray(row, row + length), u8.subarray(above, above + length), step, u8.subarray(to));
    },
    splitFloats(to, from, planes, count, size, step) {
      for (let byte = size - 1, at = planes; byte >= 0; byte--)
        for (let i = 0; i < count; i++) u8[at++] = u8[from + i * size + byte];
      for (let i = 0; i < count * size; i++) u8[to + i] = u8[planes + i] - u8[planes + i - step];
    },
    adlerSums(to, from, length) {
      let [a, b] = [0, 0];
      for (const end = from + length; from < end; a %= 65_521, b %= 65_521)
        for (const stop = Math.min(end, from + 2048); from < stop; from++) b += a += u8[from];
      u32.set([a, b], to / 4);
    },
  }),
};
