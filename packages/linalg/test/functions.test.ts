import { DomainError, SingularMatrixError } from '@grid/core';
import { expm, logm, Matrix, matrixPower, sqrtm } from '@grid/linalg';
import { expect, it } from 'vitest';
import {
  describeBlocked,
  orthogonal,
  sequence,
  SIZES,
  uniform,
  withEigenvalues,
} from './support/matrices.js';
import { build, expectNear, expectValues, product, scaled, transposed } from './support/reference.js';

const small = (n) => scaled(uniform(n, n), 1 / Math.sqrt(n));
const EXAMPLES = {
  general: (n) => small(n).add(scaled(Matrix.identity(n), 2)),
  symmetric: (n) => withEigenvalues(sequence(n, (i) => 0.5 + i / n)),
  defective: (n) =>
    product(
      orthogonal(n),
      build(n, n, (i, j) => (i === j ? 2 : Number(j === i + 1))),
      transposed(orthogonal(n)),
    ),
  'turning by nearly π': (n) =>
    build(n, n, (i, j) =>
      (i | 1) >= n ? Number(i === j) : i === j ? -0.9 : (i ^ 1) === j ? 0.4 * (i - j) : 0,
    ),
};

describeBlocked('matrix functions', () => {
  it.each(Object.keys(EXAMPLES))('undo each other on a matrix that is %s', (kind) => {
    for (const n of SIZES) {
      const a = EXAMPLES[kind](n);
      expectNear(expm(logm(a)), a);
      expectNear(product(sqrtm(a), sqrtm(a)), a);
      expectNear(matrixPower(a, 0.5), sqrtm(a));
      expectNear(product(matrixPower(a, -2.3), matrixPower(a, 0.3), a, a), Matrix.identity(n));
      expectNear(product(matrixPower(a, -3), matrixPower(a, 4)), a);
    }
  });

  it('give back what was exponentiated', () => {
    for (const n of SIZES) expectNear(logm(expm(small(n))), small(n));
  });

  it.each([1e-290, 1e290])('take roots and logarithms at scale %d', (scale) => {
    const a = EXAMPLES.general(9);
    expectNear(sqrtm(scaled(a, scale)), scaled(sqrtm(a), Math.sqrt(scale)));
    expectNear(logm(scaled(a, scale)), logm(a).add(scaled(Matrix.identity(9), Math.log(scale))));
  });
});

it.each([0, 1e-9, 1, 40, 1000])('exponentiates a turn by %d', (angle) => {
  expectNear(
    expm([
      [0, -angle],
      [angle, 0],
    ]),
    Matrix.rotation(angle),
    1 + angle,
  );
});

it('exponentiates what is far from normal, or decays entirely', () => {
  expectValues(
    expm([
      [1, 1e15],
      [0, -1],
    ]).multiply([[1, 1e-15]]).data,
    [Math.E, Math.sinh(1), 0, 1e-15 / Math.E],
    1e-15,
  );
  // Moler and Van Loan's example, with eigenvalues −1 and −17.
  const [p, q] = [Math.exp(-1), Math.exp(-17)];
  expectValues(
    expm([
      [-49, 24],
      [-64, 31],
    ]).data,
    [3 * q - 2 * p, 1.5 * (p - q), 4 * (q - p), 3 * p - 2 * q],
    1e-13,
  );
  expectValues(
    expm([
      [-2e200, 1e200],
      [1e200, -2e200],
    ]).data,
    [0, 0, 0, 0],
    0,
  );
  expect(() =>
    expm([
      [800, 1],
      [1, 800],
    ]),
  ).toThrow(/overflows/);
});

it('takes roots of singular matrices whose eigenvalue 0 is whole', () => {
  const projector = Matrix.from([
    [1, 2, 3],
    [0, 0, 0],
    [0, 0, 0],
  ]);
  for (const a of [
    projector,
    product(orthogonal(3), projector, transposed(orthogonal(3))),
    Matrix.zeros(2, 2),
  ]) {
    expectNear(sqrtm(scaled(a, 9)), scaled(a, 3));
    expectNear(matrixPower(scaled(a, 8), 1 / 3), scaled(a, 2));
  }
  const semidefinite = withEigenvalues(sequence(20, (i) => 0.1 ** i));
  expectNear(product(sqrtm(semidefinite), sqrtm(semidefinite)), semidefinite);
});

it('says why there is no real result', () => {
  expect(() =>
    sqrtm([
      [1, 5],
      [0, -4],
    ]),
  ).toThrow('the matrix has no real principal square root: it has the negative eigenvalue -4');
  expect(() =>
    sqrtm([
      [1, 1],
      [-1, -1],
    ]),
  ).toThrow(/eigenvalue 0 has too few eigenvectors/);
  expect(() =>
    logm([
      [1, 2],
      [2, 4],
    ]),
  ).toThrow('the matrix has no logarithm: it is singular');
  expect(() => matrixPower([[-8]], 1 / 3)).toThrow(DomainError);
  expect(() => matrixPower([[0]], -1)).toThrow(SingularMatrixError);
});

it('takes whole powers exactly where they fit', () => {
  expect(
    matrixPower(
      [
        [1, 1],
        [1, 0],
      ],
      70,
    ).at(0, 1),
  ).toBe(190392490709135);
  expect(matrixPower([[0]], 0).toRows()).toEqual([[1]]);
});
