import { bidiagonalize, hessenberg, tridiagonalize } from '@grid/linalg';
import { it } from 'vitest';
import { describeBlocked, KINDS, SHAPES, SIZES, symmetricPart } from './support/matrices.js';
import { expectBanded, expectNear, expectOrthonormal, product, transposed } from './support/reference.js';

function expectForm(a, left, middle, right, below, above) {
  expectNear(product(left, middle, transposed(right)), a);
  expectOrthonormal(left);
  expectOrthonormal(right);
  expectBanded(middle, below, above);
}

describeBlocked('condensed forms', () => {
  it.each(Object.keys(KINDS))('rebuild a matrix that is %s', (kind) => {
    for (const n of SIZES) {
      const a = KINDS[kind](n, n);
      const { q, h } = hessenberg(a);
      expectForm(a, q, h, q, 1, n);
      const { q: basis, t } = tridiagonalize(symmetricPart(a));
      expectForm(symmetricPart(a), basis, t, basis, 1, 1);
    }
    for (const [m, n] of SHAPES) {
      const { u, b, v } = bidiagonalize(KINDS[kind](m, n), { full: m % 2 === 1 });
      expectForm(KINDS[kind](m, n), u, b, v, Number(m < n), Number(m >= n));
    }
  });
});
