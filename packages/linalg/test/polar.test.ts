import { cross, polar, symmetricEigenvalues } from '@grid/linalg';
import { expect, it } from 'vitest';
import { KINDS, SHAPES } from './support/matrices.js';
import { expectNear, expectOrthonormal, norm1, product, transposed } from './support/reference.js';

it.each(['random', 'rank-deficient', 'near overflow'])(
  'splits a matrix that is %s into a turn and a stretch',
  (kind) => {
    for (const [m, n] of SHAPES.filter(([rows, cols]) => rows + cols < 45)) {
      for (const side of ['right', 'left']) {
        const a = KINDS[kind](m, n),
          { u, p } = polar(a, { side });
        expectNear(side === 'right' ? product(u, p) : product(p, u), a);
        expectOrthonormal(m >= n ? u : transposed(u));
        expect(p.equals(transposed(p))).toBe(true);
        expect(symmetricEigenvalues(p)[0] ?? 0).toBeGreaterThanOrEqual(-1e-14 * norm1(p));
      }
    }
  },
);

it('takes cross products by the right hand', () => {
  expect(cross([1, 2, 3], Int8Array.of(4, 5, 7))).toEqual(Float64Array.of(-1, 5, -3));
  expect(() => cross([1, 2], [3, 4])).toThrow('the first vector has 2 entries, but needs 3');
});
