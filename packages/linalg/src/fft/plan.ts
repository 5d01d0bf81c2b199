import type { Arena } from '@grid/core/kernel';
import { fftKernels } from './kernels.js';
import { chirpOf, keptTable, twiddlesOf } from './twiddles.js';

/** A pass costs about its radix for each term. Past this prime, two transforms of twice the length are cheaper. */
const LARGEST_RADIX = 61;

/** A forward transform of one length, set up in an arena. */
export interface Plan {
  /** Where the terms go in. */
  readonly input: number;
  /** As large as `input`. A run may use it, and its result is in one of the two. */
  readonly spare: number;
  /** Transforms `batch` interleaved sequences, and gives where the result is. */
  run(batch: number): number;
}

/** The passes for a length; nothing where it has a large prime factor. */
function radicesOf(n: number): number[] | undefined {
  const radices: number[] = [];
  for (; n % 4 === 0; n /= 4) radices.push(4);
  for (let radix = 3; radix <= LARGEST_RADIX && n > 2; radix += 2)
    for (; n % radix === 0; n /= radix) radices.push(radix);
  if (n === 2) radices.push(2);
  return n <= 2 ? radices : undefined;
}

/** The least length from n up that is a power of two times 1, 3, 5 or 9, and so is quick. */
export function quickLength(n: number): number {
  return Math.min(...[1, 3, 5, 9].map((odd) => odd * 2 ** Math.max(0, Math.ceil(Math.log2(n / odd)))));
}

/** Enough for any plan of this length and batch. */
export function planBytes(n: number, batch: number): number {
  return 16 * (radicesOf(n) ? n : quickLength(2 * n)) * (2 * batch + 3);
}

export function loadTable(arena: Arena, table: Float64Array): number {
  const address = arena.alloc(table.byteLength);
  arena.f64.set(table, address / 8);
  return address;
}

/** For a length n ≥ 1, and batches of up to `most`. */
export function planTransform(arena: Arena, n: number, most: number): Plan {
  const radices = radicesOf(n);
  if (radices === undefined) return planBluestein(arena, n, most);
  const kernels = arena.kernels(fftKernels),
    twiddles = loadTable(arena, twiddlesOf(n));
  const input = arena.alloc(16 * n * most),
    spare = arena.alloc(16 * n * most);
  return {
    input,
    spare,
    run(batch) {
      let from = input,
        done = 1;
      for (const radix of radices) {
        const to = from === input ? spare : input;
        kernels.pass(radix, n / done / radix, done * batch, from, to, twiddles, done);
        from = to;
        done *= radix;
      }
      return from;
    },
  };
}

/** Bluestein: as j·k = (j² + k² − (k − j)²) / 2, the transform is a convolution with a chirp, at any quick length. */
function planBluestein(arena: Arena, n: number, most: number): Plan {
  const m = quickLength(2 * n),
    kernels = arena.kernels(fftKernels),
    { f64 } = arena;
  const inner = planTransform(arena, m, most),
    { input } = inner,
    chirp = chirpOf(n);
  const filter = keptTable(`filter ${n}`, () => {
    // A second forward transform inverts the first but reverses it. Delaying by one puts term k at m − 1 − k.
    f64.fill(0, input / 8, input / 8 + 2 * m);
    for (let k = 1 - n; k < n; k++) {
      const at = input / 8 + 2 * ((k + 1 + m) % m);
      f64[at] = chirp[2 * Math.abs(k)] / m;
      f64[at + 1] = -chirp[2 * Math.abs(k) + 1] / m;
    }
    const spectrum = inner.run(1) / 8;
    return f64.slice(spectrum, spectrum + 2 * m);
  });
  const chirpAddress = loadTable(arena, chirp),
    filterAddress = loadTable(arena, filter);
  return {
    input,
    spare: inner.spare,
    run(batch) {
      const step = 16 * batch;
      kernels.modulate(n, batch, input, step, chirpAddress, input);
      arena.u8.fill(0, input + n * step, input + m * step);
      kernels.modulate(m, batch, inner.run(batch), step, filterAddress, input);
      // The last n terms are read and the first n written, which never meet.
      kernels.modulate(n, batch, inner.run(batch) + (m - 1) * step, -step, chirpAddress, input);
      return input;
    },
  };
}
