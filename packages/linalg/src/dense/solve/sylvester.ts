import { ShapeError, SingularMatrixError } from '@grid/core';
import { EPSILON, exponentOf } from '../../kernels/scalar/float.js';
import { requireFinite, requireSquare, sizeOf } from '../../kernels/workspace/entries.js';
import { load, norm1 } from '../../kernels/workspace/transfer.js';
import type { View } from '../../kernels/workspace/view.js';
import { withWorkspace } from '../../kernels/workspace/workspace.js';
import { entriesOf } from '../../matrix/arguments.js';
import type { Matrix, MatrixLike } from '../../matrix/matrix.js';
import { copyOutFinite } from '../../matrix/results.js';
import { multiply } from '../../routines/blas/multiply.js';
import { permuteRows } from '../../routines/blas/permute.js';
import { frobeniusNorm, maxAbs, scaleByPowerOfTwo, scaleToUnit } from '../../routines/blas/scaling.js';
import { isolateEigenvalues } from '../../routines/eig/balance.js';
import { decomposeSchur } from '../../routines/schur/decompose.js';
import { schurFootprint } from '../../routines/schur/iterate.js';
import { solveTriangularSylvester } from '../../routines/schur/triangular-sylvester.js';

/**
 * Solves a·x + x·b = c for square `a` and `b`, by Bartels and Stewart's method. With b = aᵀ it is Lyapunov's equation.
 *
 * @throws {@link SingularMatrixError} where `a` and −`b` share an eigenvalue, to working precision.
 * @example
 * solveSylvester([[1, 0], [0, 2]], [[3]], [[4], [10]]).toRows(); // [[1], [2]]
 */
export function solveSylvester(a: MatrixLike, b: MatrixLike, c: MatrixLike): Matrix {
  const left = requireFinite(requireSquare('the a of solveSylvester', entriesOf(a)), 'a'),
    right = requireFinite(requireSquare('the b of solveSylvester', entriesOf(b)), 'b'),
    sum = requireFinite(entriesOf(c), 'c');
  const m = left.rows,
    n = right.rows;
  if (sum.rows !== m || sum.cols !== n)
    throw new ShapeError(
      `c is ${sizeOf(sum)}, but with a ${sizeOf(left)} a and a ${sizeOf(right)} b it must be ${m}×${n}`,
    );
  return withWorkspace(
    [[m, m], [m, m], [n, n], [n, n], [m, n], [m, n], ...schurFootprint(Math.max(m, n))],
    (ws) => {
      const s = load(ws, left),
        t = load(ws, right);
      // One scale for both, as they are added.
      const exponent = exponentOf(Math.max(maxAbs(s), maxAbs(t)));
      const [u, v] = [s, t].map((view) => toSchur(scaleByPowerOfTwo(view, -exponent)));
      const x = load(ws, sum),
        spare = ws.matrix(m, n);
      if (m * n > 0) requireSeparated(s, t, spare);
      const size = scaleToUnit(x);
      solveTriangularSylvester(s, t, multiply(multiply(u.t, x, spare), v, x));
      multiply(multiply(u, x, spare), v.t, x);
      return copyOutFinite('solution', scaleByPowerOfTwo(x, size - exponent));
    },
  );
}

/** Overwrites A with its Schur form, and gives the vectors. */
function toSchur(a: View): View {
  const q = a.ws.identity(a.rows),
    order = isolateEigenvalues(a);
  a.ws.scope(() => scaleByPowerOfTwo(a, decomposeSchur(a, q)));
  return permuteRows(q, order, true);
}

/**
 * Comparing eigenvalues would miss a shared one that is defective. So this takes two steps of inverse iteration,
 * with the equation and with its transpose, Sᵀ·X + X·Tᵀ = C, and looks at how much the second magnifies.
 */
function requireSeparated(s: View, t: View, probe: View): void {
  const { rows: m, cols: n } = probe;
  for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) probe.set(i, j, Math.cos((i + j * m) ** 2));
  solveTriangularSylvester(s, t, probe);
  scaleToUnit(probe);
  const before = frobeniusNorm(probe);
  solveTriangularSylvester(t, s, probe.t);
  const rcond = before / frobeniusNorm(probe) / (norm1(s) + norm1(t));
  if (rcond > 4 * EPSILON && rcond < Infinity) return;
  throw new SingularMatrixError(
    'a·x + x·b = c has no single solution: a and −b share an eigenvalue, to working precision',
  );
}
