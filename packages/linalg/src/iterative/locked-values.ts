import { hypot } from '../kernels/scalar/float.js';
import { FAINT_RESIDUAL, FaintJudge, type FaintValue, isFaint } from './faint-values.js';
import { KrylovSchur } from './krylov-schur.js';
import { productOn } from './operator.js';
import type { Progress } from './progress.js';

/** A search has chosen the right vector where its own value is this near to the quotient, and the residual this small. */
const AGREEMENT = 3e-3,
  MOST_RESIDUAL = 0.1;

interface LockedValue extends FaintValue {
  readonly index: number;
  /** Whether the search could tell it from its neighbours. */
  readonly isFound: boolean;
}

/** The locked values that are tiny beside the matrix's norm, and yet not 0, as beside a penalty. */
export function faintValues(method: KrylovSchur): LockedValue[] {
  const { basis, norm, problem } = method,
    { re, im } = method.lockedValues,
    { space } = basis;
  const faint = [...re.keys()].filter((j) => j < problem.count && isFaint(hypot(re[j], im[j]), norm));
  if (faint.length === 0) return [];
  return space.ws.scope(() => {
    const weigh = basis.metric && productOn(space, basis.metric),
      judge = new FaintJudge(space.n, { apply: productOn(space, problem.apply), norm, weigh });
    const vectors = Array.from({ length: method.locked }, (_, j) => space.entries(basis.at(j)));
    // Without symmetry, a value of 0 is itself off by the rounding of the largest. It differs in standing alone.
    if (!problem.symmetric && !isFaint(method.usualSize, norm) && !judge.hasFaintRows) return [];
    return faint.flatMap((index) => {
      const span = vectors.slice(0, im[index] === 0 ? index + 1 : index + 2),
        found = judge.examine(vectors[index], span, im[index]);
      const agrees =
        Math.abs(found.value - re[index]) <= AGREEMENT * hypot(found.value, im[index]) + 100 * found.noise;
      return found.isSettled ? [] : [{ ...found, index, isFound: agrees && found.residual <= MOST_RESIDUAL }];
    });
  });
}

/** Refines the faint values that were found, and gives one that is still in doubt. */
export function settleFaintValues(method: KrylovSchur, newProgress: () => Progress): FaintValue | undefined {
  const faint = faintValues(method),
    lost = faint.find(({ isFound }) => !isFound);
  if (lost) return lost;
  for (const value of faint)
    if (method.lockedValues.im[value.index] === 0) refine(method, value, newProgress());
  return faintValues(method).find(({ isFound, residual }) => !isFound || residual > FAINT_RESIDUAL);
}

/** Searches again from a locked vector. Rounding then reaches only the correction, which is small. */
function refine({ basis, problem, locked }: KrylovSchur, faint: LockedValue, progress: Progress): void {
  const { space } = basis,
    vectors = Array.from({ length: locked }, (_, j) => space.entries(basis.at(j)).slice()),
    starts = [vectors[faint.index]];
  const near = new KrylovSchur(basis, {
    ...problem,
    count: 1,
    merit: (re, im) => -hypot(re - faint.value, im),
    fresh: () => starts.pop() ?? problem.fresh(),
  });
  near.lock(near.search(progress));
  vectors[faint.index] = space.entries(basis.at(0)).slice();
  vectors.forEach((vector, j) => {
    space.ws.h.set(vector, basis.at(j));
    basis.orthonormalize(j, new Float64Array(j));
  });
}
