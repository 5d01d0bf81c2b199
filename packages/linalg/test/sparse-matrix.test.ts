import { BoundsError, DomainError, FormatError, LimitError, ShapeError } from '@grid/core';
import * as linalg from '@grid/linalg';
import * as io from '@grid/linalg/io';
import * as sparse from '@grid/linalg/sparse';
import { expect, it } from 'vitest';
import { expectClose, fromEntries, largest, scattered, wave } from './support/sparse.js';

const { SparseMatrix } = sparse;
const rowsOf = (a) => a.toDense().toRows();
const ROWS = [
  [1, 0, 2],
  [0, 3, 0],
];
const size = { rows: 2, cols: 3 };

it('is built from triplets, rows, diagonals and the arrays of SciPy', () => {
  const built = [
    fromEntries(2, 3, [
      [0, 2, 0.5],
      [1, 1, 3],
      [0, 0, 1],
      [0, 2, 1.5],
      [1, 0, 4],
      [1, 0, -4],
    ]),
    SparseMatrix.from(ROWS),
    SparseMatrix.from(structuredClone(SparseMatrix.from(ROWS))),
    SparseMatrix.fromDiagonals({ ...size, offsets: [2, 0], diagonals: [2, [1, 3]] }),
    SparseMatrix.fromCsr({
      ...size,
      indptr: [0, 2, 3],
      indices: BigInt64Array.of(2n, 0n, 1n),
      data: [2, 1, 3],
    }),
    SparseMatrix.fromCsc({ ...size, indptr: [0, 1, 2, 3], indices: [0, 1, 0], data: [1, 3, 2] }),
  ];
  for (const a of built) expect([rowsOf(a), a.nonZeros, a.at(0, 2), a.at(1, 2)]).toEqual([ROWS, 3, 2, 0]);
});

it('names what is wrong with its input', () => {
  expect(() => fromEntries(2, 3, [[2, 0, 1]])).toThrow('rowIndices[0] is 2');
  expect(() => fromEntries(2, 3, [[0, 0.5, 1]])).toThrow(BoundsError);
  expect(() => fromEntries(2, 3, [[1, 2, NaN]])).toThrow('NaN at row 1, column 2');
  expect(() => fromEntries(2 ** 40, 3, [])).toThrow(LimitError);
  expect(() => SparseMatrix.fromCsr({ ...size, indptr: [0, 2, 1], indices: [0, 1], data: [1, 1] })).toThrow(
    'must not fall',
  );
  const a = SparseMatrix.from(ROWS);
  expect(() => a.at(2, 0)).toThrow(BoundsError);
  expect(() => a.add(a.transpose())).toThrow(ShapeError);
  expect(() => sparse.matmul(a, a)).toThrow('3 columns against 2 rows');
  expect(() => a.scale(1e308)).toThrow(DomainError);
});

it.each([1, 2, 3, 4])('computes as the dense matrix does: seed %i', (seed) => {
  const [a, b, c] = [
    scattered(7, 9, 15 * seed, seed),
    scattered(7, 9, 20, seed + 9),
    scattered(9, 4, 14, seed),
  ];
  const [denseA, denseB, denseC] = [a, b, c].map((matrix) => matrix.toDense());
  const product = linalg.matmul(denseA, denseC);
  for (const [found, expected] of [
    [a.transpose().toDense(), denseA.transpose()],
    [a.add(b).subtract(b.scale(3)).toDense(), denseA.subtract(denseB.multiply(2))],
    [sparse.matmul(a, c).toDense(), product],
    [sparse.matmul(a, denseC), product],
    [sparse.matmul(denseA, c), product],
    [
      sparse.kronecker(a, c).toDense(),
      linalg.Matrix.generate(63, 36, (i, j) => a.at(Math.floor(i / 9), j >> 2) * c.at(i % 9, j % 4)),
    ],
    [sparse.selectRows(a, [5, 0, 5]).toDense(), linalg.selectRows(denseA, [5, 0, 5])],
    [sparse.selectColumns(a, [8, 1, 1]).toDense(), linalg.selectColumns(denseA, [8, 1, 1])],
  ]) {
    expect(found.cols).toBe(expected.cols);
    expectClose(found.data, expected.data, 1e-14);
  }
  expectClose(sparse.matvec(a, wave(9)), linalg.matvec(denseA, wave(9)), 1e-14);
  for (const kind of [1, Infinity, 'max', 'frobenius'])
    expect(sparse.norm(a, kind)).toBeCloseTo(linalg.norm(denseA, kind), 13);
});

