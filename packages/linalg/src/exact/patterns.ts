// Tests of shape. They compare by the system's `equals`, with no tolerance.
import { DomainError } from '@grid/core';
import { det, rank } from './decompositions.js';
import { dividesFreely } from './elimination.js';
import { type ExactMatrix, requireExact } from './exact-matrix.js';

function fits<T, Input>(a: ExactMatrix<T, Input>, ideal: (entry: T, row: number, col: number) => T): boolean {
  return a.data.every((entry, k) => a.system.equals(entry, ideal(entry, Math.floor(k / a.cols), k % a.cols)));
}

export function isSquare<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return a.rows === a.cols;
}

/** Whether it has more rows than columns. */
export function isTall<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return a.rows > a.cols;
}

/** Whether it has more columns than rows. */
export function isWide<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return a.rows < a.cols;
}

/** Whether it has no entries, as with 0 rows or 0 columns. */
export function isEmpty<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return a.data.length === 0;
}

export function isZero<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return fits(a, () => a.system.zero);
}

export function isIdentity<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return isSquare(a) && fits(a, (_, i, j) => (i === j ? a.system.one : a.system.zero));
}

/** Of any shape, as are the triangular tests. */
export function isDiagonal<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return isLowerTriangular(a) && isUpperTriangular(a);
}

export function isLowerTriangular<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return fits(a, (entry, i, j) => (i >= j ? entry : a.system.zero));
}

export function isUpperTriangular<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return fits(a, (entry, i, j) => (i <= j ? entry : a.system.zero));
}

/** Lower or upper. */
export function isTriangular<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return isLowerTriangular(a) || isUpperTriangular(a);
}

export function isSymmetric<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return isSquare(a) && fits(a, (_, i, j) => a.at(j, i));
}

/** Whether aᵀ = −a. */
export function isSkewSymmetric<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  return isSquare(a) && isZero(a.add(a.transpose()));
}

/** Whether `inverse` would succeed. Over the integers, that takes a determinant of ±1. */
export function isInvertible<T, Input>(a: ExactMatrix<T, Input>): boolean {
  requireExact(a);
  if (!isSquare(a)) return false;
  const { system } = a;
  if (dividesFreely(system)) return rank(a) === a.rows;
  const determinant = det(a);
  if (system.equals(determinant, system.zero)) return false;
  try {
    system.divide(system.one, determinant);
    return true;
  } catch (error) {
    if (error instanceof DomainError) return false;
    throw error;
  }
}
