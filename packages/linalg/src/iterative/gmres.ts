import { MAX_ARENA_BYTES, requireOptions, requireSize } from '@grid/core/kernel';
import { EPSILON, hypot } from '../kernels/scalar/float.js';
import { Rotation } from '../kernels/scalar/rotation.js';
import type { VectorLike } from '../matrix/arguments.js';
import { Basis } from './basis.js';
import {
  type IterativeSolution,
  KRYLOV_OPTIONS,
  type KrylovSolverOptions,
  type KrylovSystem,
  solveByKrylov,
} from './linear-system.js';
import type { LinearOperator } from './operator.js';
import { lengthOf, roomFor } from './vectors.js';

export interface GmresOptions extends KrylovSolverOptions {
  /** The most basis vectors that are kept before it starts afresh; fewer where they would pass 2 GiB. @defaultValue 100 */
  readonly restart?: number;
}

/** Solves a·x = b for any square `a`, by Saad and Schultz's restarted GMRES, preconditioned on the right. */
export function gmres(a: LinearOperator, b: VectorLike, options: GmresOptions = {}): IterativeSolution {
  requireOptions(options, [...KRYLOV_OPTIONS, 'restart']);
  const restart = requireSize('restart', options.restart ?? 100, 1);
  const steps = (n: number): number => Math.min(n, restart, Math.ceil(MAX_ARENA_BYTES / 16 / n));
  return solveByKrylov(
    {
      name: 'gmres',
      symmetric: false,
      room: (n) => Basis.room(n, steps(n) + 1) + roomFor(n, 1),
      run: (system, r, goal) => cycle(system, r, goal, steps(system.space.n)),
    },
    a,
    b,
    options,
  );
}

/** Adds the vector of r's Krylov space whose image is nearest to r. Rotations keep Arnoldi's matrix triangular. */
function cycle(
  { space, apply, precondition, x, progress }: KrylovSystem,
  r: number,
  goal: number,
  steps: number,
): void {
  const basis = new Basis(space, steps + 1),
    room = space.zeros(),
    g = [space.length(r)];
  space.divide(space.copy(r, basis.at(0)), g[0]);
  const columns: Float64Array[] = [],
    turns: Rotation[] = [];
  for (let k = 0; k < steps && progress.iterations < progress.cap; k++) {
    progress.iterations++;
    apply(precondition(basis.at(k), room), basis.at(k + 1));
    const column = new Float64Array(k + 1),
      rest = basis.orthonormalize(k + 1, column);
    const noise = 4 * EPSILON * hypot(lengthOf(column), rest),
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
    if (rest <= noise || Math.abs(g[k + 1]) <= goal) break;
  }

  const step = space.clear(r);
  for (let k = columns.length - 1; k >= 0; k--) {
    const amount = g[k] / columns[k][k];
    for (let i = 0; i < k; i++) g[i] -= amount * columns[k][i];
    space.add(step, amount, basis.at(k));
  }
  space.add(x, 1, precondition(step, room));
}
