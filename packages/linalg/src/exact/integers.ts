import { DomainError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import type { NumberSystem } from './number-system.js';

/** A bigint, a safe integer, or decimal digits. */
export type IntegerInput = bigint | number | string;

export function toBigInt(input: IntegerInput): bigint {
  if (typeof input === 'bigint') return input;
  if (typeof input === 'string' ? /^\s*[+-]?\d+\s*$/.test(input) : Number.isSafeInteger(input))
    return BigInt(input);
  const cause = Number.isInteger(input) ? 'may have lost digits already; pass a bigint' : 'is not an integer';
  throw new DomainError(`${describeValue(input)} ${cause}`);
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function divisionByZero(): DomainError {
  return new DomainError('cannot divide by zero');
}

/** Whole numbers of any size, as `bigint`. A division that leaves a remainder throws. */
export const integers: NumberSystem<bigint, IntegerInput> = {
  name: 'the integers',
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide(a, b) {
    if (b === 0n) throw divisionByZero();
    const quotient = a / b;
    if (quotient * b === a) return quotient;
    throw new DomainError(`${describeValue(`${a}/${b}`)} is not an integer; use the rationals`);
  },
  equals: (a, b) => a === b,
  from: toBigInt,
};
