import { BoundsError } from '@grid/core';
import * as exact from '@grid/linalg/exact';
import { expect, it } from 'vitest';
import { build, product } from './support/reference.js';
import { dice } from './support/similar.js';

const { adjugate, cofactor, complexNumbers, ExactMatrix, integers, integersModulo, rationals } = exact;

const without = (rows, i, j) => rows.toSpliced(i, 1).map((row) => row.toSpliced(j, 1));
const laplace = (rows, i, j) => (-1) ** (i + j) * determinant(without(rows, i, j));
const determinant = (rows) => rows[0]?.reduce((sum, entry, j) => sum + entry * laplace(rows, 0, j), 0) ?? 1;

it("gives the cofactors of Laplace's expansion, at every rank", () => {
  for (let seed = 0; seed < 100; seed++) {
    const roll = dice(seed),
      n = roll(1, 5),
      k = Math.max(0, n - roll(-1, 2));
    const rows = product(
      build(n, k, () => roll(-2, 2)),
      build(k, n, () => roll(-2, 2)),
    ).toRows();
    for (const system of [integers, rationals, integersModulo(7)]) {
      const a = ExactMatrix.from(system, rows),
        expected = a.map((_, i, j) => laplace(rows, j, i));
      expect(adjugate(a)).toEqual(expected);
      expect(cofactor(a, 0, n - 1)).toEqual(expected.at(n - 1, 0));
    }
    adjugate(ExactMatrix.from(complexNumbers, rows)).data.forEach(({ re }, at) =>
      expect(re).toBeCloseTo(laplace(rows, at % n, Math.floor(at / n)), 7),
    );
  }
  expect(() => cofactor(ExactMatrix.ones(integers, 2, 2), 2, 0)).toThrow(BoundsError);
});

it('copies rows, columns and the whole', () => {
  const a = ExactMatrix.generate(integers, 2, 3, (i, j) => 3 * i + j);
  a.clone().setAt(1, 2, 9);
  expect([a.row(1), a.column(2), a.clone().equals(a)]).toEqual([[3n, 4n, 5n], [2n, 5n], true]);
  expect(() => a.row(2)).toThrow(BoundsError);
});

it.each([
  [[1, 0, 0, 1], 'Diagonal Identity Invertible LowerTriangular Square Symmetric Triangular UpperTriangular'],
  [[2, 1, 0, 1], 'Square Triangular UpperTriangular'],
  [[0, 1, -1, 0], 'Invertible SkewSymmetric Square'],
  [[1, 0, 1, 1, 1, 1], 'LowerTriangular Tall Triangular'],
  [[0, 0], 'Diagonal LowerTriangular Triangular UpperTriangular Wide Zero'],
  [[], 'Diagonal Empty LowerTriangular Triangular UpperTriangular Wide Zero'],
])('finds that %j in two columns is %s', (entries, expected) => {
  const a = ExactMatrix.generate(integers, entries.length / 2, 2, (i, j) => entries[2 * i + j]);
  const passed = Object.keys(exact).filter((name) => name.startsWith('is') && exact[name](a));
  expect(
    passed
      .map((name) => name.slice(2))
      .sort()
      .join(' '),
  ).toBe(expected);
});
