import { simd } from '../generated/dtypes.js';
import { type Dtype, dtypeOf, integerRange, type NumericArray, storeValues, viewAs } from '../grid/dtype.js';
import { type Arena, withArena } from './arena.js';
import type { Heap, KernelSet } from './loader.js';

/** Values in a strip: a few strips of float64 stay in the fastest caches. */
export const STRIP = 2048;

/** A dtype is given by its size in bytes and its range, which is infinite for float32. */
interface DtypeKernels {
  widen(to: number, from: number, length: number, size: number, min: number, max: number): void;
  /** False where an integer dtype met NaN. */
  narrow(to: number, from: number, length: number, size: number, min: number, max: number): boolean | number;
}

function dtypeWith(size: number, min: number, max: number): Dtype {
  return max === Infinity ? 'float32' : (`${min < 0 ? '' : 'u'}int${8 * size}` as Dtype);
}

export const plainDtypes = ({ buffer, f64 }: Heap): DtypeKernels => ({
  widen(to, from, length, size, min, max) {
    f64.set(viewAs(dtypeWith(size, min, max), buffer, from, length), to / 8);
  },
  narrow(to, from, length, size, min, max) {
    const values = f64.subarray(from / 8, from / 8 + length);
    storeValues(viewAs(dtypeWith(size, min, max), buffer, to, length), 0, values);
    return max === Infinity || !values.includes(NaN);
  },
});

const dtypeKernels: KernelSet<DtypeKernels> = { simd, plain: plainDtypes };

/** Float64 scratch memory for a {@link Transfer}, and for kernels, which may run up to eight values past its end. */
export function allocateStrip(arena: Arena, length: number): Float64Array {
  return arena.array(Float64Array, length + 8).subarray(0, length);
}

/**
 * Moves runs of one typed array to and from float64 in the arena. Loops behind it see only float64, so
 * they stay fast however many dtypes a program uses. It takes up to `4 * capacity + 64` bytes of the arena.
 */
export class Transfer {
  readonly #f64: Float64Array;
  readonly #kernels: DtypeKernels;
  readonly #data: NumericArray;
  readonly #staging: NumericArray | undefined;
  readonly #size: number;
  readonly #range: readonly [number, number];

  constructor(arena: Arena, data: NumericArray, capacity: number) {
    const dtype = dtypeOf(data);
    this.#f64 = arena.f64;
    this.#kernels = arena.kernels(dtypeKernels);
    this.#data = data;
    this.#size = data.BYTES_PER_ELEMENT;
    this.#range = integerRange(dtype) ?? [-Infinity, Infinity];
    if (dtype !== 'float64') {
      this.#staging = viewAs(dtype, arena.buffer, arena.alloc(this.#size * (capacity + 8)), capacity);
    }
  }

  /** Copies `length` values from index `start` on to the byte address `to`. */
  read(start: number, length: number, to: number): void {
    const run = this.#data.subarray(start, start + length);
    const staging = this.#staging;
    if (!staging) return this.#f64.set(run, to / 8);
    staging.set(run);
    this.#kernels.widen(to, staging.byteOffset, length, this.#size, this.#range[0], this.#range[1]);
  }

  /** The reverse, rounding and saturating. False, with nothing written, where an integer dtype meets NaN. */
  write(start: number, length: number, from: number): boolean {
    const staging = this.#staging;
    const [min, max] = this.#range;
    if (staging && !this.#kernels.narrow(staging.byteOffset, from, length, this.#size, min, max))
      return false;
    this.#data.set(staging?.subarray(0, length) ?? this.#f64.subarray(from / 8, from / 8 + length), start);
    return true;
  }
}

/** What {@link forEachStrip} takes of an arena for this many arrays. */
export const stripBytes = (arrays: number): number => 12 * STRIP * arrays;

/** Visits arrays of one length side by side, as strips of float64, until `visit` gives true. Says if it did. */
export function forEachStrip(
  arrays: readonly NumericArray[],
  visit: (strips: readonly Float64Array[], length: number, offset: number) => unknown,
  arena?: Arena,
): boolean {
  if (!arena) return withArena(stripBytes(arrays.length), (own) => forEachStrip(arrays, visit, own));
  const count = arrays[0].length;
  const capacity = Math.min(STRIP, count);
  const transfers = arrays.map((data) => new Transfer(arena, data, capacity));
  const strips = arrays.map(() => allocateStrip(arena, capacity));
  for (let offset = 0; offset < count; offset += capacity) {
    const length = Math.min(capacity, count - offset);
    transfers.forEach((transfer, i) => transfer.read(offset, length, strips[i].byteOffset));
    if (visit(strips, length, offset) === true) return true;
  }
  return false;
}
