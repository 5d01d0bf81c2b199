import * as core from '@grid/core';
import { requireGivenOptions } from '@grid/core/kernel';
import { largestOf } from '../kernels/scalar/vector-norm.js';
import type { MatrixSize } from '../kernels/workspace/entries.js';
import { type VectorLike, vectorOf } from '../matrix/arguments.js';
import { asMatrix } from '../matrix/convert.js';
import { countEntries } from '../matrix/layout.js';
import { Matrix, type MatrixLike } from '../matrix/matrix.js';
import { eigh } from './decompositions/eigh.js';
import { matmul } from './products/matmul.js';

export interface RandomMatrixOptions extends MatrixSize, core.RandomOptions {}

export interface MultivariateNormalOptions extends core.RandomOptions {
  /** The number of samples. */
  readonly rows: number;
  /** Symmetric, with no negative eigenvalue. It may be singular. */
  readonly covariance: MatrixLike;
  /** @defaultValue zeros */
  readonly mean?: VectorLike;
}

function inGridTerms<O extends MatrixSize>(options: O): O & core.Size & { dtype: 'float64' } {
  countEntries(options.rows, options.cols);
  return { ...options, width: options.cols, height: options.rows, dtype: 'float64' };
}

/** Uniform entries from `min` (by default 0) up to, but not including, `max` (by default 1). */
export function randomUniform(
  options: RandomMatrixOptions & { readonly min?: number; readonly max?: number },
): Matrix {
  requireGivenOptions(options, ['rows', 'cols', 'seed', 'random', 'min', 'max']);
  return asMatrix(core.randomUniform(inGridTerms(options)));
}

/** Whole numbers from `min` (by default 0) to `max`, both included. */
export function randomIntegers(
  options: RandomMatrixOptions & { readonly min?: number; readonly max: number },
): Matrix {
  requireGivenOptions(options, ['rows', 'cols', 'seed', 'random', 'min', 'max']);
  return asMatrix(core.randomIntegers(inGridTerms(options)));
}

/** Normal entries, by default with `mean` 0 and `std` 1. */
export function randomNormal(
  options: RandomMatrixOptions & { readonly mean?: number; readonly std?: number },
): Matrix {
  requireGivenOptions(options, ['rows', 'cols', 'seed', 'random', 'mean', 'std']);
  return asMatrix(core.randomNormal(inGridTerms(options)));
}

/** A sample of a multivariate normal distribution in each row. */
export function randomMultivariateNormal(options: MultivariateNormalOptions): Matrix {
  const { rows, covariance, mean, seed, random } = requireGivenOptions(options, [
    'rows',
    'covariance',
    'mean',
    'seed',
    'random',
  ]);
  const { values, vectors } = eigh(covariance),
    cols = values.length;
  const noise = 1e-12 * largestOf(values);
  if (values[0] < -noise)
    throw new core.NotPositiveDefiniteError(`the covariance has the negative eigenvalue ${values[0]}`);
  const centre = mean ? Matrix.rowVector(vectorOf('mean', mean, cols)) : 0;
  // The symmetric root does not depend on the signs of the eigenvectors, so a seed means the same everywhere.
  const scaled = vectors.multiply(Matrix.rowVector(values.map((value) => Math.sqrt(Math.max(0, value)))));
  return matmul(
    randomNormal({ rows, cols, seed, random }),
    matmul(scaled, vectors, { transposeB: true }),
  ).add(centre);
}
