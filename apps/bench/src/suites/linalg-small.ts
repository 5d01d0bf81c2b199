import assert from 'node:assert';
import { race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import { agree } from './linalg/agreement.js';
import { mlMatrix, ours } from './linalg/libraries.js';
import { makeProblem } from './linalg/problems.js';

const SIZES = [3, 8, 32];
const columns = SIZES.flatMap((n) => [`n = ${n}`, 'ml-matrix ÷ ours']);
const printRow = startTable('Small matrices', ['', ...columns]);

for (const operation of ['matmul', 'solve', 'cholesky', 'qr', 'svd', 'eigh', 'eig'] as const) {
  const cells: string[] = [operation];
  for (const n of SIZES) {
    const problem = makeProblem(operation, n);
    const [grid, peer] = [ours, mlMatrix].map((library) => library(problem)[operation]);
    assert(grid && peer && agree(grid()(), peer()()), `${operation} differs from ml-matrix's at n = ${n}`);
    const times = await race({ grid, peer }, { rounds: 25 });
    cells.push(formatTime(times.grid), formatRatio(times.peer / times.grid, { atLeast: 1 }));
  }
  printRow(cells);
}
