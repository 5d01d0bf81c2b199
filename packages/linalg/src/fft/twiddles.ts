/** Tables are kept for the next call, up to this many numbers in all. */
const KEPT_NUMBERS = 4_194_304;

let kept: Map<string | number, Float64Array> | undefined;
let keptNumbers = 0;

export function keptTable(key: string | number, make: () => Float64Array): Float64Array {
  kept ??= new Map();
  let table = kept.get(key);
  if (table) return table;
  table = make();
  if (table.length > KEPT_NUMBERS) return table;
  if ((keptNumbers += table.length) > KEPT_NUMBERS) {
    kept.clear();
    keptNumbers = table.length;
  }
  kept.set(key, table);
  return table;
}

/** Writes exp(−2πi·k / n), from an angle within 45° of an axis, so that the axes themselves are exact. */
function setRoot(table: Float64Array, at: number, k: number, n: number): void {
  const quarters = Math.round((4 * k) / n),
    angle = ((Math.PI / 2) * (4 * k - quarters * n)) / n;
  const cos = Math.cos(angle),
    sin = Math.sin(angle),
    sign = quarters & 2 ? -1 : 1;
  table[2 * at] = sign * (quarters & 1 ? -sin : cos);
  table[2 * at + 1] = -sign * (quarters & 1 ? cos : sin);
}

/** exp(−2πi·k / n) for k below n. */
export function twiddlesOf(n: number): Float64Array {
  return keptTable(n, () => {
    const table = new Float64Array(2 * n);
    for (let k = 0; k < n; k++) setRoot(table, k, k, n);
    return table;
  });
}

/** exp(−πi·k² / n) for k below n. k² is kept modulo 2n, where it is exact. */
export function chirpOf(n: number): Float64Array {
  return keptTable(`chirp ${n}`, () => {
    const table = new Float64Array(2 * n);
    for (let k = 0, square = 0; k < n; square = (square + 2 * k++ + 1) % (2 * n))
      setRoot(table, k, square, 2 * n);
    return table;
  });
}
