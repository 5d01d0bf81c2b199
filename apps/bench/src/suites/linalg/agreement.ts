/** Whether two results match to seven digits of their largest number. */
export function agree(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  const values = Array.from(a);
  const scale = Math.max(...values.map(Math.abs));
  return a.length === b.length && values.every((value, i) => Math.abs(value - b[i]) <= 1e-7 * scale);
}
