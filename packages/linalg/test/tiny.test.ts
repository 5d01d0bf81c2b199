import { createRandom, SingularMatrixError } from '@grid/core';
import { qr, solve } from '@grid/linalg';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tinyEig } from '../src/dense/tiny/eig.js';
import { expectEig, expectEigh, expectSvd } from './support/decompositions.js';
import { sequence, symmetricPart, uniform } from './support/matrices.js';
import { build, expectNear, expectOrthonormal, expectSolves, product } from './support/reference.js';

it('is as accurate on tiny matrices, evenly scaled or not, as on large ones', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(2, 3, 3, 4, 5, 8),
      fc.constantFrom(0, 2, 8, 29),
      fc.nat(),
      (n, decades, seed) => {
        const random = createRandom({ seed });
        const a = build(n, n, () => (2 * random() - 1) * 10 ** (decades * (2 * random() - 1)));
        expectSvd(a);
        expectEigh(symmetricPart(a));
        expectEig(a);
        const { q, r } = qr(a);
        expectNear(product(q, r), a);
        expectOrthonormal(q);
        if (decades <= 2) expectSolves(a, solve(a, uniform(n, 2)), uniform(n, 2));
      },
    ),
    { numRuns: 800 },
  );
});

it('settles most random 3×3 eigenproblems without the general code', () => {
  expect(sequence(200, (seed) => tinyEig(uniform(3, 3, seed))).filter(Boolean).length).toBeGreaterThan(180);
});

it('refuses an 8×8 matrix that is singular although no pivot is small', () => {
  // The inverse of this triangle has entries near 900⁷, and no scaling mends the mixed matrix.
  const upper = build(8, 8, (i, j) => (i === j ? 1 / 900 : j > i ? -1 : 0)),
    lower = build(8, 8, (i, j) => (i === j ? 1 : j < i ? Math.sin(i + 8 * j) / 8 : 0));
  expect(() => solve(product(lower, upper), uniform(8, 1))).toThrow(SingularMatrixError);
});
