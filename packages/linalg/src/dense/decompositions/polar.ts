import { requireChoice, requireOptions } from '@grid/core/kernel';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { requireNoOverflow } from '../../matrix/results.js';
import { averageMirrored } from '../../matrix/symmetric.js';
import { matmul } from '../products/matmul.js';
import { svd } from './svd.js';

export interface PolarOptions {
  /** Where `p` stands: a = u·p, or with `'left'` a = p·u. @defaultValue 'right' */
  readonly side?: 'left' | 'right';
}

export interface Polar {
  /** As large as the matrix, and the nearest to it with orthonormal columns, or rows where it is wide. */
  readonly u: Matrix;
  /** Exactly symmetric, and positive semidefinite. */
  readonly p: Matrix;
}

/**
 * The polar decomposition of a matrix of any shape and rank: a turn or reflection `u`, and a stretch `p`.
 *
 * @example
 * polar([[0, -3], [2, 0]]); // u = [[0, -1], [1, 0]], p = [[2, 0], [0, 3]]
 */
export function polar(a: MatrixLike, options: PolarOptions = {}): Polar {
  const { side = 'right' } = requireOptions(options, ['side']);
  requireChoice('side', side, ['left', 'right']);
  const { u, s, v } = svd(a);
  const axes = side === 'right' ? v : u;
  const p = matmul(axes.multiply(s), axes, { transposeB: true });
  return { u: matmul(u, v, { transposeB: true }), p: averageMirrored(requireNoOverflow('stretch', p)) };
}
