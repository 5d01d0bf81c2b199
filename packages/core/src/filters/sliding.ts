import { bindOperations } from '../arithmetic/kernels.js';
import { Operation } from '../arithmetic/operation.js';
import type { Pass } from './separable.js';

export type Associative = (typeof Operation)['add' | 'minimum' | 'maximum'];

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
    across(rows, from) {
      const { arena, length, channels } = rows;
      const tails = rows.allocate(size) >>> 3;
      return (to) => {
        for (let c = 0; c < channels; c++) {
          slideAcross(
            arena.f64,
            operation,
            (from >>> 3) + c,
            tails + c,
            (to >>> 3) + c,
            length,
            size,
            channels,
          );
        }
      };
    },
  };
}

function combine(operation: Associative, a: number, b: number): number {
  return operation === Operation.add
    ? a + b
    : operation === Operation.minimum
      ? Math.min(a, b)
      : Math.max(a, b);
}

/** One channel of one row. `from`, `tails` and `to` are indices of `heap`. */
function slideAcross(
  heap: Float64Array,
  operation: Associative,
  from: number,
  tails: number,
  to: number,
  length: number,
  size: number,
  step: number,
): void {
  const last = (size - 1) * step;
  for (let start = 0; start < length; start += size * step) {
    let tail = heap[from + start + last];
    heap[tails + last] = tail;
    for (let i = last - step; i >= 0; i -= step)
      heap[tails + i] = tail = combine(operation, tail, heap[from + start + i]);
    heap[to + start] = tail;
    let head = operation === Operation.add ? 0 : operation === Operation.minimum ? Infinity : -Infinity;
    for (let i = step, end = Math.min(last + step, length - start); i < end; i += step) {
      head = combine(operation, head, heap[from + start + last + i]);
      heap[to + start + i] = combine(operation, heap[tails + i], head);
    }
  }
}
