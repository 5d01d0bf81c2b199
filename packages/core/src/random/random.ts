import { requireFiniteNumber, requireOptions } from '../errors/checks.js';
import { ValidationError } from '../errors/errors.js';

/** Gives uniform numbers in [0, 1), as `Math.random` does. */
export type Random = () => number;

export interface RandomOptions {
  /** Any finite number. The same seed gives the same values everywhere. */
  readonly seed?: number;
  /** A source to use in place of a seed. */
  readonly random?: Random;
}

/** The source that the options ask for: `random`, xoshiro128** from `seed`, or else `Math.random`. */
export function createRandom(options: RandomOptions = {}): Random {
  const { seed, random } = requireOptions(options, ['seed', 'random']);
  if (seed === undefined) return random ?? Math.random;
  if (random) throw new ValidationError('give either seed or random, not both');

  // Hash both halves of the seed's bits, so that near seeds give unrelated streams.
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, requireFiniteNumber('seed', seed) + 0);
  const state = Int32Array.from([1, 2, 3, 4], (i) =>
    mix(bits.getInt32(0) ^ mix(bits.getInt32(4) + i * 0x9e3779b9)),
  );

  const next = (): number => {
    const result = Math.imul(rotate(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 11);
    return result;
  };
  return () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}

/** One standard normal value, by the Box–Muller transform. */
export function standardNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** MurmurHash3's finaliser. */
export function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}
