import { NotPositiveDefiniteError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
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
 * Solves a·x = b for a symmetric positive definite `a`, by Hestenes and Stiefel's conjugate gradients.
 *
 * @throws {@link NotPositiveDefiniteError} where it meets a direction that shows `a` is not.
 */
export function conjugateGradient(
  a: LinearOperator,
  b: VectorLike,
  options: KrylovSolverOptions = {},
): IterativeSolution {
  requireOptions(options, KRYLOV_OPTIONS);
  return solveByKrylov(
    { name: 'conjugateGradient', symmetric: true, room: (n) => roomFor(n, 2), run },
    a,
    b,
    options,
  );
}

function run({ space, apply, precondition, x, progress }: KrylovSystem, r: number, goal: number): void {
  const image = space.zeros(),
    p = space.copy(precondition(r, image), space.zeros());
  for (let weight = space.dot(r, p); ;) {
    apply(p, image);
    const curvature = space.dot(p, image);
    if (!(curvature > 0 && weight > 0)) {
      const culprit = weight > 0 ? 'the matrix' : 'the preconditioner';
      throw new NotPositiveDefiniteError(`${culprit} is not positive definite; gmres takes any matrix`);
    }
    space.add(x, weight / curvature, p);
    const length = space.length(space.add(r, -weight / curvature, image));
    if (++progress.iterations >= progress.cap || length <= goal) return;
    const z = precondition(r, image),
      nextWeight = z === r ? length * length : space.dot(r, z);
    space.add(space.scale(p, nextWeight / weight), 1, z);
    weight = nextWeight;
  }
}
