import { hypot, withSign } from '../../kernels/scalar/float.js';
import { Rotation } from '../../kernels/scalar/rotation.js';
import { rotateOutside, type SchurProblem } from './problem.js';

const turn = /* @__PURE__ */ new Rotation();

/** p² + b·c, divided by the square of `scale`. The eigenvalues of [[a, b], [c, d]] are real unless it is negative. */
export function discriminant(p: number, b: number, c: number, scale: number): number {
  return scale === 0
    ? 0
    : (p / scale) ** 2 + Math.sign(b) * Math.sign(c) * (geometricMean(b, c) / scale) ** 2;
}

export function geometricMean(b: number, c: number): number {
  return Math.sqrt(Math.abs(b)) * Math.sqrt(Math.abs(c));
}

/**
 * Rotates the 2×2 block at i into standard form: triangular for real eigenvalues, and for complex ones with
 * equal diagonal entries and off-diagonal ones of opposite signs.
 */
export function standardize(problem: SchurProblem, i: number): void {
  const { t } = problem;
  const { h } = t.ws;
  const first = t.index(i, i),
    second = first + t.ld;
  // Rounding can turn out to have made a pair real, which a second pass splits.
  for (let pass = 0; pass < 2 && h[first + 1] !== 0; pass++) {
    const a = h[first],
      b = h[second],
      c = h[first + 1],
      d = h[second + 1];
    const p = (a - d) / 2,
      scale = Math.max(Math.abs(p), geometricMean(b, c));
    const under = discriminant(p, b, c, scale);
    if (under >= 0) {
      // (z, c) is an eigenvector, for the eigenvalue d + z.
      const z = p + withSign(scale * Math.sqrt(under), p);
      turn.annihilate(z, c);
      h[first] = d + z;
      h[first + 1] = 0;
      h[second] = b - c;
      h[second + 1] = z === 0 ? d : d - (Math.abs(b) < Math.abs(c) ? (b / z) * c : (c / z) * b);
    } else if (p !== 0) {
      // A rotation keeps the skew part, and turns the symmetric part (p, q) through twice its angle.
      const q = (b + c) / 2,
        length = withSign(hypot(p, q), q);
      turn.annihilate(Math.abs(q + length), q >= 0 ? -p : p);
      const gain = p * (p / (q + length));
      h[first] = h[second + 1] = d + p;
      h[second] = b + gain;
      h[first + 1] = c + gain;
    } else return;
    rotateOutside(problem, i, i, i + 2, turn.c, turn.s);
  }
}
