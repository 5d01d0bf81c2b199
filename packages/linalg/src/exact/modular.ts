import { DomainError } from '@grid/core';
import { binaryPower } from '../kernels/scalar/binary-power.js';
import { divisionByZero, type IntegerInput, toBigInt } from './integers.js';
import type { NumberSystem } from './number-system.js';

/** Miller and Rabin's test with these bases is certain below 3.3e24. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

function isPrime(n: bigint): boolean {
  if (n < 2n || WITNESSES.some((witness) => n % witness === 0n)) return WITNESSES.includes(n);
  let odd = n - 1n,
    squarings = 0;
  for (; odd % 2n === 0n; odd /= 2n) squarings++;
  return WITNESSES.every((witness) => {
    let x = binaryPower(witness, odd, (a, b) => (a * b) % n);
    if (x === 1n) return true;
    for (let i = 1; i < squarings && x !== n - 1n; i++) x = (x * x) % n;
    return x === n - 1n;
  });
}

/**
 * The integers modulo a prime, as `bigint` from 0 to prime − 1.
 *
 * @throws {@link DomainError} where the modulus is not prime.
 */
export function integersModulo(prime: IntegerInput): NumberSystem<bigint, IntegerInput> {
  const p = toBigInt(prime);
  if (!isPrime(p)) throw new DomainError(`the modulus must be prime, and ${p} is not`);
  const multiply = (a: bigint, b: bigint): bigint => (a * b) % p;
  return {
    name: `the integers modulo ${p}`,
    zero: 0n,
    one: 1n,
    add: (a, b) => (a + b) % p,
    subtract: (a, b) => (a >= b ? a - b : a - b + p),
    multiply,
    divide(a, b) {
      if (b === 0n) throw divisionByZero();
      // Fermat: b^(p − 2) is the inverse.
      return p === 2n ? a : multiply(a, binaryPower(b, p - 2n, multiply));
    },
    equals: (a, b) => a === b,
    from: (input) => ((toBigInt(input) % p) + p) % p,
    fixedSize: true,
  };
}
