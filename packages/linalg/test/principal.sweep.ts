import { it } from 'vitest';
import { expectNoPrincipalValue, expectRootsOfDefective, expectSingularPowers } from './support/similar.js';

it.each(
  [expectNoPrincipalValue, expectRootsOfDefective, expectSingularPowers].map((check) => [check.name, check]),
)('%s holds for 2000 seeds', (_, check) => {
  for (let seed = 100; seed < 2100; seed++) check(seed);
});
