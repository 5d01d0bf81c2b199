import { hypot } from './float.js';

/** A Givens rotation, made to be reused in a loop. */
export class Rotation {
  c = Math.SQRT1_2;
  s = Math.SQRT1_2;

  /** Becomes the rotation that takes (f, g) to (r, 0), and gives r. */
  annihilate(f: number, g: number): number {
    if (g === 0) {
      this.c = 1;
      this.s = 0;
      return f;
    }
    const r = hypot(f, g);
    // A subnormal r has too few digits to give c² + s² = 1.
    if (r < 1e-290) return this.annihilate(f * 2 ** 200, g * 2 ** 200) / 2 ** 200;
    this.c = f / r;
    this.s = g / r;
    return r;
  }
}
