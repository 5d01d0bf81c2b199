import { Grid, type NumericArray, type Size } from '@grid/core';

const FLOAT32_EPSILON = 2 ** -23;

/** The stored value that means no data, and how far from it a value may be. */
export interface Marker {
  readonly value: number;
  readonly tolerance: number;
}

const FLOAT32_MAX = 3.4028234663852886e38;

/** A marker such as −3.4e38 stands for the end of float32's range, however few digits it was printed with. */
function marker(value: number, tolerance: number): Marker {
  const size = Math.abs(value);
  if (!(size >= 3.399e38 && size <= 3.403e38))
    return { value, tolerance: Number.isFinite(value) ? tolerance * size : 0 };
  const end = Math.sign(value) * FLOAT32_MAX;
  return { value: (value + end) / 2, tolerance: Math.abs(value - end) / 2 + 4 * FLOAT32_EPSILON * size };
}

export const exactMarker = (value = NaN): Marker => marker(value, 0);

/** A marker is often printed with too few digits, so floats match it within a few float32 steps, as in GDAL. */
export const floatMarker = (value = NaN): Marker => marker(value, 4 * FLOAT32_EPSILON);

/** In text, the marker or the cells may have passed through float32, which changes all but small whole numbers. */
export function textMarker(value = NaN): Marker {
  if (Math.abs(value) > 1e30) return floatMarker(value);
  return marker(value, Number.isInteger(value) && Math.abs(value) < 2 ** 24 ? 0 : FLOAT32_EPSILON / 2);
}

/** Collects numbers in float32, and moves to float64 at the first that float32 cannot hold. */
export class HeightBuffer {
  data: Float32Array | Float64Array;

  constructor(
    private readonly size: Size,
    private readonly marker: Marker,
    private isWide = false,
  ) {
    this.data = new (isWide ? Float64Array : Float32Array)(size.width * size.height);
  }

  set(at: number, value: number): void {
    const { marker } = this;
    if (value === marker.value || Math.abs(value - marker.value) < marker.tolerance) value = NaN;
    else if (!this.isWide && Math.abs(Math.fround(value) - value) > 0) this.widen();
    this.data[at] = value;
  }

  /** Stores `count` values that lie `stride` apart. */
  copy(at: number, values: NumericArray, from: number, stride: number, count: number): void {
    const mayWiden = !this.isWide && values.BYTES_PER_ELEMENT >= 4 && !(values instanceof Float32Array);
    if (mayWiden || stride !== 1) {
      for (let i = 0; i < count; i++) this.set(at + i, values[from + i * stride]);
      return;
    }
    this.data.set(values.subarray(from, from + count), at);
    blankOut(this.data, this.marker, at, at + count);
  }

  toGrid(): Grid<Float32Array | Float64Array> {
    return Grid.wrap({ width: this.size.width, height: this.size.height, channels: 1, data: this.data });
  }

  private widen(): void {
    this.data = new Float64Array(this.data);
    this.isWide = true;
  }
}

/** Turns the marker into NaN. */
export function blankOut(
  data: Float32Array | Float64Array,
  { value, tolerance }: Marker,
  start = 0,
  end = data.length,
): void {
  if (Number.isNaN(value)) return;
  for (let i = start; i < end; i++) {
    if (data[i] === value || Math.abs(data[i] - value) < tolerance) data[i] = NaN;
  }
}
