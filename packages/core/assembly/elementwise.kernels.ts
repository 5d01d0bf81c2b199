// The codes, and the plain twin, are in src/arithmetic/operation.ts.

const COPY = 0;
const ADD = 1;
const SUBTRACT = 2;
const MULTIPLY = 3;
const DIVIDE = 4;
const MINIMUM = 5;
const MAXIMUM = 6;
const LESS = 7;
const LESS_OR_EQUAL = 8;
const EQUAL = 9;
const NOT_EQUAL = 10;
const AND = 11;
const OR = 12;
const XOR = 13;
const ABS = 14;
const NEGATE = 15;
const FLOOR = 16;
const CEIL = 17;
const SQRT = 18;
const ROUND = 19;
const CLAMP = 20;
const LERP = 21;
const WHERE = 22;
const FILL_NAN = 23;
const RESCALE = 24;
const MIX = 25;
const BIT_AND = 26;
const BIT_OR = 27;
const BIT_XOR = 28;

function isTrue(a: v128, zero: v128): v128 {
  return f64x2.gt(f64x2.abs(a), zero);
}

function round(a: v128, scale: v128, one: v128, half: v128, whole: v128): v128 {
  const scaled = f64x2.mul(f64x2.abs(a), scale);
  const below = f64x2.floor(scaled);
  const nearest = f64x2.add(below, v128.and(one, f64x2.ge(f64x2.sub(scaled, below), half)));
  const sign = v128.xor(a, f64x2.abs(a));
  return v128.bitselect(v128.or(f64x2.div(nearest, scale), sign), a, f64x2.lt(scaled, whole));
}

/** Adding 1.5 · 2⁵² turns a whole number into two's complement, offset by the bits of that constant. */
function bitwise(op: i32, a: v128, b: v128, shift: v128): v128 {
  const p = i64x2.sub(f64x2.add(a, shift), shift);
  const q = i64x2.sub(f64x2.add(b, shift), shift);
  const bits = op == BIT_AND ? v128.and(p, q) : op == BIT_OR ? v128.or(p, q) : v128.xor(p, q);
  return f64x2.sub(i64x2.add(bits, shift), shift);
}

/** Inlined with a constant `op`, which leaves one branch of the loop's body. */
function run(op: i32, out: usize, first: usize, second: usize, third: usize, end: usize): void {
  const zero = f64x2.splat(0);
  const half = f64x2.splat(0.5);
  const one = f64x2.splat(1);
  const whole = f64x2.splat(4503599627370496);
  const shift = f64x2.splat(6755399441055744);
  for (let at: usize = 0; at < end; at += 16) {
    const a = v128.load(first + at);
    const b = (op >= ABS && op <= SQRT) || op == COPY ? a : v128.load(second + at);
    const c = (op >= CLAMP && op <= WHERE) || op == RESCALE || op == MIX ? v128.load(third + at) : a;
    let r = a;
    if (op == ADD) r = f64x2.add(a, b);
    else if (op == SUBTRACT) r = f64x2.sub(a, b);
    else if (op == MULTIPLY) r = f64x2.mul(a, b);
    else if (op == DIVIDE) r = f64x2.div(a, b);
    else if (op == MINIMUM) r = f64x2.min(a, b);
    else if (op == MAXIMUM) r = f64x2.max(a, b);
    else if (op == LESS) r = v128.and(one, f64x2.lt(a, b));
    else if (op == LESS_OR_EQUAL) r = v128.and(one, f64x2.le(a, b));
    else if (op == EQUAL) r = v128.and(one, f64x2.eq(a, b));
    else if (op == NOT_EQUAL) r = v128.and(one, f64x2.ne(a, b));
    else if (op == AND) r = v128.and(one, v128.and(isTrue(a, zero), isTrue(b, zero)));
    else if (op == OR) r = v128.and(one, v128.or(isTrue(a, zero), isTrue(b, zero)));
    else if (op == XOR) r = v128.and(one, v128.xor(isTrue(a, zero), isTrue(b, zero)));
    else if (op == ABS) r = f64x2.abs(a);
    else if (op == NEGATE) r = f64x2.neg(a);
    else if (op == FLOOR) r = f64x2.floor(a);
    else if (op == CEIL) r = f64x2.ceil(a);
    else if (op == SQRT) r = f64x2.sqrt(a);
    else if (op == ROUND) r = inline.always(round(a, b, one, half, whole));
    else if (op == CLAMP) r = f64x2.pmin(f64x2.pmax(a, b), c);
    else if (op == LERP) r = f64x2.add(f64x2.mul(a, f64x2.sub(one, c)), f64x2.mul(b, c));
    else if (op == WHERE) r = v128.bitselect(b, c, isTrue(a, zero));
    else if (op == FILL_NAN) r = v128.bitselect(a, b, f64x2.eq(a, a));
    else if (op == RESCALE) r = f64x2.div(f64x2.sub(a, b), c);
    else if (op == MIX) r = f64x2.add(f64x2.mul(b, f64x2.sub(one, a)), f64x2.mul(c, a));
    else if (op >= BIT_AND) r = inline.always(bitwise(op, a, b, shift));
    v128.store(out + at, r);
  }
}

