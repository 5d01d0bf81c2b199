import { divide } from '../arithmetic/arithmetic.js';
import { createArray, type NumericArray } from '../grid/dtype.js';
import type { Grid } from '../grid/grid.js';
import type { Point } from '../grid/shape.js';
import { type Arena, MAX_ARENA_BYTES, PADDING } from '../kernel/arena.js';
import { runTasks, withArenaFor } from '../threads/shared-arena.js';
import {
  bandBytes,
  horizonKernels,
  NO_DATA_BYTE,
  type Sweep,
  SWEEP_FIELDS,
  sweepBand,
} from './horizon-kernels.js';
import { withStraightBearings } from './straight-bearings.js';
import type { Terrain } from './terrain.js';

interface HorizonOptions {
  /** In cells. */
  readonly radius?: number;
  /** In radians. */
  readonly sun?: { readonly elevation: number; readonly width: number };
  readonly onProgress?: (fraction: number) => void;
}

/** Lines are swept side by side in bands, so that memory is read in runs whichever way they go. */
const BAND_LINES = 128;
/** For a single sweep, the fresh memory of wide bands would cost more than they save. */
const SINGLE_SWEEP_LINES = 32;
const BATCH_BANDS = 16;
const TOUCH_BYTES = 2 ** 19;
/** Long lines come in fewer and narrower bands, to keep their scratch memory near this size. */
const SCRATCH_BYTES = 2 ** 27;

/** Tests lower this. */
export const horizonLimits = { arenaBytes: MAX_ARENA_BYTES - PADDING };

/** The lines in a band, the bands in a batch, and a band's scratch memory. */
interface BandPlan {
  readonly lines: number;
  readonly bands: number;
  readonly bytes: number;
}

function planBands(length: number, breadth: number, most: number): BandPlan {
  const lines = Math.max(1, Math.min(most, breadth, Math.floor(SCRATCH_BYTES / bandBytes(length, 3))));
  const bytes = bandBytes(length, lines);
  const bands = Math.min(
    BATCH_BANDS,
    Math.ceil(SCRATCH_BYTES / bytes),
    Math.ceil((length + breadth) / lines),
  );
  return { lines, bands, bytes };
}

/** Fills `target` with the mean over the bearings of the sun that the horizon leaves, or without one, of the sky. */
export function averageHorizons(
  terrain: Terrain,
  target: Grid,
  bearings: readonly number[],
  options: HorizonOptions,
): void {
  withStraightBearings(terrain, target, (even, result) => sweepAll(even, result, bearings, options));
}

/** A bearing's sweep, whose lines are numbered from `first` to before `end`. */
interface Course {
  readonly sweep: Sweep;
  readonly steps: Float64Array;
  readonly first: number;
  readonly end: number;
  readonly plan: BandPlan;
}

/** What both ways of sweeping are given. */
interface Survey {
  readonly data: NumericArray;
  readonly heightBytes: number;
  readonly sumBytes: number;
  readonly scratchBytes: number;
  /** Gives `visit` one course after another. */
  readonly forEachCourse: (visit: (course: Course) => void) => void;
  readonly finish: (sums: NumericArray) => void;
}

