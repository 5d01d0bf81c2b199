import type { NumericArray } from '@grid/core';
import { type Arena, withArena } from '@grid/core/kernel';
import type { ComplexParts } from '../kernels/scalar/complex.js';
import { fftKernels } from './kernels.js';
import { loadTable, planBytes, planTransform } from './plan.js';
import { twiddlesOf } from './twiddles.js';

/** A row-major complex table in the arena, as the byte addresses of its two parts. */
export interface Planes {
  readonly arena: Arena;
  readonly rows: number;
  readonly cols: number;
  readonly re: number;
  readonly im: number;
}

/** Columns are transformed this many at a time: one cache line of each row. */
const COLUMN_BATCH = 8;

/** `length` is that of the rows' transform, which for a real one is more than `cols`. */
export function withPlanes<T>(rows: number, cols: number, length: number, job: (planes: Planes) => T): T {
  const plans = planBytes(length || 1, 1) + 16 * length + planBytes(rows || 1, Math.min(cols, COLUMN_BATCH));
  return withArena(16 * rows * cols + plans, (arena) =>
    job({ arena, rows, cols, re: arena.alloc(8 * rows * cols), im: arena.alloc(8 * rows * cols) }),
  );
}

export function fillPlanes({ arena, re, im }: Planes, real: NumericArray, imaginary?: NumericArray): void {
  arena.f64.set(real, re / 8);
  if (imaginary) arena.f64.set(imaginary, im / 8);
  else arena.f64.fill(0, im / 8, im / 8 + real.length);
}

export function readPlanes(
  { arena, rows, cols, re, im }: Planes,
  out?: ComplexParts<Float64Array>,
): ComplexParts<Float64Array> {
  const count = rows * cols;
  if (out === undefined)
    return { re: arena.f64.slice(re / 8, re / 8 + count), im: arena.f64.slice(im / 8, im / 8 + count) };
  out.re.set(new Float64Array(arena.buffer, re, count));
  out.im.set(new Float64Array(arena.buffer, im, count));
  return out;
}

/** Transforms each row, or each column, in place. The inverse is the forward transform with the parts swapped. */
export function transformLines(planes: Planes, per: 'row' | 'column', inverse: boolean): void {
  const { arena, rows, cols } = planes;
  const re = inverse ? planes.im : planes.re,
    im = inverse ? planes.re : planes.im;
  const ofRows = per === 'row',
    n = ofRows ? cols : rows,
    lines = ofRows ? rows : cols;
  if (n <= 1) return;
  const most = ofRows ? 1 : Math.min(cols, COLUMN_BATCH),
    step = ofRows ? 8 : 8 * cols;
  arena.scope(() => {
    const kernels = arena.kernels(fftKernels),
      plan = planTransform(arena, n, most);
    for (let line = 0; line < lines; line += most) {
      const batch = Math.min(most, lines - line),
        offset = 8 * line * (ofRows ? cols : 1);
      kernels.gather(n, batch, re + offset, im + offset, step, plan.input);
      kernels.scatter(n, batch, re + offset, im + offset, step, plan.run(batch), inverse ? 1 / n : 1);
    }
  });
}

/** Fills the planes with the first half of the transform of each real row of `length` terms. */
export function transformRealRows(
  { arena, rows, cols, re, im }: Planes,
  data: NumericArray,
  length: number,
): void {
  const kernels = arena.kernels(fftKernels),
    { f64 } = arena;
  // An even row is already a complex one of half the length.
  const isEven = length % 2 === 0;
  arena.scope(() => {
    const plan = planTransform(arena, isEven ? length / 2 : length, 1),
      input = plan.input / 8;
    const twiddles = isEven ? loadTable(arena, twiddlesOf(length).subarray(0, 2 * cols)) : 0;
    for (let row = 0, offset = 0; row < rows; row++, offset += 8 * cols) {
      if (isEven) {
        f64.set(rows === 1 ? data : data.subarray(row * length, (row + 1) * length), input);
        kernels.untangle(length / 2, plan.run(1), twiddles, re + offset, im + offset);
      } else {
        f64.fill(0, input, input + 2 * length);
        for (let k = 0; k < length; k++) f64[input + 2 * k] = data[row * length + k];
        kernels.scatter(cols, 1, re + offset, im + offset, 8, plan.run(1), 1);
      }
    }
  });
}

/** The real rows of `length` terms whose transforms begin as the planes' rows do. */
export function invertRealRows({ arena, rows, cols, re, im }: Planes, length: number): Float64Array {
  const result = new Float64Array(rows * length),
    { f64 } = arena;
  arena.scope(() => {
    const plan = planTransform(arena, length, 1),
      input = plan.input / 8;
    for (let row = 0; row < rows; row++) {
      // The forward transform of the conjugate has the same real part as the inverse.
      for (let k = 0; k < length; k++) {
        const from = row * cols + (k < cols ? k : length - k);
        f64[input + 2 * k] = f64[re / 8 + from];
        f64[input + 2 * k + 1] = k < cols ? -f64[im / 8 + from] : f64[im / 8 + from];
      }
      const output = plan.run(1) / 8;
      for (let k = 0; k < length; k++) result[row * length + k] = f64[output + 2 * k] / length;
    }
  });
  return result;
}
