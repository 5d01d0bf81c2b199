import { add, divide } from '../arithmetic/arithmetic.js';
import { Grid } from '../grid/grid.js';
import type { Point } from '../grid/shape.js';
import { transpose } from '../reshape/orient.js';
import type { Terrain } from './terrain.js';

type Plane = Grid<Float64Array>;

/** A family of parallel lines that run more along the rows than across them. */
interface Lines {
  /** Whether the horizon is sought towards the left. */
  readonly looksLeft: boolean;
  /** Rows that a line drops for each column to the right. */
  readonly drift: number;
  /** The ground distance from one column to the next along a line, for each row of the terrain. */
  readonly steps: Float64Array;
  /** Whether the terrain's rows are the columns here. */
  readonly isTransposed: boolean;
}

/** Fills `target` with the mean over the bearings of `weigh(tangent of the horizon's elevation)`. */
export function averageHorizons(
  { heights, cellSizeAt, turn = [1, 0, 0, 1] }: Terrain,
  target: Grid,
  bearings: readonly number[],
  radius: number,
  weigh: (tangent: number) => number,
): void {
  const middle = cellSizeAt((heights.height - 1) / 2);
  const sizes = Array.from({ length: heights.height }, (_, row) => cellSizeAt(row));
  // Each bearing in cells per unit of distance, to the right and downwards.
  const headings = bearings.map((bearing) => [
    (turn[0] * Math.sin(bearing) + turn[2] * Math.cos(bearing)) / middle.x,
    -(turn[1] * Math.sin(bearing) + turn[3] * Math.cos(bearing)) / middle.y,
  ]);
  const sweepAll = (source: Grid, group: number[][], isTransposed: boolean): Plane => {
    const plane = add(source, 0, { dtype: 'float64' });
    const total = Grid.create({ width: plane.width, height: plane.height });
    for (const [along, across] of group) {
      // Snapping undoes the rounding in sines such as that of π, which would put lines a hair off the cells.
      const drift = Math.round((across / along) * 2 ** 40) / 2 ** 40;
      const [right, down] = isTransposed ? [across, along] : [along, across];
      const lengthIn = ({ x, y }: Point): number => Math.hypot(right * x, down * y);
      const steps = Float64Array.from(sizes, (size) => lengthIn(size) / lengthIn(middle) / Math.abs(along));
      sweep(plane, total, { looksLeft: along < 0, drift, steps, isTransposed }, radius, weigh);
    }
    return total;
  };
  // Steep lines are swept on the transpose, so that memory is always read along rows.
  const level = headings.filter(([x, y]) => Math.abs(x) >= Math.abs(y));
  const steep = headings.filter((heading) => !level.includes(heading)).map(([x, y]) => [y, x]);
  const totals = [
    ...(level.length > 0 ? [sweepAll(heights, level, false)] : []),
    ...(steep.length > 0 ? [transpose(sweepAll(transpose(heights), steep, true))] : []),
  ];
  divide(
    totals.reduce((a, b) => add(a, b, { out: a })),
    bearings.length,
    { out: target },
  );
}

/**
 * Samples the heights along lines one row apart, finds the horizon at each sample, and interpolates it back to
 * the cells between each line and the one before. On a plane this is exact.
 */
function sweep(
  { width, height, data }: Plane,
  total: Plane,
  { looksLeft, drift, steps, isTransposed }: Lines,
  radius: number,
  weigh: (tangent: number) => number,
): void {
  const drops = Int32Array.from({ length: width }, (_, x) => Math.floor(x * drift));
  const shares = Float64Array.from(drops, (drop, x) => x * drift - drop);
  const profile = new Float64Array(width);
  const hull = new Int32Array(width);
  const reach = Math.max(1, Math.floor(radius / Math.hypot(1, drift)));
  const sums = total.data;
  let [previous, tangents] = [new Float64Array(width), new Float64Array(width)];
  const lastDrop = drops.at(-1) ?? 0;
  for (let line = -Math.max(0, lastDrop) - 1; line < height - Math.min(0, lastDrop); line++) {
    [previous, tangents] = [tangents, previous];
    // The columns in which the line lies on the grid, or less than a row above it.
    const enters = firstWhere(width, (x) => (drift < 0 ? line + drops[x] < height : line + drops[x] >= -1));
    const leaves = firstWhere(width, (x) => (drift < 0 ? line + drops[x] < -1 : line + drops[x] >= height));
    for (let x = enters; x < leaves; x++) {
      const y = line + drops[x];
      const at = y * width + x;
      if (y < 0 || (y === height - 1 && shares[x] > 0)) profile[x] = NaN;
      else profile[x] = shares[x] === 0 ? data[at] : data[at] + shares[x] * (data[at + width] - data[at]);
    }
    const [first, end, way] = looksLeft ? [enters, leaves, 1] : [leaves - 1, enters - 1, -1];
    if (reach < width) nearHorizons(profile, tangents, first, end, way, reach);
    else horizons(profile, tangents, first, end, way, hull);
    for (let x = enters; x < leaves; x++) {
      const at = (line + drops[x]) * width + x;
      if (at < 0) continue;
      const below = tangents[x];
      const above = shares[x] === 0 ? NaN : previous[x];
      const tangent = !(above > -Infinity)
        ? below
        : !(below > -Infinity)
          ? above
          : below + shares[x] * (above - below);
      const step = steps[isTransposed ? x : line + drops[x]];
      sums[at] += Number.isNaN(data[at]) ? NaN : weigh(tangent > -Infinity ? tangent / step : -Infinity);
    }
  }
}

/** The first index below `length` from which a test holds, by bisection; `length` if there is none. */
function firstWhere(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The steepest rise per step from each sample to one passed before. Only their upper convex hull can be seen. */
function horizons(
  profile: Float64Array,
  tangents: Float64Array,
  first: number,
  end: number,
  way: number,
  hull: Int32Array,
): void {
  for (let x = first, top = -1; x !== end; x += way) {
    const here = profile[x];
    tangents[x] = -Infinity;
    if (Number.isNaN(here)) continue;
    // A hull point's own tangent is the slope of the hull behind it.
    for (; top >= 0; top--) {
      const peak = hull[top];
      tangents[x] = (profile[peak] - here) / ((x - peak) * way);
      if (tangents[x] > tangents[peak] || top === 0) break;
    }
    hull[++top] = x;
  }
}

/** The same, among the last `reach` samples only. */
function nearHorizons(
  profile: Float64Array,
  tangents: Float64Array,
  first: number,
  end: number,
  way: number,
  reach: number,
): void {
  for (let x = first; x !== end; x += way) {
    let steepest = -Infinity;
    for (let back = Math.min(reach, (x - first) * way); back > 0; back--) {
      const tangent = (profile[x - back * way] - profile[x]) / back;
      if (tangent > steepest) steepest = tangent;
    }
    tangents[x] = steepest;
  }
}
