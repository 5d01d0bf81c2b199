import { DomainError } from '@grid/core';
import type { Entries } from '../kernels/workspace/entries.js';
import { copyOutTo, norm1 } from '../kernels/workspace/transfer.js';
import type { View } from '../kernels/workspace/view.js';
import type { Workspace } from '../kernels/workspace/workspace.js';
import { isVector, type VectorLike } from './arguments.js';
import { Matrix, type MatrixLike } from './matrix.js';

/** Copies a view of either layout out of the arena. */
export function copyOut(source: View): Matrix {
  return copyOutTo(source, Matrix.zeros(source.rows, source.cols));
}

/** Gives the function that copies out a result of this size after the job's last product. Its pages are got meanwhile. */
export function prepareCopyOut(ws: Workspace, rows: number, cols: number): (source: View) => Matrix {
  const result = Matrix.zeros(rows, cols);
  ws.touchLater(result.data);
  return (source) => copyOutTo(source, result);
}

/** Copies a result out, unless it has overflowed: an infinity would by now have spread as NaN. */
export function copyOutFinite(name: string, source: View): Matrix {
  const result = copyOut(source);
  return Number.isFinite(norm1(source)) ? result : requireNoOverflow(name, result);
}

/** For a result that came from finite input. */
export function requireNoOverflow<R extends Pick<Entries, 'data'>>(name: string, result: R): R {
  const { data } = result;
  for (let i = 0; i < data.length; i++)
    if (!Number.isFinite(data[i])) throw new DomainError(`the ${name} overflows float64`);
  return result;
}

/** What solving gives for a right-hand side `B`: a vector for a vector, and a matrix for a matrix. */
export type Solution<B> = B extends VectorLike ? Float64Array : Matrix;

export function shapedLike<B extends MatrixLike | VectorLike>(b: B, x: Matrix): Solution<B> {
  return (isVector(b) ? x.data : x) as Solution<B>;
}
