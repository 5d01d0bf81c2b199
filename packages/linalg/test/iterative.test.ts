import { ConvergenceError, DomainError, NotPositiveDefiniteError, ValidationError } from '@grid/core';
import * as linalg from '@grid/linalg';
import { describe, expect, it } from 'vitest';
import { expectSpectrum } from './support/decompositions.js';
import { orthogonal, sequence, uniform, withEigenvalues } from './support/matrices.js';
import {
  build,
  diagonalOf,
  expectBanded,
  expectNear,
  expectOrthonormal,
  expectValues,
  product,
  scaled,
  transposed,
} from './support/reference.js';

const n = 30;
const band = (below, centre, above) => build(n, n, (i, j) => [below, centre, above][j - i + 1] ?? 0);
const x = uniform(n, 1);
const asFunction = (a) => (vector) => product(a, linalg.Matrix.columnVector(vector)).data;

const SOLVERS = {
  jacobi: [linalg.jacobi, band(-1, 4, 2)],
  gaussSeidel: [linalg.gaussSeidel, band(-1, 4, 2)],
  sor: [(a, b, options) => linalg.sor(a, b, 1.5, options), band(-1, 2.1, -1)],
  conjugateGradient: [linalg.conjugateGradient, band(-1, 2, -1)],
  gmres: [linalg.gmres, uniform(n, n)],
};

describe.each(Object.keys(SOLVERS))('%s', (name) => {
  const [solve, a] = SOLVERS[name];
  const b = product(a, x).data;

  it.each([1, 1e-200, 1e200])(
    'solves a system with b of scale %d, and reports the true residual',
    (scale) => {
      const result = solve(
        a,
        b.map((value) => value * scale),
        { tolerance: 1e-11 },
      );
      const found = result.x.map((value) => value / scale);
      expectValues(found, x.data, 1e-8);
      const residual = Math.hypot(...asFunction(a)(found).map((value, i) => value - b[i])) / Math.hypot(...b);
      expect(result).toMatchObject({ converged: true, residual: expect.closeTo(residual, 14) });
      expect(residual).toBeLessThan(1e-11);
    },
  );

  it('throws at its cap, or gives what it has', () => {
    expect(() => solve(a, b, { maxIterations: 2 })).toThrow(ConvergenceError);
    expect(solve(a, b, { maxIterations: 2, partial: true })).toMatchObject({
      iterations: 2,
      converged: false,
    });
  });

  it('has nothing to do from the solution, or for a zero b', () => {
    expect(solve(a, b, { start: x.data }).iterations).toBe(0);
    expect(solve(a, new Float64Array(n)).x).toEqual(new Float64Array(n));
  });
});

it.each(['conjugateGradient', 'gmres'])(
  '%s takes functions, and one step for each distinct eigenvalue',
  (name) => {
    const a = withEigenvalues(sequence(n, (i) => 1 + (i % 4)));
    expect(linalg[name](asFunction(a), x.data).iterations).toBe(4);
    expect(linalg[name](a, x.data, { preconditioner: linalg.inverse(a) }).iterations).toBe(1);
    expect(() => linalg[name](() => [1], x.data)).toThrow(
      "the function's result has 1 entries, but needs 30",
    );
  },
);

it('gmres restarts, and gives up on a system with no solution', () => {
  const a = band(-1, 4, 2);
  expectValues(linalg.gmres(a, product(a, x).data, { restart: 3 }).x, x.data, 1e-8);
  expect(
    linalg.gmres(
      [
        [1, 0],
        [0, 0],
      ],
      [1, 1],
      { maxIterations: 20, partial: true },
    ).residual,
  ).toBeCloseTo(Math.SQRT1_2, 12);
});

it('refuses systems that a method cannot take', () => {
  expect(() =>
    linalg.jacobi(
      [
        [0, 1],
        [1, 0],
      ],
      [1, 1],
    ),
  ).toThrow(/0 in row 0/);
  expect(() =>
    linalg.jacobi(
      [
        [1, 9],
        [9, 1],
      ],
      [1, 1],
    ),
  ).toThrow(/diverged/);
  expect(() => linalg.sor([[1]], [1], 2)).toThrow(DomainError);
  expect(() =>
    linalg.conjugateGradient(
      [
        [1, 0],
        [0, -2],
      ],
      [1, 1],
    ),
  ).toThrow(NotPositiveDefiniteError);
  expect(() =>
    linalg.conjugateGradient(
      [
        [1, 2],
        [0, 1],
      ],
      [1, 1],
    ),
  ).toThrow(/symmetric/);
  expect(() => linalg.powerIteration((vector) => vector)).toThrow(ValidationError);
});

