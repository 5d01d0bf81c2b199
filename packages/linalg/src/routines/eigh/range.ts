import { EPSILON, exponentOf, timesPowerOfTwo, TINY } from '../../kernels/scalar/float.js';
import { largestOf } from '../../kernels/scalar/vector-norm.js';
import { tuning } from '../../kernels/tuning.js';
import type { View } from '../../kernels/workspace/view.js';
import { norm2, rescaled } from '../blas/scaling.js';
import type { Selector } from './selection.js';

/** A symmetric tridiagonal matrix whose largest entry is in [1, 2). `e` ends with a 0. */
interface Tridiagonal {
  readonly d: Float64Array;
  readonly e: Float64Array;
}

/** Gershgorin's bound on the values of such a matrix. */
const REACH = 8;
const MAX_SOLVES = 6;

/**
 * A few eigenpairs of 2^exponent·T, by bisection and inverse iteration. It gives nothing where the selection is
 * too large to gain, or a vector does not come out accurate; divide and conquer then finds them all.
 */
export function selectedPairs(
  { d, e }: Tridiagonal,
  exponent: number,
  select: Selector,
  room: View,
): { values: Float64Array; vectors: View } | undefined {
  const n = d.length,
    largest = n < tuning.rangeSize ? 0 : largestOf(d, largestOf(e, 0));
  if (largest === 0) return undefined;
  const own = exponentOf(largest);
  const t = { d: rescaled(d.slice(), -own), e: rescaled(e.slice(), -own) };
  const [start, end] = select({ at: (i) => timesPowerOfTwo(bisect(t, i), exponent + own) });
  if (end - start > 2 + n * tuning.rangeShare) return undefined;
  const values = new Float64Array(end - start).map((_, i) => bisect(t, start + i));
  const vectors = room.columns(0, values.length);
  if (!values.every((value, j) => room.ws.scope(() => findVector(t, value, vectors.columns(0, j + 1)))))
    return undefined;
  return { values: rescaled(values, exponent + own), vectors };
}

/** Eigenvalue number `index`. The pivots of T − x·I that are not positive count the values up to x (Sturm). */
function bisect({ d, e }: Tridiagonal, index: number): number {
  let low = -REACH,
    high = REACH;
  for (let x = 0; x > low && x < high && high - low > EPSILON ** 2; x = (low + high) / 2) {
    let count = 0;
    for (let i = 0, carried = 0; i < d.length; i++) {
      let pivot = d[i] - x - carried;
      if (pivot < 8 * TINY) {
        pivot = Math.min(pivot, -8 * TINY);
        count++;
      }
      carried = (e[i] * e[i]) / pivot;
    }
    if (count > index) high = x;
    else low = x;
  }
  return high;
}

/** Fills the last column of `found`, orthogonal to all the others, since close values give much the same vector. */
function findVector(t: Tridiagonal, value: number, found: View): boolean {
  const { ws, rows: n, ld } = found;
  const { h, kernels } = ws;
  const earlier = found.cols - 1,
    x = found.index(0, earlier),
    dots = ws.vector(earlier);
  const vector = h.subarray(x, x + n);
  for (let i = 0; i < n; i++) vector[i] = Math.cos(i * (i + earlier) + earlier);
  for (let solves = 1; solves <= MAX_SOLVES; solves++) {
    solveShifted(t, value, vector);
    // The second pass removes what cancellation left of the first.
    let kept = 1;
    for (let pass = 0; pass < 2; pass++) {
      kernels.dotColumns(n, earlier, 1, found.start, ld, x, dots);
      kernels.addColumns(n, earlier, -1, found.start, ld, dots, 1, x);
      kernels.divide(n, (kept = norm2(ws, n, x)), x);
    }
    if (solves > 1 && kept > 0.5 && residual(t, value, vector) <= (4 + Math.sqrt(n)) * EPSILON) return true;
  }
  return false;
}

/** x = (T − shift·I)⁻¹·x, by elimination with row exchanges. A pivot under ε is raised to it. */
function solveShifted({ d, e }: Tridiagonal, shift: number, x: Float64Array): void {
  const n = d.length;
  // The two bands above the diagonal of U, after each row is divided by its pivot.
  const near = new Float64Array(n),
    far = new Float64Array(n);
  let head = d[0] - shift,
    next = e[0];
  for (let i = 0; i < n; i++) {
    const below = i + 1 < n ? d[i + 1] - shift : 0,
      after = i + 1 < n ? e[i + 1] : 0;
    if (Math.abs(head) < EPSILON) head = head < 0 ? -EPSILON : EPSILON;
    if (Math.abs(e[i]) > Math.abs(head)) {
      const top = x[i];
      near[i] = below / e[i];
      far[i] = after / e[i];
      x[i] = x[i + 1] / e[i];
      x[i + 1] = top - head * x[i];
      [head, next] = [next - head * near[i], -head * far[i]];
    } else {
      near[i] = next / head;
      x[i] /= head;
      if (i + 1 < n) x[i + 1] -= e[i] * x[i];
      [head, next] = [below - e[i] * near[i], after];
    }
  }
  for (let i = n - 2; i >= 0; i--) x[i] -= near[i] * x[i + 1] + (i + 2 < n ? far[i] * x[i + 2] : 0);
}

function residual({ d, e }: Tridiagonal, value: number, x: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < d.length; i++)
    squares +=
      ((d[i] - value) * x[i] +
        (i > 0 ? e[i - 1] * x[i - 1] : 0) +
        (i + 1 < d.length ? e[i] * x[i + 1] : 0)) **
      2;
  return Math.sqrt(squares);
}
