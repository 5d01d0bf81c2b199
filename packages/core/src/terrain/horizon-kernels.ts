import { simd } from '../generated/horizon.js';
import type { NumericArray } from '../grid/dtype.js';
import type { Heap, KernelSet } from '../kernel/loader.js';

/** A family of parallel lines, one row apart, that run more along the rows than across them. Flags are 0 or 1. */
export type Sweep = [
  /** The columns that a line crosses, and the rows. */
  length: number,
  breadth: number,
  /** Whether the terrain's rows are the columns here. */
  isTransposed: number,
  /** Rows that a line drops for each column to the right. */
  drift: number,
  looksLeft: number,
  /** How many samples back the horizon is sought, or 0 for all. */
  reach: number,
  heightBytes: number,
  /** 8, or 1 for a single sweep whose weights are 0 and 1. */
  sumBytes: number,
  /** Whether the sums hold an earlier sweep's weights. */
  adds: number,
  /** The sun's width in radians. Below 0, the weight is the share of open sky. */
  sunWidth: number,
  sunElevation: number,
  sunTangent: number,
];

export const SWEEP_FIELDS = 12;
export const NO_DATA_BYTE = 255;

export interface HorizonKernels {
  /** Spoils a byte in each page, so that threads share the cost of first touching them. */
  touch(from: number, bytes: number): void;
  /**
   * Samples the heights along a band of lines, finds the horizon at each sample, interpolates it back to the cells
   * between each line and the one before, and adds its weight to their sums. On a plane this is exact.
   * `steps` has the ground distance between samples, for each row of the terrain.
   */
  sweepLines(
    sweep: number,
    heights: number,
    sums: number,
    steps: number,
    scratch: number,
    firstLine: number,
    lines: number,
  ): void;
}

/** The scratch memory of a band. Each line has a stack of samples: their height, place and tangent. */
export const bandBytes = (length: number, lines: number): number => (lines + 1) * (24 * (length + 2) + 16);

/** Pushes a sample on the stack that ends at `top`, and gives the new top. Only the upper convex hull can be seen. */
function pushOnHull(stacks: Float64Array, top: number, here: number, place: number): number {
  // A hull point's own tangent is the slope of the hull behind it.
  while (stacks[top] - here <= stacks[top + 2] * (place - stacks[top + 1])) top -= 3;
  stacks[top + 5] = (stacks[top] - here) / (place - stacks[top + 1]);
  stacks[top + 3] = here;
  stacks[top + 4] = place;
  return top + 3;
}

/** The same, among the last `reach` places only. */
function pushNear(stacks: Float64Array, top: number, here: number, place: number, reach: number): number {
  let steepest = -Infinity;
  for (let at = top; stacks[at + 1] >= Math.max(0, place - reach); at -= 3) {
    const tangent = (stacks[at] - here) / (place - stacks[at + 1]);
    if (tangent > steepest) steepest = tangent;
  }
  stacks[top + 3] = here;
  stacks[top + 4] = place;
  stacks[top + 5] = steepest;
  return top + 3;
}

function weigh(tangent: number, sunWidth: number, sunElevation: number, sunTangent: number): number {
  if (sunWidth === 0) return +(tangent <= sunTangent);
  if (sunWidth > 0) return Math.min(1, Math.max(0, 0.5 + (sunElevation - Math.atan(tangent)) / sunWidth));
  const rise = tangent > 0 ? Math.min(tangent, 1e100) : 0;
  return 1 - rise / Math.sqrt(1 + rise * rise);
}

/** `sweepLines` on arrays that need not be in an arena. */
export function sweepBand(
  sweep: Iterable<number>,
  data: NumericArray,
  totals: NumericArray,
  steps: Float64Array,
  stacks: Float64Array,
  firstLine: number,
  lines: number,
): void {
  const [length, breadth, isTransposed, drift, looksLeft, reach, , sumBytes, adds, ...sun] = sweep;
  const [sunWidth, sunElevation, sunTangent] = sun;
  const across = isTransposed ? 1 : length;
  const tops = Int32Array.from({ length: lines + 1 }, (_, j) => 3 * (length + 1) * j);
  // A sentinel that lies infinitely low, and that NaN keeps from being taken off.
  for (const bottom of tops) stacks.set([-Infinity, -1, NaN], bottom);
  // Only the columns in which the band can meet the grid are visited, so that a thin grid takes linear time.
  const [a, b] =
    drift === 0 ? [0, length] : [(-firstLine - lines - 1) / drift, (breadth - firstLine + 2) / drift];
  const [left, right] = [Math.min(a, b), Math.max(a, b) + 1].map((x) => Math.max(0, Math.min(length, x)) | 0);
  for (let n = looksLeft ? left : length - right; n < (looksLeft ? right : length - left); n++) {
    const x = looksLeft ? n : length - 1 - n;
    const share = x * drift - Math.floor(x * drift);
    const base = firstLine - 1 + Math.floor(x * drift);
    const end = Math.min(lines + 1, breadth - base);
    for (let j = Math.max(0, -base), above = -Infinity; j < end; j++) {
      const cell = ((isTransposed ? x * breadth : x) + (base + j) * across) | 0;
      let here = data[cell];
      if (share !== 0) here += share * ((base + j + 1 < breadth ? data[cell + across] : NaN) - here);
      let below = -Infinity;
      if (!Number.isNaN(here)) {
        tops[j] =
          reach > 0 ? pushNear(stacks, tops[j], here, n, reach) : pushOnHull(stacks, tops[j], here, n);
        below = stacks[tops[j] + 2];
      }
      let tangent = below;
      if (share !== 0 && above > -Infinity)
        tangent = below > -Infinity ? below + share * (above - below) : above;
      above = below;
      if (j === 0) continue;
      tangent = tangent > -Infinity ? tangent / steps[isTransposed ? x : base + j] : -Infinity;
      const weight = Number.isNaN(data[cell]) ? NaN : weigh(tangent, sunWidth, sunElevation, sunTangent);
      if (sumBytes === 1) totals[cell] = Number.isNaN(weight) ? NO_DATA_BYTE : weight;
      else totals[cell] = adds ? totals[cell] + weight : weight;
    }
  }
}

const plain = ({ u8, f32, f64 }: Heap): HorizonKernels => ({
  touch: () => {},
  sweepLines(sweep, heights, sums, steps, scratch, firstLine, lines) {
    const fields = f64.subarray(sweep / 8, sweep / 8 + SWEEP_FIELDS);
    const [heightBytes, sumBytes] = fields.subarray(6);
    const data = (heightBytes === 4 ? f32 : f64).subarray(heights / heightBytes);
    const totals = (sumBytes === 1 ? u8 : f64).subarray(sums / sumBytes);
    sweepBand(fields, data, totals, f64.subarray(steps / 8), f64.subarray(scratch / 8), firstLine, lines);
  },
});

export const horizonKernels: KernelSet<HorizonKernels> = { simd, plain };
