import { requireOptions, requireSize } from '@grid/core/kernel';
import { EPSILON } from '../kernels/scalar/float.js';
import { Rotation } from '../kernels/scalar/rotation.js';
import type { VectorLike } from '../matrix/arguments.js';
import {
  type IterativeSolution,
  type KrylovSolverOptions,
  preconditionerOf,
  residualOf,
  solveIteratively,
} from './linear-system.js';
import { finiteVector, type LinearOperator, operatorOf } from './operator.js';
import type { Progress } from './progress.js';
import { addMultiple, divideBy, lengthOf, orthogonalize } from './vectors.js';

export interface GmresOptions extends KrylovSolverOptions {
  /** The most basis vectors that are kept before it starts afresh. @defaultValue 100 */
  readonly restart?: number;
}

/** Solves a·x = b for any square `a`, by Saad and Schultz's restarted GMRES, preconditioned on the right. */
export function gmres(a: LinearOperator, b: VectorLike, options: GmresOptions = {}): IterativeSolution {
  requireOptions(options, ['restart', 'preconditioner', 'start', 'tolerance', 'maxIterations', 'partial']);
  const right = finiteVector('b', b);
  const operator = operatorOf('gmres', a, right.length),
    precondition = preconditionerOf(options, right.length);
  const restart = Math.min(right.length, requireSize('restart', options.restart ?? 100, 1));
  return solveIteratively('gmres', right, options, (system) => {
    const { x, bLength, progress } = system;
    for (
      let r = residualOf(operator, system);
      !progress.isDone(lengthOf(r) / bLength);
      r = residualOf(operator, system)
    ) {
      const step = cycle(
        (v) => operator.apply(precondition(v)),
        r,
        restart,
        progress.tolerance * bLength,
        progress,
      );
      addMultiple(x, 1, precondition(step));
    }
  });
}

/** The vector of r's Krylov space whose image is nearest to r. Rotations keep Arnoldi's matrix triangular. */
function cycle(
  apply: (x: Float64Array) => Float64Array,
  r: Float64Array,
  restart: number,
  goal: number,
  progress: Progress,
): Float64Array {
  const g = [lengthOf(r)],
    basis = [divideBy(r, g[0])];
  const columns: number[][] = [],
    turns: Rotation[] = [];
  for (let k = 0; k < restart && Math.abs(g[k]) > goal && progress.iterations < progress.cap; k++) {
    progress.iterations++;
    const w = apply(basis[k]),
      noise = 4 * EPSILON * lengthOf(w);
    const column = orthogonalize(w, basis),
      rest = lengthOf(w),
      turn = new Rotation();
    turns.forEach(({ c, s }, i) => {
      [column[i], column[i + 1]] = [c * column[i] + s * column[i + 1], c * column[i + 1] - s * column[i]];
    });
    column[k] = turn.annihilate(column[k], rest);
    // A singular matrix can give a direction that adds nothing.
    if (Math.abs(column[k]) <= noise) break;
    columns.push(column);
    turns.push(turn);
    [g[k], g[k + 1]] = [turn.c * g[k], -turn.s * g[k]];
    if (rest <= noise) break;
    basis.push(divideBy(w, rest));
  }

  const step = new Float64Array(r.length);
  for (let k = columns.length - 1; k >= 0; k--) {
    const amount = g[k] / columns[k][k];
    for (let i = 0; i < k; i++) g[i] -= amount * columns[k][i];
    addMultiple(step, amount, basis[k]);
  }
  return step;
}
