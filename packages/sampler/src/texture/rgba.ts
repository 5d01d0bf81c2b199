import { LEAST_ALPHA } from '../filters/color.js';
import type { Band } from './band.js';

/** Like `bilinearInside` for all of an interleaved RGBA picture of bytes, weighted by alpha. */
export function bilinearRgbaInside(red: Band, position: Float64Array, out: Float64Array): void {
  const { data, strideX, strideY } = red;
  const left = position[0] | 0;
  const top = position[1] | 0;
  const s = position[0] - left;
  const t = position[1] - top;
  const i = (red.origin + Math.imul(left, strideX) + Math.imul(top, strideY)) | 0;
  const j = (i + strideX) | 0;
  const k = (i + strideY) | 0;
  const l = (k + strideX) | 0;
  let weightJ = s * (1 - t);
  let weightK = (1 - s) * t;
  let weightL = s * t;

  const a = data[i + 3],
    b = data[j + 3],
    c = data[k + 3],
    d = data[l + 3];
  out[3] = a;
  if (a !== b || a !== c || a !== d) {
    out[3] += weightJ * (b - a) + weightK * (c - a) + weightL * (d - a);
    weightJ *= b + LEAST_ALPHA;
    weightK *= c + LEAST_ALPHA;
    weightL *= d + LEAST_ALPHA;
    const share = 1 / ((1 - s) * (1 - t) * (a + LEAST_ALPHA) + weightJ + weightK + weightL);
    weightJ *= share;
    weightK *= share;
    weightL *= share;
  }
  for (let channel = 0; channel < 3; channel++) {
    const first = data[i + channel];
    out[channel] =
      first +
      weightJ * (data[j + channel] - first) +
      weightK * (data[k + channel] - first) +
      weightL * (data[l + channel] - first);
  }
}
