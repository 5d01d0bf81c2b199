// Whole-number matrices whose Jordan form is known exactly, and the checks of matrix functions on them.
import { createRandom } from '@grid/core';
import { logm, Matrix, matrixPower, sqrtm } from '@grid/linalg';
import { expect } from 'vitest';
import { build, diagonalOf, largest, norm1, product, transposed } from './reference.js';
import { orthogonal, sequence } from './matrices.js';

/** Gives seeded whole numbers from `least` to `most`. */
export function dice(seed) {
  const random = createRandom({ seed });
  return (least, most) => least + Math.floor(random() * (most - least + 1));
}

export const shuffled = (n, roll) =>
  sequence(n, (i) => [roll(0, 1e9), i])
    .sort((a, b) => a[0] - b[0])
    .map(([, i]) => i);

/** X ↦ S·X·S⁻¹, for a product S of shears. Few shears leave zeros, and so a reducible matrix. */
function similarity(n, roll) {
  const s = Matrix.identity(n),
    inverse = Matrix.identity(n);
  for (let left = roll(1, 3 * n); left > 0; left--) {
    const i = roll(0, n - 1),
      j = (i + roll(1, n - 1)) % n,
      sign = 2 * roll(0, 1) - 1;
    for (let k = 0; k < n; k++) {
      s.data[i * n + k] += sign * s.at(j, k);
      inverse.data[k * n + j] -= sign * inverse.at(k, i);
    }
  }
  return { of: (x) => product(s, x, inverse), condition: norm1(s) * norm1(inverse) };
}

/** A Jordan block of this value and size, and then positive eigenvalues. */
const jordan = (n, size, value, roll) =>
  build(n, n, (i, j) => (i === j ? (i < size ? value : roll(1, 5)) : Number(j === i + 1 && j < size)));

const FUNCTIONS = [logm, sqrtm, (a) => matrixPower(a, 0.3), (a) => matrixPower(a, -0.5)];

function outcome(f, a) {
  try {
    return `an entry of ${largest(f(a))}`;
  } catch (error) {
    return error.name;
  }
}

export function expectNoPrincipalValue(seed) {
  const roll = dice(seed),
    n = roll(2, 9),
    size = roll(2, Math.min(n, 5)),
    value = -roll(0, 3);
  const form = jordan(n, size, value, roll),
    q = orthogonal(n, seed);
  const repeated = diagonalOf(form.diagonal().map((entry) => entry || -1));
  for (const a of [
    similarity(n, roll).of(form),
    similarity(n, roll).of(repeated),
    product(q, form, transposed(q)),
  ])
    expect(
      FUNCTIONS.map((f) => outcome(f, a)),
      `seed ${seed}`,
    ).toEqual(FUNCTIONS.map(() => 'DomainError'));
}

export function expectRootsOfDefective(seed) {
  const roll = dice(seed),
    n = roll(2, 9),
    { of, condition } = similarity(n, roll);
  const root = jordan(n, roll(2, n), roll(1, 3), roll);
  // The root's eigenvalues 1 ± 9i square to a pair near the cut.
  if (n > 3 && seed % 2)
    root.setBlock(n - 2, n - 3, [
      [0, 1, 9],
      [0, -9, 1],
    ]);
  expectClose(sqrtm(of(product(root, root))), of(root), condition, seed);
}

export function expectSingularPowers(seed) {
  const roll = dice(seed),
    n = roll(2, 9),
    zeros = roll(1, n - 1),
    q = orthogonal(n, seed);
  const values = sequence(n, (i) => (i < zeros ? 0 : roll(1, 9)));
  const turned = { of: (x) => product(q, x, transposed(q)), condition: 1 };
  for (const { of, condition } of [similarity(n, roll), turned]) {
    const a = of(diagonalOf(values));
    for (const p of [0.1, 0.5, 1.5])
      expectClose(
        p === 0.5 ? sqrtm(a) : matrixPower(a, p),
        of(diagonalOf(values.map((x) => x ** p))),
        condition,
        seed,
      );
    expect(outcome(logm, a), `seed ${seed}`).toBe('DomainError');
  }
}

function expectClose(actual, expected, condition, seed) {
  expect(norm1(actual.subtract(expected)) / norm1(expected), `seed ${seed}`).toBeLessThan(
    1e-13 * condition ** 2,
  );
}
