// A method's own residuals say nothing under the rounding of the largest eigenvalue. A value down there may be 0,
// or may be hidden by a penalty. Products alone tell which, so a function is judged as a matrix is.
import { dotFrom } from '../dense/products/products.js';
import { EPSILON, hypot } from '../kernels/scalar/float.js';
import { largestOf } from '../kernels/scalar/vector-norm.js';
import { startVectors } from './operator.js';
import { relativeResidual } from './residual.js';
import { addMultiple, divideBy, lengthOf } from './vectors.js';

/** A value under this share of the matrix's norm has few digits above the rounding of the largest. */
const FAINT = 1e7 * EPSILON;
/** Under this share, a Rayleigh quotient is what the rounding of its vector gives. */
const VANISHED = 1e-28;
/** One size is clearly above another at this ratio. */
const CLEAR = 1e3;
/** A residual that is this share of what its row can give is not that row's rounding. */
const ROW_SHARE = 1e-5;
const MAX_DAMPING_STEPS = 50;

/** Enough for a faint value, whose error is about the square of this. */
export const FAINT_RESIDUAL = 1e-5;

export const isFaint = (size: number, norm: number): boolean => size <= FAINT * norm;

type Product = (x: Float64Array) => Float64Array;

export interface FaintProblem {
  readonly apply: Product;
  readonly norm: number;
  /** M·x, where lengths are taken with xᵀ·M·x. */
  readonly weigh?: Product;
}

export interface FaintValue {
  /** Its vector's Rayleigh quotient. */
  readonly value: number;
  /** The rounding in a product with its vector. Like the residual, it is without its part along far larger values. */
  readonly noise: number;
  /** As a share of the value, and without what rounding leaves. Its part along far larger values does no harm. */
  readonly residual: number;
  /** Whether no search could do better: it is 0, or the products round about as the norm suggests. */
  readonly isSettled: boolean;
}

/** Examines faint values of one problem. */
export class FaintJudge {
  readonly #problem: FaintProblem;
  /** What each row makes of entries near 1. */
  readonly #rowSizes: Float64Array;

  constructor(n: number, problem: FaintProblem) {
    const fresh = startVectors(n, {}),
      [first, second] = [problem.apply(fresh()), problem.apply(fresh())];
    this.#problem = problem;
    this.#rowSizes = first.map((entry, i) => Math.sqrt(n) * hypot(entry, second[i]));
  }

  /** Whether some rows are faint beside the others, as the rows without a penalty are. */
  get hasFaintRows(): boolean {
    return this.#rowSizes.some((size) => size > 0 && isFaint(size, this.#problem.norm));
  }

  /** `span` has x and the orthonormal vectors that its image may hold, and `im` is the value's imaginary part. */
  examine(x: Float64Array, span: readonly Float64Array[], im = 0): FaintValue {
    const { apply, norm } = this.#problem;
    const image = apply(x),
      value = this.#dot(x, image),
      size = hypot(value, im);
    // The product with a multiple of x rounds in another way, which shows how exact products are near x.
    const roundings = [Math.SQRT2, Math.LN10, Math.PI].map((factor) =>
      addMultiple(image.slice(), -factor, apply(divideBy(x.slice(), factor))),
    );
    const rounding = Math.max(
      ...roundings.map((r) => hypot(this.#dot(x, r), this.#damp(this.#without(span, r), span))),
    );

    const own = this.#without(
        span.filter((q) => q !== x),
        image,
      ),
      isUnseen = this.#shownByRows(own, x) === 0,
      rest = this.#without([x], own),
      inRows = this.#shownByRows(rest, x);
    // What x holds of the largest value's vector moves the quotient by at least the residual's square over the norm.
    const moved = relativeResidual(this.#length(rest), Math.sqrt(norm) * Math.sqrt(size), 0),
      error = this.#damp(rest, span),
      residual = Math.max(moved, relativeResidual(Math.max(error - 8 * rounding, inRows), size, 0));
    // Near a null vector, the quotient is about the square of the residual, and so far smaller.
    const isZero = isUnseen && size <= Math.max(VANISHED * norm, CLEAR * rounding, error / CLEAR),
      isAtRounding = CLEAR * rounding >= EPSILON * norm && residual <= FAINT_RESIDUAL;
    return { value, noise: rounding, residual, isSettled: isZero || isAtRounding };
  }

  /** The length of the part of a product with x that stands out in its own rows, however faint those are. */
  #shownByRows(product: Float64Array, x: Float64Array): number {
    const share = ROW_SHARE * largestOf(x),
      sizes = this.#rowSizes;
    return this.#length(
      product.map((entry, i) => (sizes[i] > 0 && Math.abs(entry) > share * sizes[i] ? entry : 0)),
    );
  }

  /** The length of r once minimal residual steps have taken out its part along the large eigenvalues. */
  #damp(r: Float64Array, span: readonly Float64Array[]): number {
    let length = this.#length(r);
    for (let step = 0; step < MAX_DAMPING_STEPS && length > 0; step++) {
      const image = this.#without(span, this.#problem.apply(divideBy(r.slice(), length))),
        gain = this.#length(image);
      if (isFaint(gain, this.#problem.norm)) break;
      length = this.#length(this.#without([divideBy(image, gain)], r));
    }
    return length;
  }

  #without(span: readonly Float64Array[], r: Float64Array): Float64Array {
    const weighted = this.#problem.weigh?.(r) ?? r;
    for (const q of span) addMultiple(r, -dotFrom(q, 0, weighted), q);
    return r;
  }

  #dot(x: Float64Array, y: Float64Array): number {
    return dotFrom(x, 0, this.#problem.weigh?.(y) ?? y);
  }

  #length(x: Float64Array): number {
    const plain = lengthOf(x);
    if (!this.#problem.weigh || plain === 0) return plain;
    const unit = divideBy(x.slice(), plain);
    return plain * Math.sqrt(this.#dot(unit, unit));
  }
}
