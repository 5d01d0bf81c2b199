/** Evenly spaced coordinates: `first`, `first + step`, and so on. */
export interface Axis {
  readonly first: number;
  /** NaN where there is only one. */
  readonly step: number;
  readonly count: number;
}

/** How far from its place rounding may have put a coordinate: by its last printed decimal, or by float32's last bit. */
function roundingOf(values: ArrayLike<number> & Iterable<number>): number {
  const all = Array.from(values);
  const largest = all.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const decimals = [...Array(10).keys()].find((digits) =>
    all.every((value) => Number(value.toFixed(digits)) === value),
  );
  const printed = decimals ? 10 ** -decimals : 0;
  const isSingle = decimals !== 0 && all.every((value) => Math.fround(value) === value);
  return Math.max(printed, isSingle ? 2 ** -22 * largest : 0);
}

const isOn = (
  values: Float64Array,
  { first, step }: Axis,
  indexOf: (value: number, i: number) => number,
  most: number,
): boolean => {
  const tolerance = Math.min(most * Math.abs(step), Math.max(0.01 * Math.abs(step), roundingOf(values)));
  return values.every((value, i) => Math.abs(first + indexOf(value, i) * step - value) <= tolerance);
};

/** The axis of coordinates that come one for each cell, rising or falling. Absent where they are not evenly spaced. */
export function evenAxis(values: Float64Array): Axis | undefined {
  const count = values.length;
  const axis = { first: values[0], step: (values[count - 1] - values[0]) / (count - 1), count };
  if (count === 1) return axis;
  return axis.step !== 0 && isOn(values, axis, (_, i) => i, 1) ? axis : undefined;
}

/** The coarsest axis that holds coordinates in any order, with repeats and gaps. Absent where there is none. */
export function fitAxis(values: Float64Array): Axis | undefined {
  const sorted = values.slice().sort();
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const noise = 1e-12 * Math.max(-first, last) + 1e-9 * (last - first);
  const distinct = sorted.filter((value, i) => i === 0 || value - sorted[i - 1] > noise);
  if (distinct.length === 1) return { first, step: NaN, count: 1 };
  const gaps = distinct.subarray(1).map((value, i) => value - distinct[i]);
  // Rounded coordinates give uneven gaps, so the step is the mean of those that span one cell.
  const least = gaps.reduce((a, b) => Math.min(a, b));
  const single = gaps.filter((gap) => gap < 1.5 * least);
  const rough = single.reduce((a, b) => a + b) / single.length;
  const steps = gaps.reduce((sum, gap) => sum + Math.round(gap / rough), 0);
  const axis = { first, step: (last - first) / steps, count: steps + 1 };
  return isOn(distinct, axis, (value) => Math.round((value - first) / axis.step), 0.25) ? axis : undefined;
}

/** The transform of cells whose centres lie on two axes. A single row or column has square cells. */
export function transformOfAxes(x: Axis, y: Axis): number[] {
  const dx = x.step || Math.abs(y.step);
  const dy = y.step || -Math.abs(x.step);
  return [x.first - dx / 2, dx, 0, y.first - dy / 2, 0, dy];
}
