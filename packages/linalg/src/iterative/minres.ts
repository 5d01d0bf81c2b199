import { NotPositiveDefiniteError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { EPSILON, hypot } from '../kernels/scalar/float.js';
import type { VectorLike } from '../matrix/arguments.js';
import {
  type IterativeSolution,
  KRYLOV_OPTIONS,
  type KrylovSolverOptions,
  type KrylovSystem,
  solveByKrylov,
} from './linear-system.js';
import type { LinearOperator } from './operator.js';
import { roomFor } from './vectors.js';

/**
 * Solves a·x = b for a symmetric `a`, definite or not, by Paige and Saunders's MINRES.
 *
 * @throws {@link NotPositiveDefiniteError} where the preconditioner shows that it is not positive definite.
 */
export function minres(
  a: LinearOperator,
  b: VectorLike,
  options: KrylovSolverOptions = {},
): IterativeSolution {
  requireOptions(options, KRYLOV_OPTIONS);
  return solveByKrylov({ name: 'minres', symmetric: true, room: (n) => roomFor(n, 6), run }, a, b, options);
}

/** Lanczos's recurrence, whose tridiagonal matrix (alpha, beta) is made triangular by the rotations (c, s). */
function run({ space, apply, precondition, x, progress }: KrylovSystem, r: number, goal: number): void {
  const v = space.zeros(),
    room = space.zeros();
  let [previous, current, next] = [space.zeros(), r, space.zeros()];
  let [older, newer] = [space.zeros(), space.zeros()];
  /** Brings u to length 1 in the preconditioner's norm, leaves its preconditioned form in `room`, and gives the length. */
  const normalize = (u: number): number => {
    const length = space.length(u);
    if (length === 0) return 0;
    if (precondition(space.divide(u, length), room) === u) {
      space.copy(u, room);
      return length;
    }
    const weight = Math.sqrt(space.dot(u, room));
    if (!(weight > 0))
      throw new NotPositiveDefiniteError('the preconditioner is not positive definite; gmres takes any');
    space.divide(u, weight);
    space.divide(room, weight);
    return length * weight;
  };

  const reduction = goal / space.length(r);
  let left = normalize(r);
  const target = reduction * left;
  for (let beta = 0, c = 1, s = 0, olderC = 1, olderS = 0; progress.iterations < progress.cap;) {
    progress.iterations++;
    apply(space.copy(room, v), next);
    const alpha = space.dot(v, space.add(next, -beta, previous)),
      nextBeta = normalize(space.add(next, -alpha, current));
    const far = olderS * beta,
      near = c * olderC * beta + s * alpha,
      head = c * alpha - s * olderC * beta;
    const pivot = hypot(head, nextBeta),
      noise = 4 * EPSILON * hypot(alpha, beta);
    // A singular matrix can give a direction that adds nothing.
    if (!(pivot > noise)) return;
    [olderC, olderS, c, s] = [c, s, head / pivot, nextBeta / pivot];
    space.divide(space.add(space.add(space.scale(older, -far), -near, newer), 1, v), pivot);
    space.add(x, c * left, older);
    left *= -s;
    if (Math.abs(left) <= target || nextBeta <= noise) return;
    [older, newer, previous, current, next, beta] = [newer, older, current, next, previous, nextBeta];
  }
}
