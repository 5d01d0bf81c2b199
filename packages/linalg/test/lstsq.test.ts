import { lstsq, Matrix } from '@grid/linalg';
import { corpusJson, describeCorpus } from '@grid/tooling/corpus';
import { expect, it } from 'vitest';
import { describeBlocked, KINDS, orthogonal, sequence, SHAPES, uniform } from './support/matrices.js';
import {
  build,
  diagonalOf,
  expectNear,
  expectValues,
  product,
  scaled,
  transposed,
} from './support/reference.js';

describeBlocked('lstsq', () => {
  it.each([1, 1e-290, 1e290])(
    'gives the shortest best solution for any shape and rank, at scale %d',
    (scale) => {
      for (const [m, n] of SHAPES) {
        for (const rank of [Math.min(m, n), Math.min(m, n) >> 1]) {
          const [u, v, b] = [orthogonal(m), orthogonal(n, 2), uniform(m, 3)];
          const s = sequence(Math.min(m, n), (i) => (i < rank ? 1 + i / rank : 0));
          const result = lstsq(
            scaled(product(u, diagonalOf(s, m, n), transposed(v)), scale),
            scaled(b, scale),
          );
          expect(result.rank).toBe(rank);
          expectNear(
            result.x,
            product(
              v,
              diagonalOf(
                s.map((value) => value && 1 / value),
                n,
                m,
              ),
              transposed(u),
              b,
            ),
          );
        }
      }
    },
  );
});

it('gives the sum of squared residuals', () => {
  const { x, residuals } = lstsq([[1], [1], [1]], [1, 2, 6]);
  expect([x[0], residuals[0]]).toEqual([3, expect.closeTo(14, 13)]);
  expect(lstsq(Matrix.zeros(2, 2), [3, 4])).toEqual({
    x: new Float64Array(2),
    rank: 0,
    residuals: Float64Array.of(25),
  });
});

it('keeps a tiny column beside huge ones that depend on each other', () => {
  const columns = uniform(9, 2);
  const a = build(9, 3, (i, j) => (j < 2 ? 1e12 * (j + 1) * columns.at(i, 0) : 1e-12 * columns.at(i, 1)));
  const { x, rank } = lstsq(a, product(columns, KINDS.ones(2, 1)).data);
  expect(rank).toBe(2);
  expectValues([x[0] * 1e12, x[1] * 1e12, x[2] / 1e12], [0.2, 0.4, 1], 1e-13);
});

it("sees the loss of rank that the pivots of Kahan's matrix hide", () => {
  const [c, s] = [Math.cos(1.2), Math.sin(1.2)];
  const kahan = build(120, 120, (i, j) => s ** i * (i === j ? 1 : i < j ? -c : 0) * (1 - 1e-7) ** j);
  expect(lstsq(kahan, uniform(120, 1)).rank).toBe(119);
});

describeCorpus('the NIST regressions', () => {
  it.each(Object.entries(corpusJson('nist-strd/expected.json')))(
    '%s comes within a digit of what can be attained',
    (_name, problem) => {
      const { x } = lstsq(problem.design, problem.y);
      const worst = Math.max(...problem.certified.map((value, i) => Math.abs(x[i] / value - 1)));
      expect(-Math.log10(worst)).toBeGreaterThan(problem.attainableDigits - 1);
    },
  );
});

it('leaves out a column of rounding noise where the columns are not scaled', () => {
  const waves = (m) => build(m, 3, (t, j) => [1, Math.cos(Math.PI * t), Math.sin(Math.PI * t)][j]);
  const { x, rank } = lstsq(
    waves(8),
    build(8, 1, (t) => t * t),
    { scaleColumns: false },
  );
  expect(rank).toBe(2);
  expectValues(x.data, [17.5, -3.5, 0], 1e-13);
  for (let m = 6; m < 60; m += 2) {
    // The two true columns are orthogonal, so each coefficient is a mean.
    const b = uniform(m, 1),
      meanWith = (sign) => b.data.reduce((sum, value, t) => sum + sign ** t * value, 0) / m;
    expectValues(lstsq(waves(m), b, { scaleColumns: false }).x.data, [meanWith(1), meanWith(-1), 0], 1e-13);
  }
});
