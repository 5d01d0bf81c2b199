import { readdirSync } from 'node:fs';
import * as linalg from '@grid/linalg';
import { parseMatrixMarket } from '@grid/linalg/io';
import { corpusJson, corpusPath, corpusText, describeCorpus } from '@grid/tooling/corpus';
import { expect, it } from 'vitest';
import { expectEig, expectEigh, expectSpectrum, expectSvd } from './support/decompositions.js';
import { uniform } from './support/matrices.js';
import {
  build,
  EPSILON,
  expectNear,
  expectOrthonormal,
  expectSolves,
  expectValues,
  norm1,
  product,
} from './support/reference.js';

function expectLuAndQr(a) {
  const { l, u, permutation } = linalg.lu(a);
  expectNear(
    product(l, u),
    build(a.rows, a.cols, (i, j) => a.at(permutation[i], j)),
  );
  const { q, r } = linalg.qr(a);
  expectNear(product(q, r), a);
  expectOrthonormal(q);
}

const RUN = {
  svd: expectSvd,
  eig: expectEig,
  eigh: expectEigh,
  lu: expectLuAndQr,
  qr: expectLuAndQr,
  inv: linalg.inverse,
  lstsq: (a, b) => linalg.lstsq(a, b).x,
};

describeCorpus('matrices on which other libraries failed', () => {
  it.each(corpusJson('hard-matrices.json'))(
    '$id: $op',
    ({ op, matrix, rhs, expected, tolerance, throws }) => {
      const run = () => (RUN[op] ?? linalg[op])(linalg.Matrix.from(matrix), ...(rhs ? [rhs] : []));
      if (throws) return expect(run).toThrow(expect.objectContaining({ name: throws }));
      const result = run();
      if (expected === undefined) return;
      const flat = [expected].flat(2);
      const allowed = tolerance * (Math.max(op === 'det' ? 1 : 0, ...flat.map(Math.abs)) || 1);
      if (op === 'eig') expectSpectrum(result, expected, allowed);
      else expectValues(typeof result === 'number' ? [result] : (result.data ?? result), flat, allowed);
    },
  );
});

describeCorpus('the STCollection', () => {
  const numbersOf = (file) =>
    corpusText('stcollection', file)
      .trim()
      .split(/\s+/)
      .map((word) => Number(word.replace(/d/i, 'e')));
  it.each(readdirSync(corpusPath('stcollection')).filter((file) => file.endsWith('.dat')))('%s', (file) => {
    const [n, ...rows] = numbersOf(file);
    const isBidiagonal = file.startsWith('B_');
    const a = build(n, n, (i, j) =>
      i === j
        ? rows[3 * i + 1]
        : j === i + 1 || (i === j + 1 && !isBidiagonal)
          ? rows[3 * Math.min(i, j) + 2]
          : 0,
    );
    if (isBidiagonal) return void expectSvd(a);
    const expected = numbersOf(file.replace('.dat', '.eig')).slice(1);
    if (n < 1000) return expectValues(expectEigh(a), expected, 50 * n * EPSILON * norm1(a));
    // Plain loops would take minutes over all the columns, so every 40th stands for them.
    const { values, vectors } = linalg.eigh(a);
    const some = build(n, n / 42, (i, j) => vectors.at(i, 40 * j));
    expectValues(values, expected, 50 * n * EPSILON * norm1(a));
    expectNear(
      product(a, some),
      build(n, some.cols, (i, j) => some.at(i, j) * values[40 * j]),
      norm1(a),
    );
    expectNear(
      product(vectors.transpose(), some),
      build(n, some.cols, (i, j) => Number(i === 40 * j)),
    );
  });
});

describeCorpus('the Matrix Market files', () => {
  const cases = Object.entries(corpusJson('matrix-market/expected.json'));
  const read = (file) => parseMatrixMarket(corpusText('matrix-market', file));

  it.each(cases)('%s reads as SciPy reads it', (file, { rows, cols, complex, weightedSum, frobenius }) => {
    const result = read(file);
    const parts = complex ? [result.re, result.im] : [result, linalg.Matrix.zeros(rows, cols)];
    expect(parts[0]).toMatchObject({ rows, cols });
    const sums = parts.map(({ data }) =>
      data.reduce((sum, value, k) => sum + value * (Math.floor(k / cols) + 1) * ((k % cols) + 1) ** 2, 0),
    );
    expectValues(sums, weightedSum, 1e-11 * Math.hypot(...weightedSum));
    expect(Math.hypot(...parts.map((part) => linalg.norm(part))) / frobenius).toBeCloseTo(1, 12);
  });

  it.each(cases.filter(([, { complex }]) => !complex))('%s decomposes', (file, expected) => {
    const a = read(file);
    const s = expectSvd(a);
    expectValues(
      [s[0], s.at(-1)],
      [expected.largestSingularValue, expected.smallestSingularValue],
      50 * EPSILON * s[0],
    );
    expect(linalg.rank(a)).toBe(expected.rank);
    expectLuAndQr(a);
    if (a.rows !== a.cols) return;
    expectEig(a);
    const b = uniform(a.rows, 2);
    if (expected.rank === a.rows) expectSolves(a, linalg.solve(a, b), b);
  });
});
