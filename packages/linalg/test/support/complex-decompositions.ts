import {
  cholesky,
  eig,
  eigenvalues,
  eigh,
  lstsq,
  lu,
  nullSpace,
  pinv,
  qr,
  rank,
  schur,
  singularValues,
  svd,
  symmetricEigenvalues,
} from '@grid/linalg/complex';
import { expect } from 'vitest';
import { complex, diagonal, fromEntries, hermitianPart, random, real, times } from './complex.js';
import {
  build,
  EPSILON,
  expectBanded,
  expectNear,
  expectOrthonormal,
  expectValues,
  largest,
  norm1,
  product,
  transposed,
} from './reference.js';

const pick = ({ re, im }, row, col) =>
  fromEntries(re.rows, re.cols, (i, j) => [re, im].map((part) => part.at(row(i), col(j))));
const same = (i) => i;
const expectTriangle = ({ re, im }, below, above) =>
  [re, im].forEach((part) => expectBanded(part, below, above));
const unit = (a) => times(a, 1 / (largest(real(a)) || 1));

/** Checks every decomposition that takes any shape. */
export function expectFactorizations(a) {
  const { rows: m, cols: n } = a.re,
    whole = real(a),
    norm = norm1(whole);
  const { l, u, permutation } = lu(a);
  expectNear(product(real(l), real(u)), real(pick(a, (i) => permutation[i], same)), norm);
  expectTriangle(l, m, 0);
  expectTriangle(u, 0, n);

  for (const options of [{}, { full: true, pivot: true }]) {
    const { q, r, permutation } = qr(a, options);
    expectNear(product(real(q), real(r)), real(pick(a, same, (j) => permutation[j])), norm);
    expectOrthonormal(real(q));
    expectTriangle(r, 0, n);
    expect(q.re.cols).toBe(options.full ? m : Math.min(m, n));
  }

  for (const full of [false, true]) {
    const { u, s, v } = svd(a, { full });
    const middle = build(2 * u.re.cols, 2 * v.re.cols, (i, j) => (i === j ? s[i >> 1] : 0));
    expectNear(product(real(u), middle, transposed(real(v))), whole, norm);
    [u, v].forEach((vectors) => expectOrthonormal(real(vectors)));
    expectValues(singularValues(a), s, 50 * Math.max(m, n) * EPSILON * norm);
    expect(s).toEqual(s.slice().sort().reverse());
  }

  const kernel = real(nullSpace(a));
  expect(kernel.cols / 2).toBe(n - rank(a));
  expectNear(
    product(whole, kernel),
    build(2 * m, kernel.cols, () => 0),
    norm,
  );
  const even = unit(a),
    inverse = real(pinv(even));
  expectNear(product(real(even), inverse, real(even)), real(even), norm1(real(even)) ** 2 * norm1(inverse));
  // The residual of a least-squares solution is orthogonal to the columns.
  const b = random(m, 2),
    x = real(lstsq(even, b, { scaleColumns: false }).x),
    adjoint = transposed(real(even));
  expectNear(
    product(adjoint, product(real(even), x)),
    product(adjoint, real(b)),
    norm1(adjoint) * (norm1(real(even)) * norm1(x) + norm1(real(b))),
  );
}

/** Checks every decomposition of a square matrix, and those of its Hermitian part. */
export function expectEigensystems(a) {
  const n = a.re.rows,
    whole = real(a),
    norm = norm1(whole);
  const { q, t } = schur(a);
  expectNear(product(real(q), real(t), transposed(real(q))), whole, norm);
  expectOrthonormal(real(q));
  expectTriangle(t, 0, n);

  const { values, vectors } = eig(a),
    v = real(vectors);
  expectNear(product(whole, v), product(v, real(diagonal(values.re, values.im))), norm);
  const lengths = product(transposed(v), v);
  for (let j = 0; j < 2 * n; j++) expect(lengths.at(j, j)).toBeCloseTo(1, 13);
  const sum = (list) => list.reduce((total, value) => total + value, 0),
    alone = eigenvalues(a);
  expectValues([sum(alone.re), sum(alone.im)], [sum(values.re), sum(values.im)], 50 * n * EPSILON * norm);

  const h = hermitianPart(a),
    all = symmetricEigenvalues(h);
  for (const indices of n > 3 ? [undefined, { first: 1, count: 2 }] : [undefined]) {
    const pairs = eigh(h, { indices }),
      basis = real(pairs.vectors);
    expectNear(product(real(h), basis), product(basis, real(diagonal(pairs.values))), norm);
    expectOrthonormal(basis);
    expectValues(pairs.values, indices ? all.slice(1, 3) : all, 50 * n * EPSILON * norm);
  }

  const square = product(transposed(real(unit(a))), real(unit(a)));
  const definite = build(2 * n, 2 * n, (i, j) => square.at(i, j) + Number(i === j)),
    l = real(cholesky(complex(definite)).l);
  expectNear(product(l, transposed(l)), definite, norm1(definite));
}
