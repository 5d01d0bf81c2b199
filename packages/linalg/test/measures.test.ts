import { DomainError, ValidationError } from '@grid/core';
import * as linalg from '@grid/linalg';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { orthogonal, sequence, uniform, withSingularValues } from './support/matrices.js';
import {
  build,
  expectBanded,
  expectNear,
  expectOrthonormal,
  expectValues,
  product,
  scaled,
  transposed,
} from './support/reference.js';

const { Matrix } = linalg;

it('multiplies vectors and blocks', () => {
  expect(linalg.dot([1, 2, 3], Float32Array.of(4, 5, 6))).toBe(32);
  expect([
    ...linalg.matvec(
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      [1, 0, -1],
    ),
  ]).toEqual([-2, -2]);
  expect(linalg.outer([1, 2], [3, 4, 5]).toRows()).toEqual([
    [3, 4, 5],
    [6, 8, 10],
  ]);
  expect(
    linalg
      .gram([
        [1, 2],
        [3, 4],
        [5, 6],
      ])
      .toRows(),
  ).toEqual([
    [35, 44],
    [44, 56],
  ]);
  expect(linalg.kronecker([[1, 2]], [[1], [10]]).toRows()).toEqual([
    [1, 2],
    [10, 20],
  ]);
  const [a, b, c, d] = [uniform(2, 3), uniform(4, 2), uniform(3, 2), uniform(2, 5)];
  expectNear(
    product(linalg.kronecker(a, b), linalg.kronecker(c, d)),
    linalg.kronecker(product(a, c), product(b, d)),
  );
  expect(() => linalg.dot([1], [1, 2])).toThrow('the second vector has 2 entries, but needs 1');
});

it('takes covariances beside a large offset, and correlations at any scale', () => {
  const data = Matrix.from([
    [0, 2],
    [1, 1],
    [2, 3],
  ]);
  expect(linalg.covariance(data.add(1e15)).toRows()).toEqual([
    [1, 0.5],
    [0.5, 1],
  ]);
  expect(linalg.covariance(data, { ddof: 0 }).at(0, 0)).toBeCloseTo(2 / 3, 15);
  expectValues(linalg.correlation(data.multiply([[1e290, 1e-290]])).data, [1, 0.5, 0.5, 1], 1e-15);
  expect(
    linalg
      .correlation([
        [0.1, 1],
        [0.1, 2],
        [0.1, 4],
      ])
      .toRows(),
  ).toEqual([
    [NaN, NaN],
    [NaN, 1],
  ]);
  expect(() => linalg.covariance([[1, 2]])).toThrow(DomainError);
});

it.each([1, 1e-290, 1e290])('gives each norm at scale %d', (scale) => {
  // The singular values are 5 and 3.
  const a = scaled(
    Matrix.from([
      [3, 2, 2],
      [2, 3, -2],
    ]),
    scale,
  );
  const kinds = [1, 2, Infinity, 'frobenius', 'max', 'nuclear', { entrywise: 3 }, { schatten: 3 }];
  expectValues(
    kinds.map((kind) => linalg.norm(a, kind) / scale),
    [5, 5, 7, Math.sqrt(34), 3, 8, Math.cbrt(86), Math.cbrt(152)],
    1e-14,
  );
  expectValues(
    [1, 2, Infinity].map((kind) => linalg.norm([3 * scale, -4 * scale], kind) / scale),
    [7, 5, 4],
    1e-14,
  );
  expect(
    linalg.spectralRadius(
      scaled(
        Matrix.from([
          [3, -4],
          [4, 3],
        ]),
        scale,
      ),
    ) / scale,
  ).toBeCloseTo(5, 14);
  expect(() => linalg.norm(a, 3)).toThrow(ValidationError);
});

it('gives an adjugate that is the transposed cofactors, whatever the rank', () => {
  expect(
    linalg.cofactor(
      [
        [1, 4, 7],
        [3, 0, 5],
        [-1, 9, 11],
      ],
      1,
      2,
    ),
  ).toBeCloseTo(-13, 13);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 7 }), fc.nat(2), (n, lost) => {
      const a = withSingularValues(
        n,
        n,
        sequence(n, (i) => (i < lost ? 0 : 1 + i / n)),
      );
      const adjugate = linalg.adjugate(a);
      expectNear(product(a, adjugate), scaled(Matrix.identity(n), linalg.det(a)), 30);
      expectNear(
        adjugate,
        build(n, n, (i, j) => linalg.cofactor(a, j, i)),
        30,
      );
    }),
  );
});