it('multiplies a vector by strips, with empty rows and a full one', () => {
  const long = fromEntries(
    30_000,
    9000,
    Array.from(wave(9000), (value, j) => [77, j, value]),
  );
  const a = scattered(30_000, 9000, 20_000, 1).add(long);
  expectClose(
    sparse.matvec(a, wave(9000).reverse()),
    sparse.matmul(a, linalg.Matrix.columnVector(wave(9000).reverse())).data,
    1e-11,
  );
});

it('multiplies a vector in place', () => {
  const x = Float64Array.of(1, 2);
  expect(
    sparse.matvec(
      SparseMatrix.from([
        [0, 1],
        [1, 0],
      ]),
      x,
      { out: x },
    ),
  ).toEqual(Float64Array.of(2, 1));
});

it('gives the Laplacian for each edge rule and a mask', () => {
  const of = (options) => rowsOf(sparse.gridLaplacian({ width: 3, height: 1 }, options));
  expect(of({})).toEqual([
    [4, -1, 0],
    [-1, 4, -1],
    [0, -1, 4],
  ]);
  for (const edge of ['mirror', 'clamp', 'none'])
    expect(of({ edge })).toEqual([
      [1, -1, 0],
      [-1, 2, -1],
      [0, -1, 1],
    ]);
  expect(of({ edge: 'repeat' })).toEqual([
    [2, -1, -1],
    [-1, 2, -1],
    [-1, -1, 2],
  ]);
  const mask = { width: 3, height: 1, data: Float32Array.of(NaN, 1, 1) };
  expect(of({ mask })).toEqual([
    [4, -1],
    [-1, 4],
  ]);
  expect(of({ mask, edge: 'none' })).toEqual([
    [1, -1],
    [-1, 1],
  ]);
  expect(sparse.gridLaplacian({ width: 3, height: 2 }).at(0, 3)).toBe(-1);
  expect(() => of({ edge: 5 })).toThrow(DomainError);
});

it('reads and writes Matrix Market as the dense entry does', () => {
  const a = scattered(6, 6, 14, 1);
  for (const [symmetry, matrix] of Object.entries({
    general: a,
    symmetric: a.add(a.transpose()),
    'skew-symmetric': a.subtract(a.transpose()),
  })) {
    const text = sparse.formatMatrixMarket(matrix, { symmetry, comment: 'a' });
    expect(text).toBe(
      io.formatMatrixMarket(matrix.toDense(), { symmetry, comment: 'a', layout: 'coordinate' }),
    );
    expect(sparse.parseMatrixMarket(text)).toEqual(matrix);
    expect(sparse.parseMatrixMarket(io.formatMatrixMarket(matrix.toDense(), { symmetry }))).toEqual(matrix);
  }
  expect(() => sparse.formatMatrixMarket(a, { symmetry: 'symmetric' })).toThrow(DomainError);
  const read = (text) => sparse.parseMatrixMarket(`%%MatrixMarket matrix coordinate ${text}`);
  expect(read('real general\n1000000 1000000 1\n1000000 7 2.5').at(999_999, 6)).toBe(2.5);
  expect(rowsOf(read('pattern symmetric\n3 3 3\n2 1\n2 1\n1 3'))).toEqual([
    [0, 1, 1],
    [1, 0, 0],
    [1, 0, 0],
  ]);
  expect(() => read('real symmetric\n2 2 2\n2 1 1\n1 2 1')).toThrow('both sides');
  expect(() => read('complex general\n1 1 0')).toThrow(FormatError);
  expect(() => read('real general\n9999999999 1 0')).toThrow(LimitError);
});

it('multiplies bands, stencils and long rows exactly, also with new values in their pattern', () => {
  const n = 40_003,
    x = new Float64Array(n).map((_, i) => (i * i) % 17),
    band = SparseMatrix.fromDiagonals({ rows: n - 9, cols: n, offsets: [-5, 0, 7], diagonals: [1, 1, 1] });
  const lastRow = SparseMatrix.fromTriplets({
    rows: n - 9,
    cols: n,
    rowIndices: new Int32Array(n).fill(n - 10),
    colIndices: new Int32Array(n).map((_, j) => j),
    values: new Float64Array(n).fill(1),
  });
  for (const pattern of [band, band.add(lastRow), sparse.gridLaplacian({ width: 367, height: 109 })]) {
    for (const a of [pattern, pattern.withValues(pattern.values.map((_, p) => p % 11))]) {
      const { rowIndices, colIndices, values } = a.toTriplets(),
        errors = sparse.matvec(a, x);
      values.forEach((value, p) => (errors[rowIndices[p]] -= value * x[colIndices[p]]));
      expect(largest(errors)).toBe(0);
    }
  }
});