function sweepAll(
  { heights, cellSizeAt, turn = [1, 0, 0, 1] }: Terrain,
  target: Grid,
  bearings: readonly number[],
  { radius = Infinity, sun = { elevation: 0, width: -1 }, onProgress }: HorizonOptions,
): void {
  const { width, height, data, dtype } = heights;
  if (data.length === 0) return;
  const middle = cellSizeAt((height - 1) / 2);
  const heightBytes = /int32|64/.test(dtype) ? 8 : 4;
  const sumBytes = bearings.length === 1 && sun.width === 0 ? 1 : 8;
  const most = bearings.length > 1 ? BAND_LINES : SINGLE_SWEEP_LINES;
  const plans = [planBands(width, height, most), planBands(height, width, most)];
  const scratchBytes = Math.max(...plans.map(({ bands, bytes }) => bands * bytes));
  const sizes = Array.from({ length: height }, (_, row) => cellSizeAt(row));
  const steps = new Float64Array(height);

  function courseOf(bearing: number, adds: boolean): Course {
    // The bearing in cells per unit of distance.
    const right = (turn[0] * Math.sin(bearing) + turn[2] * Math.cos(bearing)) / middle.x;
    const down = -(turn[1] * Math.sin(bearing) + turn[3] * Math.cos(bearing)) / middle.y;
    const isSteep = Math.abs(right) < Math.abs(down);
    const [along, across, length, breadth] = isSteep
      ? [down, right, height, width]
      : [right, down, width, height];
    // Snapping undoes the rounding in sines such as that of π, which would put lines a hair off the cells.
    const drift = Math.round((across / along) * 2 ** 40) / 2 ** 40;
    const reach = Math.max(1, Math.floor(radius / Math.hypot(1, drift)));
    const lengthIn = ({ x, y }: Point): number => Math.hypot(right * x, down * y);
    for (let row = 0; row < height; row++)
      steps[row] = lengthIn(sizes[row]) / lengthIn(middle) / Math.abs(along);
    const sweep: Sweep = [
      length,
      breadth,
      +isSteep,
      drift,
      +(along < 0),
      reach < length ? reach : 0,
      heightBytes,
      sumBytes,
      +adds,
      sun.width,
      sun.elevation,
      Math.tan(sun.elevation),
    ];
    const lastDrop = Math.floor((length - 1) * drift);
    return {
      sweep,
      steps,
      first: -Math.max(0, lastDrop),
      end: breadth - Math.min(0, lastDrop),
      plan: plans[+isSteep],
    };
  }

  const survey: Survey = {
    data,
    heightBytes,
    sumBytes,
    scratchBytes,
    forEachCourse: (visit) =>
      bearings.forEach((bearing, index) => {
        visit(courseOf(bearing, index > 0));
        onProgress?.((index + 1) / bearings.length);
      }),
    finish(sums) {
      if (sumBytes === 8) divide({ width, height, data: sums }, bearings.length, { out: target });
      else expandBytes(sums, target.data);
    },
  };
  const bytes = (heightBytes + sumBytes) * data.length + 8 * height + scratchBytes;
  // Many bearings make a small grid worth sharing, but not a tile whose batches are all short.
  const values = data.length * Math.min(4, bearings.length);
  if (bytes > horizonLimits.arenaBytes) sweepInPlace(survey);
  else withArenaFor(values, bytes, (arena) => sweepInArena(arena, survey, target));
}

/** For a grid that no arena holds: on the caller, in plain code. */
function sweepInPlace({ data, sumBytes, scratchBytes, forEachCourse, finish }: Survey): void {
  const sums = createArray(sumBytes === 1 ? 'uint8' : 'float64', data.length);
  const stacks = new Float64Array(scratchBytes / 8);
  forEachCourse(({ sweep, steps, first, end, plan: { lines } }) => {
    for (let line = first; line < end; line += lines)
      sweepBand(sweep, data, sums, steps, stacks, line, lines);
  });
  finish(sums);
}

function sweepInArena(
  arena: Arena,
  { data, heightBytes, sumBytes, scratchBytes, forEachCourse, finish }: Survey,
  target: Grid,
): void {
  const plane = arena.array<NumericArray>(heightBytes === 4 ? Float32Array : Float64Array, data.length);
  const sums = arena.array<NumericArray>(sumBytes === 1 ? Uint8Array : Float64Array, data.length);
  const [fields, rowSteps] = [SWEEP_FIELDS, target.height].map((length) => arena.array(Float64Array, length));
  const scratch = arena.alloc(scratchBytes);
  const addresses = [fields.byteOffset, plane.byteOffset, sums.byteOffset, rowSteps.byteOffset] as const;
  runTasks(arena, horizonKernels, Math.floor(plane.byteLength / TOUCH_BYTES), (kernels, i) =>
    kernels.touch(plane.byteOffset + i * TOUCH_BYTES, TOUCH_BYTES),
  );
  plane.set(data);
  // The first touch of the result's pages is slow, so the caller does it a share at a time while the workers sweep.
  let touched = 0;
  const touch = (share: number): void => {
    const end = Math.min(data.length, touched + share * data.length);
    for (; touched < end; touched += 512) target.data.fill(target.data[touched], touched, touched + 1);
  };

  forEachCourse(({ sweep, steps, first, end, plan: { lines, bands, bytes } }) => {
    fields.set(sweep);
    rowSteps.set(steps);
    for (let line = first; line < end; line += bands * lines) {
      runTasks(
        arena,
        horizonKernels,
        Math.min(bands, Math.ceil((end - line) / lines)),
        (kernels, i) => kernels.sweepLines(...addresses, scratch + i * bytes, line + i * lines, lines),
        () => touch((bands * lines) / (end - first)),
      );
    }
  });
  finish(sums);
}

function expandBytes(bytes: NumericArray, values: NumericArray): void {
  for (let i = 0; i < bytes.length; i++) values[i] = bytes[i] === NO_DATA_BYTE ? NaN : bytes[i];
}
