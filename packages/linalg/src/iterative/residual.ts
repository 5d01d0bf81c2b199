import { EPSILON } from '../kernels/scalar/float.js';

/** The most that rounding leaves of a·x − λ·x, for a matrix of this size and norm. */
export const roundingOf = (n: number, norm: number): number => 8 * Math.sqrt(n) * EPSILON * norm;

/** An eigenpair's residual against its own value. Against the matrix's norm, any small value would pass. */
export function relativeResidual(error: number, value: number, noise: number): number {
  return error <= noise ? 0 : (error - noise) / Math.max(Math.abs(value), EPSILON * error);
}

/** Follows one pair's residuals. It excuses `noise` only once they have stopped falling, as they often pass it. */
export function residualJudge(): (error: number, value: number, noise: number) => number {
  let least = Infinity,
    stalls = 0;
  return (error, value, noise) => {
    stalls = error < least ? 0 : stalls + 1;
    least = Math.min(least, error);
    return relativeResidual(error, value, stalls >= 3 ? noise : EPSILON ** 2 * noise);
  };
}
