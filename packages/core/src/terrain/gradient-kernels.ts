import { simd } from '../generated/gradient.js';
import type { Heap, KernelSet } from '../kernel/loader.js';
import { plainStaging, type StagingKernels } from '../threads/strips.js';
import { gradientRow, turnRow } from './horn.js';
import { DEGREE } from './options.js';

/** The addresses of a row of results, and of the rises to the east and to the north; and the cells in the row. */
export type GradientRow = [row: number, east: number, north: number, width: number];

/** All rows are float64. A kernel may run one value past a row. */
export interface GradientKernels extends StagingKernels {
  /** The rows of heights start with a NaN before their first cell, and it puts one after the last. */
  gradients(
    east: number,
    north: number,
    above: number,
    here: number,
    below: number,
    width: number,
    sizeX: number,
    sizeY: number,
  ): void;
  turn(east: number, north: number, width: number, ...matrix: number[]): void;
  light(...args: [...GradientRow, sunEast: number, sunNorth: number, sunUp: number]): void;
  /** `table` is the address of {@link ARCTANGENT}. */
  steepness(...args: [...GradientRow, table: number]): void;
  /** A bearing from `limit` on is north, and so 0. */
  bearing(...args: [...GradientRow, table: number, limit: number]): void;
  normals(...args: GradientRow): void;
  normalColors(...args: [...GradientRow, greenSign: number]): void;
}

/**
 * The coefficients of (atan t − t) / t³ in t², interpolated at Chebyshev's nodes for t up to tan 22.5°, where atan t is
 * then good to 1e-16. After them come that tangent, the degrees in a radian, and 45.
 */
export const ARCTANGENT = [
  -0.3333333333333333, 0.19999999999995519, -0.14285714284666276, 0.11111111015234812, -0.09090904577248296,
  0.0769218317048485, -0.06664511160859166, 0.058581464238093545, -0.05085436713267714, 0.039231282023743305,
  -0.019176426315546866, 0.41421356237309503, 57.29577951308232, 45,
];

function plain(heap: Heap): GradientKernels {
  const view = (address: number, length: number): Float64Array =>
    heap.f64.subarray(address / 8, address / 8 + length);
  const onRows =
    (
      channels: number,
      shade: (row: Float64Array, east: Float64Array, north: Float64Array, more: number[]) => void,
    ) =>
    (row: number, east: number, north: number, width: number, ...more: number[]): void =>
      shade(view(row, channels * width), view(east, width), view(north, width), more);
  return {
    ...plainStaging(heap),
    gradients(east, north, above, here, below, width, x, y) {
      const [a, b, c] = [above, here, below].map((row) => view(row, width + 2).fill(NaN, width + 1));
      gradientRow(a, b, c, view(east, width), view(north, width), { x, y });
    },
    turn: (east, north, width, ...matrix) => turnRow(view(east, width), view(north, width), matrix),
    light: onRows(1, (row, east, north, [sunEast, sunNorth, sunUp]) => {
      for (let x = 0; x < row.length; x++) {
        const facing = sunUp - east[x] * sunEast - north[x] * sunNorth;
        const light = facing / Math.sqrt(1 + east[x] * east[x] + north[x] * north[x]);
        // The greater of light and 0, without a branch that rough ground would mispredict.
        row[x] = Math.min(1, (light + Math.abs(light)) / 2);
      }
    }),
    steepness: onRows(1, (row, east, north) => {
      for (let x = 0; x < row.length; x++)
        row[x] = Math.atan(Math.sqrt(east[x] * east[x] + north[x] * north[x])) / DEGREE;
    }),
    bearing: onRows(1, (row, east, north, [, limit]) => {
      for (let x = 0; x < row.length; x++) {
        const bearing = 180 + Math.atan2(east[x], north[x]) / DEGREE;
        row[x] = east[x] === 0 && north[x] === 0 ? NaN : bearing >= limit ? 0 : bearing;
      }
    }),
    normals: onRows(3, (row, east, north) => {
      for (let x = 0; x < east.length; x++) {
        const up = 1 / Math.sqrt(1 + east[x] * east[x] + north[x] * north[x]);
        row[3 * x] = 0 - east[x] * up;
        row[3 * x + 1] = 0 - north[x] * up;
        row[3 * x + 2] = up;
      }
    }),
    normalColors: onRows(4, (row, east, north, [sign]) => {
      for (let x = 0; x < east.length; x++) {
        const up = 127.5 / Math.sqrt(1 + east[x] * east[x] + north[x] * north[x]);
        const isKnown = up > 0;
        row[4 * x] = isKnown ? 127.5 - east[x] * up : 127.5;
        row[4 * x + 1] = isKnown ? 127.5 - sign * north[x] * up : 127.5;
        row[4 * x + 2] = isKnown ? 127.5 + up : 255;
        row[4 * x + 3] = isKnown ? 255 : 0;
      }
    }),
  };
}

export const gradientKernels: KernelSet<GradientKernels> = { simd, plain };
