import { EPSILON, exponentOf, timesPowerOfTwo } from '../kernels/scalar/float.js';
import type { VectorLike } from '../matrix/arguments.js';
import { type Apply, finiteVector, type LinearOperator, operatorOf } from './operator.js';
import { ITERATION_OPTIONS, type IterationOptions, type IterationReport, Progress } from './progress.js';
import { lengthOf, roomFor, Space, vectorFrom, withEntries } from './vectors.js';

export interface SolverOptions extends IterationOptions {
  /** The first guess. @defaultValue zeros */
  readonly start?: VectorLike;
}

export interface KrylovSolverOptions extends SolverOptions {
  /** An approximate inverse of the matrix, which is applied to residuals. */
  readonly preconditioner?: LinearOperator;
}

export const KRYLOV_OPTIONS = /* @__PURE__ */ ITERATION_OPTIONS.concat('start', 'preconditioner');

/** `residual` is ‖b − a·x‖ / ‖b‖. */
export interface IterativeSolution<X = Float64Array> extends IterationReport {
  readonly x: X;
}

/** A system on its way to a solution. b and x are scaled so that ‖b‖ is near 1, which keeps inner products in range. */
export interface LinearSystem {
  readonly b: Float64Array;
  readonly x: Float64Array;
  readonly bLength: number;
  readonly progress: Progress;
}

export function solveIteratively(
  name: string,
  rightHandSide: Float64Array,
  options: SolverOptions,
  iterate: (system: LinearSystem) => void,
): IterativeSolution {
  const n = rightHandSide.length,
    progress = new Progress(name, options);
  const start = options.start ? finiteVector('start', options.start, n) : new Float64Array(n);
  if (lengthOf(rightHandSide) === 0)
    return { x: new Float64Array(n), iterations: 0, residual: 0, converged: true };
  const exponent = exponentOf(lengthOf(rightHandSide));
  const [b, x] = [rightHandSide, start].map((vector) => shifted(vector, -exponent));
  iterate({ b, x, bLength: lengthOf(b), progress });
  return { x: shifted(x, exponent), ...progress.report };
}

function shifted(x: Float64Array, exponent: number): Float64Array {
  const result = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) result[i] = timesPowerOfTwo(x[i], exponent);
  return result;
}

/** What a Krylov method works with. */
export interface KrylovSystem {
  readonly space: Space;
  readonly apply: Apply;
  /** Gives the preconditioned x: in `room`, or x itself where there is no preconditioner. */
  readonly precondition: (x: number, room: number) => number;
  readonly x: number;
  readonly progress: Progress;
}

export interface KrylovMethod {
  readonly name: string;
  readonly symmetric: boolean;
  /** The float64 entries that a run takes, for n unknowns. */
  room(n: number): number;
  /** Improves x, by one iteration at least, until its residual r seems to be as short as `goal`. It may spoil r. */
  run(system: KrylovSystem, r: number, goal: number): void;
}

export function solveByKrylov(
  method: KrylovMethod,
  a: LinearOperator,
  b: VectorLike,
  options: KrylovSolverOptions,
): IterativeSolution {
  const right = finiteVector('b', b),
    n = right.length;
  const operator = operatorOf(method.name, a, n, method.symmetric),
    inverse = options.preconditioner && operatorOf('a preconditioner', options.preconditioner, n);
  const room = operator.room + (inverse?.room ?? 0) + roomFor(n, 3) + method.room(n);
  return solveIteratively(method.name, right, options, ({ b, x: guess, bLength, progress }) =>
    withEntries(room, (ws) => {
      const space = new Space(ws, n),
        apply = operator.bind(ws),
        applyInverse = inverse?.bind(ws);
      const precondition = (from: number, to: number): number => {
        applyInverse?.(from, to);
        return applyInverse ? to : from;
      };
      const [target, x, r] = [vectorFrom(ws, b), vectorFrom(ws, guess), ws.vector(n)];
      // An updated residual drifts from the true one, so the true one has the last word, and starts a new run.
      for (;;) {
        apply(x, r);
        const length = space.length(space.add(space.scale(r, -1), 1, target));
        if (progress.isDone(length / bLength)) return guess.set(space.entries(x));
        const goal = Math.max(progress.tolerance * bLength, EPSILON * length);
        ws.scope(() => method.run({ space, apply, precondition, x, progress }, r, goal));
      }
    }),
  );
}
