import { bindOperations } from '../arithmetic/kernels.js';
import { Operation } from '../arithmetic/operation.js';
import { simd } from '../generated/sliding.js';
import type { KernelSet } from '../kernel/loader.js';
import type { Pass } from './separable.js';

export type Associative = (typeof Operation)['add' | 'minimum' | 'maximum'];

interface SlidingKernels {
  /** Windows of `size` values that lie `step` apart, for one channel of a row of `length` values without NaN. */
  slide(operation: Associative, to: number, from: number, length: number, size: number, step: number): void;
}

function combine(operation: Associative, a: number, b: number): number {
  return operation === Operation.add
    ? a + b
    : operation === Operation.minimum
      ? Math.min(a, b)
      : Math.max(a, b);
}

const slidingKernels: KernelSet<SlidingKernels> = {
  simd,
  plain: ({ f64 }) => ({
    slide(operation, to, from, length, size, step) {
      const [target, source, last] = [to >>> 3, from >>> 3, (size - 1) * step];
      for (let start = 0; start < length; start += size * step) {
        const stop = Math.min(start + size * step, length);
        let tail = operation === Operation.add ? 0 : operation === Operation.minimum ? Infinity : -Infinity;
        let head = tail;
        for (let i = start + last; i >= start; i -= step) {
          tail = combine(operation, tail, f64[source + i]);
          if (i < stop) f64[target + i] = tail;
        }
        for (let i = start + step; i < stop; i += step) {
          head = combine(operation, head, f64[source + i + last]);
          f64[target + i] = combine(operation, head, f64[target + i]);
        }
      }
    },
  }),
};

/**
 * The sum, minimum or maximum of each window, at three operations a value whatever the radius (van Herk, Gil
 * and Werman). Cut into blocks as long as the window, each window is the tail of one block and the head of the
 * next. Nothing is subtracted, so unlike in a running sum, a huge value leaves no trace once it has passed.
 */
export function slidingPass(operation: Associative, radius: number): Pass {
  const size = 2 * radius + 1;
  return {
    before: radius,
    after: radius,
    gain: operation === Operation.add ? size : 1,
    down(rows) {
      const { length } = rows;
      const apply = bindOperations(rows.arena);
      // Holds the rows read of this block, and after them the tails of the block before.
      const block = Array.from({ length: size }, () => rows.allocate());
      const head = rows.allocate();
      let read = 0;
      const admit = (): number => {
        const i = read % size;
        rows.read(read++ - radius, block[i]);
        apply(i === 0 ? Operation.copy : operation, length, head, block[i], head);
        if (i === size - 1)
          for (let j = size - 2; j > 0; j--) apply(operation, length, block[j], block[j], block[j + 1]);
        return read % size;
      };
      while (read < size - 1) admit();
      return (to) => {
        const tail = admit();
        apply(tail === 0 ? Operation.copy : operation, length, to, head, block[tail]);
      };
    },
    across({ arena, length, channels }, from) {
      const kernels = arena.kernels(slidingKernels);
      return (to) => {
        for (let c = 0; c < channels; c++)
          kernels.slide(operation, to + 8 * c, from + 8 * c, length, size, channels);
      };
    },
  };
}
