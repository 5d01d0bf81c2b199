import { it } from 'vitest';
import { expectEigensystems, expectFactorizations } from './support/complex-decompositions.js';
import { COMPLEX_KINDS } from './support/complex.js';
import { describeBlocked } from './support/matrices.js';

describeBlocked('complex decompositions', () => {
  it.each(Object.keys(COMPLEX_KINDS))('of a matrix that is %s', (kind) => {
    for (const [m, n] of [
      [0, 0],
      [0, 2],
      [1, 1],
      [2, 1],
      [3, 5],
      [13, 7],
      [4, 11],
    ])
      expectFactorizations(COMPLEX_KINDS[kind](m, n));
    for (const n of [0, 1, 2, 3, 12]) expectEigensystems(COMPLEX_KINDS[kind](n, n));
  });
});
