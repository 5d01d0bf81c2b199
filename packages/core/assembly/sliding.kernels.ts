// The interface, and the plain twin, are in src/filters/sliding.ts. The codes are those of `Operation`.

const ADD = 1;
const MINIMUM = 5;
const MAXIMUM = 6;

// Only the low lane is used: the vector minimum takes one instruction, where the scalar one branches.
function combine(op: i32, a: v128, b: v128): v128 {
  return op == ADD ? f64x2.add(a, b) : op == MINIMUM ? f64x2.pmin(a, b) : f64x2.pmax(a, b);
}

function run(op: i32, to: usize, from: usize, end: usize, block: usize, step: usize): void {
  const last = block - step;
  for (let start: usize = 0; start < end; start += block) {
    const stop = min(start + block, end);
    let tail = f64x2.splat(op == ADD ? 0 : op == MINIMUM ? Infinity : -Infinity);
    let head = tail;
    for (let at = start + block; at > start;) {
      at -= step;
      tail = inline.always(combine(op, tail, v128.load64_zero(from + at)));
      if (at < stop) v128.store64_lane(to + at, tail, 0);
    }
    for (let at = start + step; at < stop; at += step) {
      head = inline.always(combine(op, head, v128.load64_zero(from + at + last)));
      v128.store64_lane(to + at, inline.always(combine(op, head, v128.load64_zero(to + at))), 0);
    }
  }
}

export function slide(op: i32, to: usize, from: usize, length: usize, size: usize, step: usize): void {
  const end = length << 3;
  const block = (size * step) << 3;
  if (op == ADD) inline.always(run(ADD, to, from, end, block, step << 3));
  else if (op == MINIMUM) inline.always(run(MINIMUM, to, from, end, block, step << 3));
  else inline.always(run(MAXIMUM, to, from, end, block, step << 3));
}