describe('eigenvalue iterations', () => {
  const a = withEigenvalues(sequence(n, (i) => (i === 0 ? -50 : i)));
  const expectPairs = ({ values, vectors }, expected) => {
    expectValues(values, expected, 1e-9);
    expectValues(product(a, vectors).data, product(vectors, diagonalOf(values)).data, 1e-8);
    expectOrthonormal(vectors);
  };
  const asPairs = ({ value, vector }) => ({ values: [value], vectors: linalg.Matrix.columnVector(vector) });

  it('find the dominant value, and the one nearest to a shift', () => {
    expectPairs(asPairs(linalg.powerIteration(asFunction(a), { size: n })), [-50]);
    expectPairs(asPairs(linalg.inverseIteration(a, { shift: 7.2 })), [7]);
    expect(linalg.inverseIteration(diagonalOf([1, 2, 3]), { shift: 2 })).toMatchObject({
      value: 2,
      iterations: 1,
    });
    expect(() =>
      linalg.powerIteration([
        [0, -1],
        [1, 0],
      ]),
    ).toThrow(ConvergenceError);
  });

  it('find several at once', () => {
    expectPairs(linalg.subspaceIteration(asFunction(a), 3, { size: n }), [-50, 29, 28]);
    expectValues(
      linalg.subspaceIteration(withEigenvalues(sequence(n, (i) => (i < 2 ? 9 : 1))), 2).values,
      [9, 9],
      1e-9,
    );
    expectPairs(linalg.lanczos(a, 2), [-50, 29]);
    expectPairs(linalg.lanczos(a, 2, { which: 'largest' }), [29, 28]);
    expectPairs(linalg.lanczos(scaled(a, 1), 2, { which: 'smallest' }), [-50, 1]);
  });

  it('work on an operator far larger than a dense matrix could be', () => {
    const result = linalg.lanczos((vector) => vector.map((value, i) => value / (1 + i)), 3, { size: 20_000 });
    expectValues(result.values, [1, 1 / 2, 1 / 3], 1e-10);
    expect(result.iterations).toBeLessThan(40);
    expectBanded(result.projection, 1, 1);
  });

  it('find a complex pair, and give the Hessenberg projection', () => {
    const blocks = linalg.blockDiagonal([
      [
        [3, -4],
        [4, 3],
      ],
      scaled(uniform(58, 58), 0.1),
    ]);
    const general = product(orthogonal(60), blocks, transposed(orthogonal(60)));
    const { values, vectors, basis, projection } = linalg.arnoldi(general, 2);
    expectSpectrum(
      values,
      [
        [3, 4],
        [3, -4],
      ],
      1e-9,
    );
    const image = vectors.re.multiply([values.re]).subtract(vectors.im.multiply([values.im]));
    expectValues(product(general, vectors.re).data, image.data, 1e-9);
    expectNear(product(transposed(basis), general, basis), projection);
  });

  it('go on past an invariant subspace', () => {
    expectValues(linalg.lanczos(linalg.Matrix.identity(5), 3).values, [1, 1, 1], 1e-14);
  });
});

it('sinkhornKnopp makes rows and columns sum to 1', () => {
  const a = uniform(8, 8).map(Math.abs);
  const { matrix, rowScale, columnScale } = linalg.sinkhornKnopp(a);
  for (const per of ['row', 'column']) expectValues(linalg.sum(matrix, { per }), Array(8).fill(1), 1e-10);
  expectNear(matrix, product(diagonalOf(rowScale), a, diagonalOf(columnScale)));
  expect(() =>
    linalg.sinkhornKnopp([
      [1, 0],
      [1, 0],
    ]),
  ).toThrow('column 1 is all zeros, so no scaling makes it sum to 1');
  expect(() => linalg.sinkhornKnopp([[-1]])).toThrow(DomainError);
});

it.each([linalg.jacobi, linalg.gaussSeidel, (a, b, options) => linalg.sor(a, b, 1.1, options)])(
  'relaxes several right-hand sides',
  (method) => {
    const a = uniform(6, 6).add(linalg.Matrix.identity(6).multiply(7)),
      x = uniform(6, 3).multiply([1, 0, 1]),
      b = product(a, x);
    expectValues(method(a, b).x.data, x.data, 1e-9);
    expect(method(a, b, { start: x }).iterations).toBe(0);
    expect(method(a, b, { maxIterations: 1, partial: true })).toMatchObject({
      iterations: 1,
      converged: false,
    });
    expect(() => method(a, b, { start: x.column(0) })).toThrow('start is 6×1, but b is 6×3');
  },
);
