import { tuning } from '../kernels/tuning.js';
import type { NumberSystem } from './number-system.js';

export type Rows<T> = readonly (readonly T[])[];

/** The product of lists of rows, of which the right one has `cols` columns. */
export function multiplyRows<T>(
  system: NumberSystem<T, unknown>,
  a: Rows<T>,
  b: Rows<T>,
  cols: number,
): T[][] {
  // Strassen's method would cost a system that rounds its accuracy in the small entries.
  const isLarge = Math.min(a.length, b.length, cols) >= tuning.strassenSize && system.magnitude === undefined;
  return isLarge ? multiplyByStrassen(system, a, b, cols) : multiplyDirectly(system, a, b, cols);
}

function multiplyDirectly<T>(system: NumberSystem<T, unknown>, a: Rows<T>, b: Rows<T>, cols: number): T[][] {
  return a.map((row) =>
    Array.from({ length: cols }, (_, j) => {
      let sum = system.zero;
      for (let k = 0; k < row.length; k++) sum = system.add(sum, system.multiply(row[k], b[k][j]));
      return sum;
    }),
  );
}

/** Winograd's form: seven products of quarters, and fifteen sums. Odd sides are padded with zeros. */
function multiplyByStrassen<T>(
  system: NumberSystem<T, unknown>,
  a: Rows<T>,
  b: Rows<T>,
  cols: number,
): T[][] {
  const [m, k, n] = [a.length, b.length, cols].map((size) => Math.ceil(size / 2));
  const quarters = (x: Rows<T>, height: number, width: number): T[][][] =>
    [
      [0, 0],
      [0, width],
      [height, 0],
      [height, width],
    ].map(([top, left]) =>
      Array.from({ length: height }, (_, i) =>
        Array.from({ length: width }, (_, j) => x.at(top + i)?.[left + j] ?? system.zero),
      ),
    );
  const plus = (x: Rows<T>, y: Rows<T>): T[][] =>
    x.map((row, i) => row.map((value, j) => system.add(value, y[i][j])));
  const minus = (x: Rows<T>, y: Rows<T>): T[][] =>
    x.map((row, i) => row.map((value, j) => system.subtract(value, y[i][j])));
  const times = (x: Rows<T>, y: Rows<T>): T[][] => multiplyRows(system, x, y, n);

  const [a11, a12, a21, a22] = quarters(a, m, k),
    [b11, b12, b21, b22] = quarters(b, k, n);
  const s1 = plus(a21, a22),
    s2 = minus(s1, a11),
    t1 = minus(b12, b11),
    t2 = minus(b22, t1);
  const first = times(a11, b11),
    cross = times(s1, t1);
  const shared = plus(first, times(s2, t2)),
    lower = plus(shared, times(minus(a11, a21), minus(b22, b12)));
  const beside = (left: T[][], right: T[][]): T[][] =>
    left.map((row, i) => row.concat(right[i]).slice(0, cols));
  return [
    ...beside(plus(first, times(a12, b21)), plus(plus(shared, cross), times(minus(a12, s2), b22))),
    ...beside(minus(lower, times(a22, minus(t2, b21))), plus(lower, cross)),
  ].slice(0, a.length);
}
