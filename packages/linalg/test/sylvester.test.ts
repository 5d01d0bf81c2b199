import { ShapeError, SingularMatrixError } from '@grid/core';
import { Matrix, solveSylvester } from '@grid/linalg';
import { expect, it } from 'vitest';
import { describeBlocked, orthogonal, SHAPES, uniform } from './support/matrices.js';
import { build, expectNear, norm1, product, scaled, transposed } from './support/reference.js';

describeBlocked('solveSylvester', () => {
  it.each([1, 1e-290, 1e290])('leaves a small residual at scale %d', (scale) => {
    for (const [m, n] of SHAPES) {
      const a = scaled(uniform(m, m), scale),
        b = scaled(uniform(n, n, 2), scale),
        c = uniform(m, n, 3);
      const x = solveSylvester(a, b, c);
      expectNear(product(a, x).add(product(x, b)), c, (norm1(a) + norm1(b)) * norm1(x));
    }
  });
});

it('refuses a shared eigenvalue, defective or not, and sizes that do not fit', () => {
  for (let n = 1; n < 12; n++) {
    const q = orthogonal(n),
      a = uniform(n, n);
    const defective = product(
      q,
      build(n, n, (i, j) => (i === j ? 2 : Number(j === i + 1))),
      transposed(q),
    );
    expect(() => solveSylvester(defective, [[-2]], uniform(n, 1))).toThrow(SingularMatrixError);
    expect(() => solveSylvester(a, transposed(a).negate(), a)).toThrow(SingularMatrixError);
  }
  expect(() => solveSylvester([[0]], [[0]], [[1]])).toThrow(SingularMatrixError);
  expect(() => solveSylvester(Matrix.identity(2), [[1]], [[1, 2]])).toThrow(ShapeError);
});
