import { requireOptions } from '@grid/core/kernel';
import { EPSILON, withSign } from '../kernels/scalar/float.js';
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

/** The smoothing step acts as if its cosine were at least this (Sleijpen and van der Vorst). */
const LEAST_COSINE = 0.7;

/**
 * Solves a·x = b for any square `a`, by van der Vorst's BiCGSTAB, preconditioned on the right. It keeps a few
 * vectors where `gmres` keeps a basis, and an iteration takes two products.
 */
export function bicgstab(
  a: LinearOperator,
  b: VectorLike,
  options: KrylovSolverOptions = {},
): IterativeSolution {
  requireOptions(options, KRYLOV_OPTIONS);
  return solveByKrylov(
    { name: 'bicgstab', symmetric: false, room: (n) => roomFor(n, 5), run },
    a,
    b,
    options,
  );
}

/** A breakdown ends the run, and the next has another shadow vector. */
function run({ space, apply, precondition, x, progress }: KrylovSystem, r: number, goal: number): void {
  const [shadow, p, v, t, room] = Array.from({ length: 5 }, () => space.zeros());
  // The usual shadow, r itself, breaks down at once on a skew matrix or a point source.
  const entries = space.entries(shadow);
  for (let i = 0; i < entries.length; i++) entries[i] = Math.cos((i + 1) * (i + 1 + progress.iterations));
  space.add(space.divide(shadow, space.length(shadow)), 2 / space.length(r), r);
  space.copy(r, p);

  for (let rho = space.dot(shadow, r); progress.iterations < progress.cap;) {
    progress.iterations++;
    const direction = precondition(p, room);
    apply(direction, v);
    const alpha = rho / space.dot(shadow, v);
    if (!Number.isFinite(alpha)) return;
    space.add(x, alpha, direction);
    const halfway = space.length(space.add(r, -alpha, v));
    if (halfway <= goal) return;

    const smoother = precondition(r, room);
    apply(smoother, t);
    const tLength = space.length(t),
      cosine = space.dot(t, r) / tLength / halfway;
    const omega = (withSign(Math.max(Math.abs(cosine), LEAST_COSINE), cosine) * halfway) / tLength;
    if (!Number.isFinite(omega)) return;
    space.add(x, omega, smoother);
    const length = space.length(space.add(r, -omega, t)),
      nextRho = space.dot(shadow, r);
    if (length <= goal || !(Math.abs(nextRho) > EPSILON * length)) return;
    space.add(space.scale(space.add(p, -omega, v), (nextRho / rho) * (alpha / omega)), 1, r);
    rho = nextRho;
  }
}
