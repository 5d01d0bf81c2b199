import { FormatError } from '@grid/core';

// A filter predicts each byte from a, the one a pixel to the left, b above it, and c above a.

/** Whichever of a, b and c is nearest to a + b − c. Masks choose, since branches here would be unpredictable. */
function paeth(a: number, b: number, c: number): number {
  const toA = Math.abs(b - c),
    toB = Math.abs(a - c),
    toC = Math.abs(a + b - 2 * c);
  const takesB = (toB - toA) >> 31;
  const nearer = a ^ ((a ^ b) & takesB);
  const takesC = (toC - (toA ^ ((toA ^ toB) & takesB))) >> 31;
  return nearer ^ ((nearer ^ c) & takesC);
}

/** Restores a row in place. `step` is the bytes in a pixel. */
export function unfilter(type: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  if (type === 1) {
    for (let i = step; i < length; i++) row[i] += row[i - step];
  } else if (type === 2) {
    for (let i = 0; i < length; i++) row[i] += above[i];
  } else if (type === 3) {
    for (let i = 0; i < step; i++) row[i] += above[i] >> 1;
    for (let i = step; i < length; i++) row[i] += (row[i - step] + above[i]) >> 1;
  } else if (type === 4) {
    for (let i = 0; i < step; i++) row[i] += above[i];
    for (let i = step; i < length; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
  } else if (type !== 0) {
    throw new FormatError(`a row has the unknown filter ${type}`);
  }
}

/** Writes the filter's number and the filtered row. It takes the filter with the least residue on a sample of the row. */
export function filter(row: Uint8Array, above: Uint8Array, step: number, target: Uint8Array): void {
  const residue = (type: number, i: number): number => {
    const a = i < step ? 0 : row[i - step];
    const b = above[i];
    if (type === 4) return row[i] - paeth(a, b, i < step ? 0 : above[i - step]);
    return row[i] - (type === 0 ? 0 : type === 1 ? a : type === 2 ? b : (a + b) >> 1);
  };
  const costs = [0, 1, 2, 3, 4].map((type) => {
    let cost = 0;
    for (let start = 0; start < row.length; start += 64) {
      for (let i = start; i < Math.min(row.length, start + 16); i++)
        cost += Math.abs((residue(type, i) << 24) >> 24);
    }
    return cost;
  });
  const best = costs.indexOf(Math.min(...costs));
  target[0] = best;
  for (let i = 0; i < row.length; i++) target[i + 1] = residue(best, i);
}
