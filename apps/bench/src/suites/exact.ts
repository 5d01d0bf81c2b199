import assert from 'node:assert';
import { randomIntegers } from '@grid/linalg';
import { det, ExactMatrix, integers } from '@grid/linalg/exact';
import * as math from 'mathjs';
import { race } from '../harness/race.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';

const wholeNumbers = (n: number, seed: number): number[][] =>
  randomIntegers({ rows: n, cols: n, min: -99, max: 99, seed }).toRows();

const rows = wholeNumbers(100, 1),
  a = ExactMatrix.from(integers, rows);
// Fractions are the type in which mathjs's determinant is exact.
const fractions = rows.map((row) => row.map((value) => math.fraction(value)));
const theirs = (): math.Fraction => math.det(fractions) as unknown as math.Fraction;
const { s, n } = theirs();
assert.equal(det(a), s * n);
const times = await race({ ours: () => det(a), theirs }, { rounds: 5 });
startTable('The determinant of 100×100 two-digit integers', ['@grid', 'mathjs', 'mathjs ÷ ours'])([
  formatTime(times.ours),
  formatTime(times.theirs),
  formatRatio(times.theirs / times.ours, { atLeast: 1 }),
]);

// A system that has a magnitude is never multiplied by Strassen's method.
const unsplit = { ...integers, magnitude: Number };
const printRow = startTable("Strassen's product of bigints", [
  'n',
  'bits',
  'as shipped',
  'direct',
  'direct ÷ shipped',
]);
for (const size of [64, 96, 128, 192]) {
  for (const bits of [64n, 512n]) {
    const entries = wholeNumbers(size, 2).map((row) => row.map((value) => (BigInt(value) << bits) / 101n));
    const [x, y] = [integers, unsplit].map((system) => ExactMatrix.from(system, entries));
    const { shipped, direct } = await race(
      { shipped: () => x.matmul(x), direct: () => y.matmul(y) },
      { rounds: 3 },
    );
    printRow([
      String(size),
      String(bits),
      formatTime(shipped),
      formatTime(direct),
      formatRatio(direct / shipped),
    ]);
  }
}
