import { kernelPath } from '@grid/core/kernel';
import { eig, matmul, norm, singularValues, solve, subtract } from '@grid/linalg/complex';
import { parseMatrixMarket } from '@grid/linalg/io';
import { corpusJson, corpusText, describeCorpus } from '@grid/tooling/corpus';
import { expect, it } from 'vitest';
import { expectEigensystems, expectFactorizations } from './support/complex-decompositions.js';
import { COMPLEX_KINDS, diagonal, random, real } from './support/complex.js';
import { describeBlocked, SHAPES, SIZES } from './support/matrices.js';
import { EPSILON, expectSolves } from './support/reference.js';

describeBlocked('complex decompositions of every shape', () => {
  it.each(Object.keys(COMPLEX_KINDS))('of a matrix that is %s', (kind) => {
    for (const [m, n] of SHAPES) expectFactorizations(COMPLEX_KINDS[kind](m, n));
    for (const n of [...SIZES, 72]) expectEigensystems(COMPLEX_KINDS[kind](n, n));
  });
});

describeCorpus('young1c.mtx', () => {
  const a = parseMatrixMarket(corpusText('matrix-market/young1c.mtx'));
  const expected = corpusJson('matrix-market/expected.json')['young1c.mtx'];

  it("is solved, and has SciPy's singular values", () => {
    const b = random(841, 1),
      s = singularValues(a);
    expectSolves(real(a), real(solve(a, b)), real(b));
    expect(norm(a) / expected.frobenius).toBeCloseTo(1, 13);
    expect(s[0] / expected.largestSingularValue).toBeCloseTo(1, 13);
    expect(s[840] / expected.smallestSingularValue).toBeCloseTo(1, 11);
  });

  it.runIf(kernelPath() === 'simd')('has eigenvectors', () => {
    const { values, vectors } = eig(a);
    const residual = subtract(matmul(a, vectors), matmul(vectors, diagonal(values.re, values.im)));
    expect(norm(residual, 1) / (841 * EPSILON * norm(a, 1))).toBeLessThan(50);
  });
});
