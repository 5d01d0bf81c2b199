import { NotPositiveDefiniteError } from '@grid/core';
import { requireOptions } from '@grid/core/kernel';
import { dotFrom } from '../dense/products/products.js';
import { EPSILON } from '../kernels/scalar/float.js';
import type { VectorLike } from '../matrix/arguments.js';
import {
  type IterativeSolution,
  type KrylovSolverOptions,
  preconditionerOf,
  residualOf,
  solveIteratively,
} from './linear-system.js';
import { finiteVector, type LinearOperator, operatorOf } from './operator.js';
import { addMultiple, lengthOf } from './vectors.js';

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
  requireOptions(options, ['preconditioner', 'start', 'tolerance', 'maxIterations', 'partial']);
  const right = finiteVector('b', b);
  const operator = operatorOf('conjugateGradient', a, right.length, true),
    precondition = preconditionerOf(options, right.length);
  return solveIteratively('conjugateGradient', right, options, (system) => {
    const { x, bLength, progress } = system;
    // The updated residual drifts from the true one, so the true one has the last word, and starts a new run.
    for (
      let r = residualOf(operator, system);
      !progress.isDone(lengthOf(r) / bLength);
      r = residualOf(operator, system)
    ) {
      const goal = Math.max(progress.tolerance * bLength, EPSILON * lengthOf(r));
      let p = precondition(r),
        weight = dotFrom(r, 0, p);
      do {
        const image = operator.apply(p),
          curvature = dotFrom(p, 0, image);
        if (!(curvature > 0 && weight > 0)) {
          const culprit = weight > 0 ? 'the matrix' : 'the preconditioner';
          throw new NotPositiveDefiniteError(`${culprit} is not positive definite; gmres takes any matrix`);
        }
        addMultiple(x, weight / curvature, p);
        const z = precondition(addMultiple(r, -weight / curvature, image)),
          nextWeight = dotFrom(r, 0, z);
        p = addMultiple(z, nextWeight / weight, p);
        weight = nextWeight;
      } while (++progress.iterations < progress.cap && lengthOf(r) > goal);
    }
  });
}
