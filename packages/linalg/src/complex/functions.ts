import { requireFiniteNumber } from '@grid/core/kernel';
import { binaryPower } from '../kernels/scalar/binary-power.js';
import type { Footprint } from '../kernels/workspace/workspace.js';
import type { ComplexMatrixLike } from '../matrix/complex.js';
import { copyOf } from '../matrix/convert.js';
import { Matrix } from '../matrix/matrix.js';
import { requireNoOverflow } from '../matrix/results.js';
import { inverseOrder } from '../routines/blas/permute.js';
import { balancing } from '../routines/eig/balance.js';
import { exponentialFootprint } from '../routines/functions/exponential.js';
import { type ComplexMatrix, squareEntriesOf, toComplexMatrix } from './arguments.js';
import { matmul } from './matmul.js';
import { isolate, scaleSimilarly } from './routines/balance.js';
import { largerParts, permuteColumns, permuteRows, scale } from './routines/blas.js';
import { exponential, logarithm, takeRoot } from './routines/functions.js';
import { isExactlyHermitian, makeHermitian } from './routines/hermitian.js';
import { applyPrincipal, type PrincipalFunction } from './routines/principal.js';
import { real } from './routines/scalar.js';
import { schurFootprint } from './routines/schur.js';
import { type ComplexEntries, ComplexView, withComplexWorkspace } from './routines/view.js';
import { inverseOf } from './solve.js';

/**
 * The matrix exponential, by scaling and squaring, after balancing.
 *
 * @throws {@link DomainError} where the result overflows.
 */
export function expm(input: ComplexMatrixLike): ComplexMatrix {
  const entries = squareEntriesOf('expm', input),
    n = entries.re.rows;
  return withComplexWorkspace([[n, n], ...exponentialFootprint(n)], (ws) => {
    const a = ComplexView.load(ws, entries),
      back = inverseOrder(isolate(a));
    const exponents = ws.scope(() => balancing(largerParts(a)));
    const result = scaleSimilarly(exponential(scaleSimilarly(a, exponents)), exponents, -1);
    permuteColumns(permuteRows(result, back), back);
    return toComplexMatrix(isExactlyHermitian(entries) ? makeHermitian(result) : result, 'exponential');
  });
}

/**
 * The principal logarithm: the one whose eigenvalues have imaginary parts above −π and up to π.
 *
 * @throws {@link DomainError} for a matrix that is singular to working precision.
 * @example
 * logm([[-1]]).im.at(0, 0); // π
 */
export function logm(input: ComplexMatrixLike): ComplexMatrix {
  return principal(squareEntriesOf('logm', input), {
    name: 'logarithm',
    vanishesAtZero: false,
    ofTriangle: logarithm,
  });
}

/**
 * The principal square root. A negative eigenvalue gets the root on the positive imaginary axis.
 *
 * @throws {@link DomainError} for an eigenvalue 0 with too few eigenvectors.
 * @example
 * sqrtm([[-4]]).im.at(0, 0); // 2
 */
export function sqrtm(input: ComplexMatrixLike): ComplexMatrix {
  return principal(squareEntriesOf('sqrtm', input), {
    name: 'square root',
    vanishesAtZero: true,
    ofTriangle: takeRoot,
  });
}

/**
 * A square matrix to any real power: by repeated squaring for a whole exponent, and otherwise the principal power.
 *
 * @throws {@link SingularMatrixError} for a whole negative power of a singular matrix.
 * @throws {@link DomainError} where a fractional power does not exist, or the result overflows.
 */
export function matrixPower(input: ComplexMatrixLike, exponent: number): ComplexMatrix {
  const a = squareEntriesOf('matrixPower', input),
    n = a.re.rows,
    name = `power ${exponent}`;
  if (requireFiniteNumber('the exponent', exponent) === 0)
    return { re: Matrix.identity(n), im: Matrix.zeros(n, n) };
  if (!Number.isInteger(exponent)) {
    return principal(a, {
      name,
      vanishesAtZero: exponent > 0,
      ofTriangle: (t, isLifted) => exponential(scale(logarithm(t, isLifted), real(exponent))),
    });
  }
  const base = exponent > 0 ? { re: copyOf(a.re), im: copyOf(a.im) } : inverseOf(a);
  const isFinite = [base.re, base.im].every(({ data }) => data.every(Number.isFinite));
  const power = binaryPower(base, BigInt(Math.abs(exponent)), (x, y) => matmul(x, y));
  // NaN and ±Infinity in the matrix spread as they do in any product.
  if (!isFinite) return power;
  const result = { re: requireNoOverflow(name, power.re), im: requireNoOverflow(name, power.im) };
  return isExactlyHermitian(a)
    ? withComplexWorkspace([[n, n]], (ws) => toComplexMatrix(makeHermitian(ComplexView.load(ws, result))))
    : result;
}

function principal(a: ComplexEntries, f: PrincipalFunction): ComplexMatrix {
  const n = a.re.rows,
    held: Footprint = Array<[number, number]>(7).fill([n, n]);
  return withComplexWorkspace([...held, ...exponentialFootprint(n), ...schurFootprint(n)], (ws) => {
    const t = ComplexView.load(ws, a),
      hasNegativeValue = applyPrincipal(t, a, f);
    return toComplexMatrix(!hasNegativeValue && isExactlyHermitian(a) ? makeHermitian(t) : t, f.name);
  });
}
