import { DomainError, ShapeError, SingularMatrixError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { binaryPower } from '../kernels/scalar/binary-power.js';
import { requireSquare, sizeOf } from '../kernels/workspace/entries.js';
import { eliminate } from './elimination.js';
import { ExactMatrix, requireExact, requireSystem } from './exact-matrix.js';

/**
 * Solves a·x = b for a square `a`. A list gives a list.
 *
 * @throws {@link SingularMatrixError} where `a` has no inverse.
 * @throws {@link DomainError} where x needs fractions and the system has none.
 */
export function solve<T, Input>(a: ExactMatrix<T, Input>, b: ExactMatrix<T, Input>): ExactMatrix<T, Input>;
export function solve<T, Input>(a: ExactMatrix<T, Input>, b: readonly NoInfer<Input | T>[]): T[];
export function solve<T, Input>(
  a: ExactMatrix<T, Input>,
  b: ExactMatrix<T, Input> | readonly (Input | T)[],
): ExactMatrix<T, Input> | T[] {
  requireExact(a);
  const { system, rows: n } = requireSquare('solve', a);
  if (Array.isArray(b))
    return solve(
      a,
      ExactMatrix.generate(system, b.length, 1, (i) => b[i] as Input | T),
    ).data;
  const right = requireSystem(system, b as ExactMatrix<T, Input>);
  if (right.rows !== n)
    throw new ShapeError(`the right-hand side has ${right.rows} rows, but the system has ${n}`);
  const rightRows = right.toRows(),
    rows = a.toRows().map((row, i) => [...row, ...rightRows[i]]);
  const rank = eliminate(system, rows, n, 'reduce').pivotColumns.length;
  if (rank < n)
    throw new SingularMatrixError(
      `the ${sizeOf(a)} matrix is singular over ${system.name}: its rank is ${rank}`,
    );
  return right.map((_, i, j) => system.divide(rows[i][n + j], rows[i][i]));
}

/** It throws as `solve` does. */
export function inverse<T, Input>(a: ExactMatrix<T, Input>): ExactMatrix<T, Input> {
  requireExact(a);
  return solve(a, ExactMatrix.identity(a.system, requireSquare('inverse', a).rows));
}

/** A whole power of a square matrix, by repeated squaring. A negative one is a power of the inverse. */
export function matrixPower<T, Input>(
  a: ExactMatrix<T, Input>,
  exponent: number | bigint,
): ExactMatrix<T, Input> {
  requireExact(a);
  requireSquare('matrixPower', a);
  if (typeof exponent !== 'bigint' && !Number.isInteger(exponent)) {
    throw new DomainError(`an exact power needs a whole exponent, not ${describeValue(exponent)}`);
  }
  const power = BigInt(exponent);
  if (power === 0n) return ExactMatrix.identity(a.system, a.rows);
  return binaryPower(power > 0n ? a.clone() : inverse(a), power > 0n ? power : -power, (x, y) => x.matmul(y));
}

export function trace<T, Input>(a: ExactMatrix<T, Input>): T {
  requireExact(a);
  const { system } = requireSquare('trace', a);
  return a.toRows().reduce((sum, row, i) => system.add(sum, row[i]), system.zero);
}
