/** What the element-wise kernel computes from a, b and c. assembly/elementwise.kernels.ts has the same codes. */
export const Operation = {
  copy: 0,
  add: 1,
  subtract: 2,
  multiply: 3,
  divide: 4,
  minimum: 5,
  maximum: 6,
  less: 7,
  lessOrEqual: 8,
  equal: 9,
  notEqual: 10,
  and: 11,
  or: 12,
  xor: 13,
  abs: 14,
  negate: 15,
  floor: 16,
  ceil: 17,
  sqrt: 18,
  round: 19,
  clamp: 20,
  lerp: 21,
  where: 22,
  fillNaN: 23,
  rescale: 24,
  mix: 25,
  bitAnd: 26,
  bitOr: 27,
  bitXor: 28,
  // WebAssembly has no instruction for the rest.
  modulo: 29,
  power: 30,
  shiftLeft: 31,
  shiftRight: 32,
  roundTens: 33,
} as const;

export type Operation = (typeof Operation)[keyof typeof Operation];

const WORD = 2 ** 32;

/** Halves go away from zero. */
function roundScaled(value: number, scale: number): number {
  const scaled = Math.abs(value) * scale;
  return scaled < 2 ** 52 ? (Math.sign(value) * Math.round(scaled)) / scale : value;
}

/** The result has the divisor's sign, so that it wraps positions and angles. */
function modulo(a: number, b: number): number {
  const rest = a % b;
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
}

/** The low 32 bits of a two's complement result, as a number with the given sign. */
const signed = (bits: number, negative: boolean): number => (bits >>> 0) - (negative ? WORD : 0);

/** One value. It defines each operation, and serves the plain twin and tiny grids. */
export function evaluate(operation: Operation, a: number, b: number, c: number): number {
  switch (operation) {
    case Operation.copy:
      return a;
    case Operation.add:
      return a + b;
    case Operation.subtract:
      return a - b;
    case Operation.multiply:
      return a * b;
    case Operation.divide:
      return a / b;
    case Operation.minimum:
      return Math.min(a, b);
    case Operation.maximum:
      return Math.max(a, b);
    case Operation.less:
      return +(a < b);
    case Operation.lessOrEqual:
      return +(a <= b);
    case Operation.equal:
      return +(a === b);
    case Operation.notEqual:
      return +(a !== b);
    case Operation.and:
      return a && b ? 1 : 0;
    case Operation.or:
      return a || b ? 1 : 0;
    case Operation.xor:
      return +(!a !== !b);
    case Operation.abs:
      return Math.abs(a);
    case Operation.negate:
      return -a;
    case Operation.floor:
      return Math.floor(a);
    case Operation.ceil:
      return Math.ceil(a);
    case Operation.sqrt:
      return Math.sqrt(a);
    case Operation.round:
      return roundScaled(a, b);
    case Operation.clamp:
      return a < b ? (c < b ? c : b) : c < a ? c : a;
    case Operation.lerp:
      return a * (1 - c) + b * c;
    case Operation.where:
      return a ? b : c;
    case Operation.fillNaN:
      return Number.isNaN(a) ? b : a;
    case Operation.rescale:
      return (a - b) / c;
    case Operation.mix:
      return b * (1 - a) + c * a;
    case Operation.bitAnd:
      return signed(a & b, a < 0 && b < 0);
    case Operation.bitOr:
      return signed(a | b, a < 0 || b < 0);
    case Operation.bitXor:
      return signed(a ^ b, a < 0 !== b < 0);
    case Operation.modulo:
      return modulo(a, b);
    case Operation.power:
      return a ** b;
    case Operation.shiftLeft:
      return a * 2 ** b;
    case Operation.shiftRight:
      return Math.floor(a / 2 ** b);
    case Operation.roundTens:
      return roundScaled(a / b, 1) * b;
  }
}

/** `evaluate` over `length` values of `heap`. The other arguments are indices. */
export function evaluateRun(
  heap: Float64Array,
  operation: Operation,
  out: number,
  a: number,
  b: number,
  c: number,
  length: number,
): void {
  // `evaluate` is too long to be inlined, so the most used operations get a loop each.
  switch (operation) {
    case Operation.add:
      for (let i = 0; i < length; i++) heap[out + i] = heap[a + i] + heap[b + i];
      break;
    case Operation.subtract:
      for (let i = 0; i < length; i++) heap[out + i] = heap[a + i] - heap[b + i];
      break;
    case Operation.multiply:
      for (let i = 0; i < length; i++) heap[out + i] = heap[a + i] * heap[b + i];
      break;
    case Operation.modulo:
      for (let i = 0; i < length; i++) heap[out + i] = modulo(heap[a + i], heap[b + i]);
      break;
    case Operation.power:
      for (let i = 0; i < length; i++) heap[out + i] = heap[a + i] ** heap[b + i];
      break;
    default:
      for (let i = 0; i < length; i++)
        heap[out + i] = evaluate(operation, heap[a + i], heap[b + i], heap[c + i]);
  }
}
