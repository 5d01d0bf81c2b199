import { ConvergenceError } from '@grid/core';
import { requireFiniteNumber, requireSize } from '@grid/core/kernel';

export interface IterationOptions {
  /** The relative residual at which to stop. @defaultValue 1e-10 */
  readonly tolerance?: number;
  /** The cap. @defaultValue 10,000, unless the method says otherwise */
  readonly maxIterations?: number;
  /** At the cap, gives the last iterate in place of a `ConvergenceError`. @defaultValue false */
  readonly partial?: boolean;
}

export const ITERATION_OPTIONS: readonly string[] = ['tolerance', 'maxIterations', 'partial'];

export interface IterationReport {
  readonly iterations: number;
  /** Relative, as each method defines it. */
  readonly residual: number;
  /** False only with `partial`. */
  readonly converged: boolean;
}

/** The stopping rule that every iterative method shares. */
export class Progress {
  readonly tolerance: number;
  readonly cap: number;
  readonly #name: string;
  readonly #partial: boolean;
  #residual = Infinity;
  iterations = 0;

  constructor(
    name: string,
    { tolerance = 1e-10, maxIterations, partial = false }: IterationOptions,
    cap = 10_000,
  ) {
    this.tolerance = requireFiniteNumber('tolerance', tolerance, 0);
    this.cap = requireSize('maxIterations', maxIterations ?? cap);
    this.#name = name;
    this.#partial = partial;
  }

  /** Takes the current residual, and says whether to stop. It throws where the method has failed. */
  isDone(residual: number): boolean {
    this.#residual = residual;
    if (residual <= this.tolerance) return true;
    if (!Number.isFinite(residual))
      throw new ConvergenceError(`${this.#name} diverged after ${this.iterations} iterations`);
    if (this.iterations < this.cap || this.#partial) return this.iterations >= this.cap;
    throw new ConvergenceError(
      `${this.#name} has a residual of ${residual.toPrecision(2)} after ${this.iterations} iterations, ` +
        `and the tolerance is ${this.tolerance}; raise maxIterations, or pass partial to take what it has`,
    );
  }

  get report(): IterationReport {
    return {
      iterations: this.iterations,
      residual: this.#residual,
      converged: this.#residual <= this.tolerance,
    };
  }
}
