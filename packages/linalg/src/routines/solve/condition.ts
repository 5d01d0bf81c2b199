import { norm1 } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import type { Workspace } from '../../kernels/workspace/workspace.js';
import { solveLower, solveUpper } from '../blas/substitute.js';

/** Overwrites a column-major X with A⁻¹·X, or with A⁻ᵀ·X. */
export type Solver = (x: View, transposed: boolean) => void;

const MAX_PROBES = 5;
/** Up to this size the whole inverse is cheaper than the probes, and exact. */
const EXACT_SIZE = 16;

/** An estimate of 1 / (‖A‖₁·‖A⁻¹‖₁), from a few solves. It is 0 where they overflow. */
export function reciprocalCondition(ws: Workspace, n: number, norm: number, solve: Solver): number {
  if (n === 0) return 1;
  const inverseNorm = ws.scope(() =>
    n <= EXACT_SIZE ? exactNorm(ws, n, solve) : estimateNorm(ws, n, solve),
  );
  return Math.min(1, 1 / (norm * inverseNorm)) || 0;
}

/**
 * Whether two solves show the condition to be many digits from mattering. It is inverse iteration from an
 * irregular vector: a direction that the matrix nearly loses would be magnified twice.
 */
export function isPlainlyRegular(ws: Workspace, n: number, norm: number, solve: Solver): boolean {
  return (
    n > EXACT_SIZE &&
    ws.scope(() => {
      const x = irregularVector(ws, n);
      solve(x, false);
      const before = norm1(x);
      solve(x, true);
      return (norm1(x) / before) * norm * n < 1e11;
    })
  );
}

/** A fixed start for inverse iteration, with no pattern that a structured matrix could be blind to. */
export function irregularVector(ws: Workspace, n: number): View {
  const x = ws.matrix(n, 1);
  for (let i = 0; i < n; i++) x.set(i, 0, Math.cos(i * i));
  return x;
}

function exactNorm(ws: Workspace, n: number, solve: Solver): number {
  const inverse = ws.identity(n);
  solve(inverse, false);
  return norm1(inverse);
}

/** Hager's ascent over the corners of the unit ball, with Higham's extra alternating probe. */
function estimateNorm(ws: Workspace, n: number, solve: Solver): number {
  const { h, kernels } = ws;
  const x = ws.matrix(n, 1).fill(1 / n);
  let estimate = 0,
    corner = -1;
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    solve(x, false);
    const norm = kernels.sumAbs(n, x.start);
    if (!(norm < Infinity)) return Infinity;
    if (norm <= estimate) break;
    estimate = norm;
    for (let i = x.start; i < x.start + n; i++) h[i] = h[i] >= 0 ? 1 : -1;
    solve(x, true);
    const steepest = kernels.indexOfMaxAbs(n, x.start);
    if (steepest === corner) break;
    x.fill(0).set((corner = steepest), 0, 1);
  }
  for (let i = 0; i < n; i++) x.set(i, 0, (i & 1 ? -1 : 1) * (1 + i / (n - 1)));
  solve(x, false);
  return Math.max(estimate, (2 * kernels.sumAbs(n, x.start)) / (3 * n));
}

export function upperSolver(r: View): Solver {
  return (x, transposed) => (transposed ? solveLower(r.t, x) : solveUpper(r, x));
}

/** Of the upper triangle of a square, column-major R. */
export function triangleCondition(r: View): number {
  let norm = 0;
  for (let j = 0; j < r.cols; j++) norm = Math.max(norm, r.ws.kernels.sumAbs(j + 1, r.index(0, j)));
  return reciprocalCondition(r.ws, r.rows, norm, upperSolver(r));
}
