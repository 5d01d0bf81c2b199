import { exponentOf, timesPowerOfTwo } from '../kernels/scalar/float.js';
import type { VectorLike } from '../matrix/arguments.js';
import { finiteVector, type LinearOperator, type Operator, operatorOf } from './operator.js';
import { type IterationOptions, type IterationReport, Progress } from './progress.js';
import { addMultiple, divideBy, lengthOf } from './vectors.js';

export interface SolverOptions extends IterationOptions {
  /** The first guess. @defaultValue zeros */
  readonly start?: VectorLike;
}

export interface KrylovSolverOptions extends SolverOptions {
  /** An approximate inverse of the matrix, which is applied to residuals. */
  readonly preconditioner?: LinearOperator;
}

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
  const [b, x] = [rightHandSide, start].map((vector) =>
    vector.map((value) => timesPowerOfTwo(value, -exponent)),
  );
  iterate({ b, x, bLength: lengthOf(b), progress });
  return { x: x.map((value) => timesPowerOfTwo(value, exponent)), ...progress.report };
}

/** b − A·x */
export function residualOf(a: Operator, { b, x }: LinearSystem): Float64Array {
  return addMultiple(divideBy(a.apply(x), -1), 1, b);
}

export function preconditionerOf({ preconditioner }: KrylovSolverOptions, n: number): Operator['apply'] {
  return preconditioner ? operatorOf('a preconditioner', preconditioner, n).apply : (x) => x.slice();
}