describe('tests with a tolerance', () => {
  const nilpotent = product(
    orthogonal(6),
    build(6, 6, (i, j) => Number(j === i + 1)),
    transposed(orthogonal(6)),
  );
  const [swap, turn] = [
    [
      [0, 1],
      [1, 0],
    ],
    [
      [0, -1],
      [1, 0],
    ],
  ];
  const zeros = [
    [0, 0],
    [0, 0],
  ];
  it.each([
    ['isSquare', [[1]], [[1, 2]]],
    ['isTall', [[1], [2]], [[1]]],
    ['isWide', [[1, 2]], [[1]]],
    ['isEmpty', [[], []], [[0]]],
    ['isZero', zeros, [[0, 1e-300]]],
    ['isInteger', [[1, 2 + 1e-13]], [[1, 2.5]]],
    [
      'isIdentity',
      [
        [1, 1e-13],
        [0, 1],
      ],
      [[1, 0]],
    ],
    [
      'isDiagonal',
      [
        [1e200, 1e180, 0],
        [0, 2, 0],
      ],
      [[1e-200, 1e-201]],
    ],
    [
      'isLowerTriangular',
      [
        [1, 0],
        [1, 1],
      ],
      [
        [1, 1],
        [0, 1],
      ],
    ],
    [
      'isUpperTriangular',
      [
        [1, 1],
        [0, 1],
      ],
      [
        [1, 0],
        [1, 1],
      ],
    ],
    [
      'isTriangular',
      [
        [1, 0],
        [1, 1],
      ],
      swap,
    ],
    ['isSymmetric', swap, turn],
    [
      'isSkewSymmetric',
      turn,
      [
        [1, -1],
        [1, 0],
      ],
    ],
    ['isOrthogonal', orthogonal(9), [[1], [0]]],
    [
      'isNormal',
      scaled(orthogonal(5), 1e250),
      [
        [1, 1],
        [0, 1],
      ],
    ],
    ['isNilpotent', nilpotent, build(60, 60, (i, j) => (i === (j + 1) % 60 ? (i === 0 ? 1 : 0.1) : 0))],
    [
      'isNilpotent',
      [
        [0, 5],
        [0, 0],
      ],
      swap,
    ],
    [
      'isInvertible',
      [
        [1e30, 0],
        [0, 1e-30],
      ],
      [
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ],
    ],
    [
      'isPositiveDefinite',
      [
        [2, 1],
        [1, 2],
      ],
      [
        [1, 2],
        [2, 1],
      ],
    ],
    [
      'isPositiveDefinite',
      [[1e-200]],
      [
        [0.1, 0.3],
        [0.3, 0.9],
      ],
    ],
    ['isHermitian', { re: swap, im: turn }, { re: swap, im: swap }],
    ['isSkewHermitian', { re: turn, im: swap }, { re: swap, im: turn }],
    [
      'isUnitary',
      {
        re: [
          [0.6, 0],
          [0, 0.6],
        ],
        im: [
          [0, 0.8],
          [0.8, 0],
        ],
      },
      {
        re: [
          [0.6, 0],
          [0, 0.6],
        ],
        im: [
          [0, -0.8],
          [0.8, 0],
        ],
      },
    ],
  ])('%s tells its matrices from others', (name, yes, no) => {
    expect([linalg[name](yes), linalg[name](no)]).toEqual([true, false]);
    if (!['isSquare', 'isTall', 'isWide', 'isEmpty'].includes(name))
      expect([linalg[name]([[NaN]]), linalg[name]([[Infinity]])]).toEqual([false, false]);
  });

  it('follow the tolerance given', () => {
    expect(
      [1e-3, 1e-5].map((tolerance) =>
        linalg.isSymmetric(
          [
            [10, 1],
            [1.001, 0],
          ],
          { tolerance },
        ),
      ),
    ).toEqual([true, false]);
  });
});

it('multiplies and conjugates complex matrices', () => {
  const a = { re: [[1, 3]], im: [[2, -1]] };
  const adjoint = linalg.conjugateTranspose(a);
  expect([adjoint.re.toRows(), adjoint.im.toRows()]).toEqual([
    [[1], [3]],
    [[-2], [1]],
  ]);
  const { re, im } = linalg.complexMatmul(adjoint, a);
  expect([re.toRows(), im.toRows()]).toEqual([
    [
      [5, 1],
      [1, 10],
    ],
    [
      [0, -7],
      [7, 0],
    ],
  ]);
});

describe('elimination', () => {
  it('reduces a textbook matrix', () => {
    const { matrix, pivotColumns } = linalg.reducedRowEchelon([
      [0, 1, 2, 3],
      [0, 4, 5, 6],
      [0, 7, 8, 9],
    ]);
    expect(pivotColumns).toEqual([1, 2]);
    expectValues(matrix.data, [0, 1, 0, -1, 0, 0, 1, 2, 0, 0, 0, 0], 1e-14);
  });

  it('finds the rank, factors by it, and spans the columns in order', () => {
    fc.assert(
      fc.property(fc.nat(14), fc.nat(14), fc.nat(14), fc.constantFrom(1, 1e-290, 1e290), (m, n, k, scale) => {
        const [a, rank] = [scaled(product(uniform(m, k), uniform(k, n, 2)), scale), Math.min(m, n, k)];
        const { matrix, pivotColumns } = linalg.rowEchelon(a);
        expect(pivotColumns).toEqual(sequence(rank, (i) => i));
        expectBanded(matrix, 0, n);
        const { c, f } = linalg.rankFactorization(a);
        expectNear(product(c, f), a, linalg.norm(c, 1) * linalg.norm(f, 1));
        const q = linalg.orthonormalize(a);
        expectOrthonormal(q);
        const r = product(transposed(q), c);
        expectNear(product(q, linalg.upperTriangle(r)), c);
        expect(r.diagonal().every((value) => value > 0)).toBe(true);
      }),
    );
  });
});