export function evaluate(op: i32, out: usize, a: usize, b: usize, c: usize, length: usize): void {
  const end = length << 3;
  if (op == COPY) inline.always(run(COPY, out, a, b, c, end));
  else if (op == ADD) inline.always(run(ADD, out, a, b, c, end));
  else if (op == SUBTRACT) inline.always(run(SUBTRACT, out, a, b, c, end));
  else if (op == MULTIPLY) inline.always(run(MULTIPLY, out, a, b, c, end));
  else if (op == DIVIDE) inline.always(run(DIVIDE, out, a, b, c, end));
  else if (op == MINIMUM) inline.always(run(MINIMUM, out, a, b, c, end));
  else if (op == MAXIMUM) inline.always(run(MAXIMUM, out, a, b, c, end));
  else if (op == LESS) inline.always(run(LESS, out, a, b, c, end));
  else if (op == LESS_OR_EQUAL) inline.always(run(LESS_OR_EQUAL, out, a, b, c, end));
  else if (op == EQUAL) inline.always(run(EQUAL, out, a, b, c, end));
  else if (op == NOT_EQUAL) inline.always(run(NOT_EQUAL, out, a, b, c, end));
  else if (op == AND) inline.always(run(AND, out, a, b, c, end));
  else if (op == OR) inline.always(run(OR, out, a, b, c, end));
  else if (op == XOR) inline.always(run(XOR, out, a, b, c, end));
  else if (op == ABS) inline.always(run(ABS, out, a, b, c, end));
  else if (op == NEGATE) inline.always(run(NEGATE, out, a, b, c, end));
  else if (op == FLOOR) inline.always(run(FLOOR, out, a, b, c, end));
  else if (op == CEIL) inline.always(run(CEIL, out, a, b, c, end));
  else if (op == SQRT) inline.always(run(SQRT, out, a, b, c, end));
  else if (op == ROUND) inline.always(run(ROUND, out, a, b, c, end));
  else if (op == CLAMP) inline.always(run(CLAMP, out, a, b, c, end));
  else if (op == LERP) inline.always(run(LERP, out, a, b, c, end));
  else if (op == WHERE) inline.always(run(WHERE, out, a, b, c, end));
  else if (op == FILL_NAN) inline.always(run(FILL_NAN, out, a, b, c, end));
  else if (op == RESCALE) inline.always(run(RESCALE, out, a, b, c, end));
  else if (op == MIX) inline.always(run(MIX, out, a, b, c, end));
  else if (op == BIT_AND) inline.always(run(BIT_AND, out, a, b, c, end));
  else if (op == BIT_OR) inline.always(run(BIT_OR, out, a, b, c, end));
  else if (op == BIT_XOR) inline.always(run(BIT_XOR, out, a, b, c, end));
}
