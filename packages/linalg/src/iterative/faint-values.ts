import { EPSILON, hypot } from '../kernels/scalar/float.js';
import type { KrylovSchur } from './krylov-schur.js';

/** A value under this share of the matrix's norm has few digits above the rounding of the largest. */
const FAINT = 1e6 * EPSILON;
/** Under this share it counts as 0, unless the matrix's diagonal has such entries too. */
const VANISHED = 1e-26;

/** A locked value that is tiny beside the matrix's norm, and yet plainly not 0, as beside a penalty. */
export interface FaintValue {
  /** Its vector's Rayleigh quotient. */
  readonly value: number;
  /** The rounding in a product with its vector. */
  readonly noise: number;
  /** Whether the search's own value agrees. The quotient's error is about the square of their difference. */
  readonly isConfirmed: boolean;
}

export function faintValues({ basis, norm, problem, lockedValues: { re, im } }: KrylovSchur): FaintValue[] {
  const { space } = basis;
  return re.slice(0, problem.count).flatMap((found, j) =>
    space.ws.scope(() => {
      if (hypot(found, im[j]) > FAINT * norm) return [];
      const [x, image, other] = [space.copy(basis.at(j), space.zeros()), space.zeros(), space.zeros()];
      problem.apply(x, image);
      const value = space.dot(basis.weighted(x), image),
        size = hypot(value, im[j]);
      // The product with a multiple of x rounds in another way, which shows how exact products are near x.
      problem.apply(space.scale(x, Math.SQRT1_2), other);
      const noise = Math.max(EPSILON * EPSILON * norm, space.length(space.add(image, -Math.SQRT2, other)));
      if (
        size <= VANISHED * norm &&
        problem.diagonal?.().some((entry) => entry !== 0 && Math.abs(entry) <= 1e4 * VANISHED * norm)
      ) {
        const error = space.length(space.add(space.scale(other, Math.SQRT2), -value, basis.at(j)));
        return error <= 1e-3 * size ? [] : [{ value, noise, isConfirmed: false }];
      }
      if (size <= Math.max(VANISHED * norm, 1e3 * noise)) return [];
      return [{ value, noise, isConfirmed: Math.abs(value - found) <= 3e-3 * size }];
    }),
  );
}

/** A faint value that a search to the true rounding has not confirmed. */
export function lostValue(method: KrylovSchur): FaintValue | undefined {
  // Without symmetry, a value of 0 is itself off by the rounding of the largest. It differs in standing alone.
  if (!method.problem.symmetric && method.usualSize > FAINT * method.norm) return undefined;
  return faintValues(method).find(({ isConfirmed }) => !isConfirmed);
}
