import type { Dtype, NumericData } from '@grid/core';

/**
 * One channel of a texture: cell (x, y) is `data[origin + x * strideX + y * strideY]`.
 *
 * An engine tunes each indexed read in the source to the array types that it has met, and gives up past four.
 * So code that reads a band has a branch for each `site`, and no site meets more than three types. Each
 * branch takes `data` by a name of its own, or a minifier would merge the branches again.
 */
export interface Band extends Readonly<
  Record<'data' | 'singles' | 'doubles' | 'bytes' | 'shorts' | 'others', NumericData>
> {
  readonly dtype: Dtype;
  readonly site: number;
  readonly origin: number;
  readonly strideX: number;
  readonly strideY: number;
}

export const BYTE_SITE = 2;
export const PLAIN_SITE = 5;

const SITES: Partial<Record<Dtype, number>> = { float32: 0, float64: 1, uint8: 2, int16: 3, uint16: 3 };

export function createBand(
  data: NumericData,
  dtype: Dtype,
  origin: number,
  strideX: number,
  strideY: number,
): Band {
  return {
    data,
    singles: data,
    doubles: data,
    bytes: data,
    shorts: data,
    others: data,
    dtype,
    site: Array.isArray(data) ? PLAIN_SITE : (SITES[dtype] ?? 4),
    origin: origin | 0,
    strideX: strideX | 0,
    strideY: strideY | 0,
  };
}

export function indexOf(band: Band, x: number, y: number): number {
  return (band.origin + Math.imul(x, band.strideX) + Math.imul(y, band.strideY)) | 0;
}

export function load(band: Band, index: number): number {
  const { site } = band;
  if (site === 0) return band.singles[index];
  if (site === 1) return band.doubles[index];
  if (site === 2) return band.bytes[index];
  if (site === 3) return band.shorts[index];
  return site === 4 ? band.others[index] : band.data[index];
}
