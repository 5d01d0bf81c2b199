import { bulgeKernels } from '../../kernels/bulge.js';
import { Rotation } from '../../kernels/scalar/rotation.js';
import type { View } from '../../kernels/workspace/view.js';
import { solveLower, solveUpper } from '../blas/substitute.js';
import type { Solver } from '../solve/condition.js';

/** Solves with a quasi-triangular T in n² operations. A rotation for each 2×2 block overwrites T with a triangle. */
export function quasiTriangularSolver(t: View): Solver {
  const turns: { row: number; c: number; s: number }[] = [],
    turn = new Rotation();
  for (let row = 0; row < t.rows - 1; row++) {
    if (t.get(row + 1, row) === 0) continue;
    turn.annihilate(t.get(row, row), t.get(row + 1, row));
    turns.push({ row, c: turn.c, s: turn.s });
    rotateRows(t.columns(row), row, turn.c, turn.s);
  }
  return (x, transposed) => {
    if (transposed) solveLower(t.t, x);
    for (const { row, c, s } of turns) rotateRows(x, row, c, transposed ? -s : s);
    if (!transposed) solveUpper(t, x);
  };
}

function rotateRows(a: View, row: number, c: number, s: number): void {
  a.ws.arena.kernels(bulgeKernels).rotateRows(a.cols, a.index(row, 0), a.ld, c, s);
}
