import { createRandom, type Random, type RandomOptions } from '@grid/core';

/** The source for a randomised algorithm. Without `seed` or `random` the seed is 0, so that results repeat. */
export function repeatableRandom(options: RandomOptions): Random {
  return createRandom(options.random ? options : { seed: options.seed ?? 0 });
}
