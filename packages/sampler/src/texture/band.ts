import type { Dtype, NumericData } from '@grid/core';

/**
 * One channel of a texture: cell (x, y) is `data[origin + x * strideX + y * strideY]`.
 *
 * An engine tunes each `data[i]` in the source to the array types that it has met, and gives up past four.
 * So the functions here repeat their reads for each `site`, and no site meets more than three types.
 */
export interface Band {
  readonly data: NumericData;
  readonly dtype: Dtype;
  readonly site: number;
  readonly origin: number;
  readonly strideX: number;
  readonly strideY: number;
}

export const BYTE_SITE = 2;
export const PLAIN_SITE = 5;

export const SITES: Record<Dtype, number> = {
  float32: 0,
  float64: 1,
  uint8: 2,
  uint8clamped: 2,
  int16: 3,
  uint16: 3,
  int8: 4,
  int32: 4,
  uint32: 4,
};

export function load({ data, site }: Band, index: number): number {
  if (site === 0) return data[index];
  if (site === 1) return data[index];
  if (site === 2) return data[index];
  if (site === 3) return data[index];
  if (site === 4) return data[index];
  return data[index];
}

/** Interpolates a typed array at a position that has a whole cell to its right and below it. */
export function bilinearInside(band: Band, x: number, y: number): number {
  const { data, site, strideX } = band;
  const left = x | 0;
  const top = y | 0;
  const i = (band.origin + Math.imul(left, strideX) + Math.imul(top, band.strideY)) | 0;
  const j = (i + strideX) | 0;
  const k = (i + band.strideY) | 0;
  const l = (k + strideX) | 0;
  let a, b, c, d;
  if (site === 0) {
    a = data[i];
    b = data[j];
    c = data[k];
    d = data[l];
  } else if (site === 1) {
    a = data[i];
    b = data[j];
    c = data[k];
    d = data[l];
  } else if (site === 2) {
    a = data[i];
    b = data[j];
    c = data[k];
    d = data[l];
  } else if (site === 3) {
    a = data[i];
    b = data[j];
    c = data[k];
    d = data[l];
  } else {
    a = data[i];
    b = data[j];
    c = data[k];
    d = data[l];
  }
  a += (x - left) * (b - a);
  c += (x - left) * (d - c);
  return a + (y - top) * (c - a);
}
