import type { KernelSet } from '@grid/core/kernel';
import { simd } from '../generated/fft.js';

/**
 * Pointers and steps are in bytes. Working buffers hold complex numbers as (re, im), with the same term of
 * `batch` independent sequences side by side. `twiddles` is a table of exp(−2πi·k / N).
 */
export interface FftKernels {
  /** Interleaves n terms, which lie `step` apart in the planes `re` and `im`. */
  gather(n: number, batch: number, re: number, im: number, step: number, to: number): void;
  /** The reverse of `gather`, times `scale`. */
  scatter(n: number, batch: number, re: number, im: number, step: number, from: number, scale: number): void;
  /** Multiplies term k, `step` after the one before it, by `factors[k]`. */
  modulate(n: number, batch: number, from: number, step: number, factors: number, to: number): void;
  /** Terms 0 to `half` of a real sequence's transform, from that of its pairs taken as complex numbers. */
  untangle(half: number, from: number, twiddles: number, re: number, im: number): void;
  /**
   * One pass of Stockham's transform, from x to y, on `s` interleaved sequences of radix·m terms, for which
   * the twiddles lie `turn` entries apart. The radix is 4, odd, or 2 with m = 1.
   */
  pass(radix: number, m: number, s: number, x: number, y: number, twiddles: number, turn: number): void;
}

export const fftKernels: KernelSet<FftKernels> = {
  simd,
  plain({ f64: h }) {
    /** h[to] = (re + i·im)·h[w] */
    function storeProduct(to: number, re: number, im: number, w: number): void {
      h[to] = re * h[w] - im * h[w + 1];
      h[to + 1] = re * h[w + 1] + im * h[w];
    }
    return {
      gather(n, batch, re, im, step, to) {
        for (to /= 8; n > 0; n--, re += step, im += step) {
          for (let b = 0; b < batch; b++) {
            h[to++] = h[re / 8 + b];
            h[to++] = h[im / 8 + b];
          }
        }
      },
      scatter(n, batch, re, im, step, from, scale) {
        for (from /= 8; n > 0; n--, re += step, im += step) {
          for (let b = 0; b < batch; b++) {
            h[re / 8 + b] = scale * h[from++];
            h[im / 8 + b] = scale * h[from++];
          }
        }
      },
      modulate(n, batch, from, step, factors, to) {
        for (to /= 8; n > 0; n--, from += step, factors += 16) {
          for (let z = from / 8; z < from / 8 + 2 * batch; z += 2, to += 2)
            storeProduct(to, h[z], h[z + 1], factors / 8);
        }
      },
      untangle(half, from, twiddles, re, im) {
        for (let k = 0; k <= half; k++) {
          const z = from / 8 + 2 * (k % half),
            mirror = from / 8 + 2 * ((half - k) % half),
            w = twiddles / 8 + 2 * k;
          const oddRe = h[z + 1] + h[mirror + 1],
            oddIm = h[mirror] - h[z];
          h[re / 8 + k] = (h[z] + h[mirror] + (oddRe * h[w] - oddIm * h[w + 1])) / 2;
          h[im / 8 + k] = (h[z + 1] - h[mirror + 1] + (oddRe * h[w + 1] + oddIm * h[w])) / 2;
        }
      },
      pass(radix, m, s, x, y, twiddles, turn) {
        const table = twiddles / 8;
        for (let p = 0; p < m; p++) {
          for (let j = 0; j < radix; j++) {
            for (let q = 0; q < s; q++) {
              let re = 0,
                im = 0;
              for (let k = 0; k < radix; k++) {
                const z = x / 8 + 2 * (q + s * (p + k * m)),
                  w = table + 2 * ((j * k) % radix) * m * turn;
                re += h[z] * h[w] - h[z + 1] * h[w + 1];
                im += h[z] * h[w + 1] + h[z + 1] * h[w];
              }
              storeProduct(y / 8 + 2 * (q + s * (radix * p + j)), re, im, table + 2 * j * p * turn);
            }
          }
        }
      },
    };
  },
};
