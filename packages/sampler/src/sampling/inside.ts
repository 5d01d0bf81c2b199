// Filters for positions whose cells all lie on the grid, which is most of them. A hole gives NaN.
import { LEAST_ALPHA } from '../filters/color.js';
import { type Band, indexOf, load } from '../texture/band.js';

/** For typed arrays. It must stay short enough for an engine to inline. */
export function bilinearInside(band: Band, x: number, y: number): number {
  const { site } = band;
  const left = x | 0;
  const top = y | 0;
  const i = indexOf(band, left, top);
  const j = (i + band.strideX) | 0;
  const k = (i + band.strideY) | 0;
  const l = (k + band.strideX) | 0;
  let a, b, c, d;
  if (site === 0) {
    const { singles } = band;
    a = singles[i];
    b = singles[j];
    c = singles[k];
    d = singles[l];
  } else if (site === 1) {
    const { doubles } = band;
    a = doubles[i];
    b = doubles[j];
    c = doubles[k];
    d = doubles[l];
  } else if (site === 2) {
    const { bytes } = band;
    a = bytes[i];
    b = bytes[j];
    c = bytes[k];
    d = bytes[l];
  } else if (site === 3) {
    const { shorts } = band;
    a = shorts[i];
    b = shorts[j];
    c = shorts[k];
    d = shorts[l];
  } else {
    const { others } = band;
    a = others[i];
    b = others[j];
    c = others[k];
    d = others[l];
  }
  a += (x - left) * (b - a);
  c += (x - left) * (d - c);
  return a + (y - top) * (c - a);
}

/** Catmull-Rom between b and c, in differences, so that a constant comes out exactly. */
function cubic(a: number, b: number, c: number, d: number, t: number): number {
  a -= b;
  c -= b;
  d -= b;
  return b + 0.5 * t * (c - a + t * (2 * a + 4 * c - d + t * (d - a - 3 * c)));
}

const cells = /* @__PURE__ */ new Float64Array(16);

export function bicubicInside(band: Band, position: Float64Array, out: Float64Array, channel: number): void {
  const left = position[0] | 0;
  const top = position[1] | 0;
  for (let k = 0; k < 16; k++) cells[k] = load(band, indexOf(band, left - 1 + (k & 3), top - 1 + (k >> 2)));
  for (let row = 0; row < 4; row++) {
    const k = 4 * row;
    cells[row] = cubic(cells[k], cells[k + 1], cells[k + 2], cells[k + 3], position[0] - left);
  }
  out[channel] = cubic(cells[0], cells[1], cells[2], cells[3], position[1] - top);
}

/** All of an interleaved RGBA picture of bytes, weighted by alpha. */
export function bilinearRgbaInside(red: Band, position: Float64Array, out: Float64Array): void {
  const { bytes: data, strideX, strideY } = red;
  const left = position[0] | 0;
  const top = position[1] | 0;
  let s = position[0] - left;
  let t = position[1] - top;
  const i = indexOf(red, left, top);
  const j = (i + strideX) | 0;
  const k = (i + strideY) | 0;
  const l = (k + strideX) | 0;
  let lowerS = s;
  // Alpha goes first. It then shifts each fraction towards the more opaque side.
  for (let channel = 3; channel >= 0; channel--) {
    const a = data[i + channel];
    const b = data[j + channel];
    const c = data[k + channel];
    const d = data[l + channel];
    const upper = a + s * (b - a);
    const lower = c + lowerS * (d - c);
    out[channel] = upper + t * (lower - upper);
    if (channel === 3) {
      s *= (b + LEAST_ALPHA) / (upper + LEAST_ALPHA);
      lowerS *= (d + LEAST_ALPHA) / (lower + LEAST_ALPHA);
      t *= (lower + LEAST_ALPHA) / (out[3] + LEAST_ALPHA);
    }
  }
}
