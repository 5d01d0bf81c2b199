import type { Region, Size } from '@grid/core';
import type { Heights } from '../rasters/placed.js';
import { nearest, type Pair } from '../systems/projection.js';

/** A block of the result in which the source's position is bilinear. Pairs are the source's x and y, in cells. */
export interface Patch extends Region {
  /** At the top left, top right, bottom left and bottom right corner. */
  readonly corners: readonly Pair[];
  /** How many source cells one cell of the result spans. */
  readonly scale: Pair;
}

export interface Mesh {
  readonly source: Size;
  /** From a position in the result's cells to one in the source's. */
  readonly locate: (x: number, y: number) => Pair;
  /** What one turn round the globe adds to that, in a system that goes round. */
  readonly turn?: Pair;
  /** Whether the source's columns repeat after that turn. */
  readonly isClosed: boolean;
  /** Whether a patch is small enough to be drawn at once. */
  readonly fits: (patch: Patch) => boolean;
}

export const LARGEST_PATCH = 128;
/** A patch this small in which no probe has a place is taken to have none. */
const SMALLEST_BLANK = 8;
/** In cells. Probes are held to this, so that the points between them are well within an eighth. */
const TOLERANCE = 1 / 64;

const isPlace = ([x, y]: Pair): boolean => Number.isFinite(x + y);

export function between([a, b, c, d]: readonly Pair[], axis: number, s: number, t: number): number {
  const top = a[axis] + s * (b[axis] - a[axis]);
  return top + t * (c[axis] + s * (d[axis] - c[axis]) - top);
}

/** The least and the greatest coordinate of the points. */
export function extent(points: readonly Pair[], axis: number): Pair {
  const values = points.map((point) => point[axis]);
  return [Math.min(...values), Math.max(...values)];
}

/** Three by three positions in the source, all on the same side of its antimeridian as the middle one. */
function probe({ locate, turn, source }: Mesh, { x, y, width, height }: Region): Pair[] {
  const points: Pair[] = [];
  for (let j = 0; j < 3; j++)
    for (let i = 0; i < 3; i++) points.push(locate(x + (i * width) / 2, y + (j * height) / 2));
  if (!turn) return points;
  const near = (point: Pair, anchor: Pair): Pair => {
    const turns =
      ((point[0] - anchor[0]) * turn[0] + (point[1] - anchor[1]) * turn[1]) / (turn[0] ** 2 + turn[1] ** 2);
    const whole = Math.round(turns - nearest(turns, 0, 1));
    return [point[0] - whole * turn[0], point[1] - whole * turn[1]];
  };
  const middle = near(points[4], [source.width / 2, source.height / 2]);
  return points.map((point) => near(point, middle));
}

function* split(mesh: Mesh, region: Region): Generator<Patch> {
  const { source, turn, isClosed, fits } = mesh;
  const { x, y, width, height } = region;
  const points = probe(mesh, region);
  const corners = [points[0], points[2], points[6], points[8]];
  const scaleOf = (axis: number): number =>
    Math.hypot((points[5][axis] - points[3][axis]) / width, (points[7][axis] - points[1][axis]) / height) ||
    1;
  const scale: Pair = [scaleOf(0), scaleOf(1)];
  const patch = { ...region, corners, scale };

  if (points.every(isPlace)) {
    const errors = [0, 1].map((axis) =>
      Math.max(
        ...points.map((point, i) =>
          Math.abs(point[axis] - between(corners, axis, (i % 3) / 2, Math.floor(i / 3) / 2)),
        ),
      ),
    );
    const touches = (turns: number): boolean =>
      [source.width, source.height].every((size, axis) => {
        const [[low, high], shift] = [extent(points, axis), turns * (turn?.[axis] ?? 0)];
        const margin = 2 * errors[axis];
        return (isClosed && axis === 0) || (high + shift + margin >= 0 && low + shift - margin <= size);
      });
    const touchesFarSide = turn !== undefined && !isClosed && (touches(-1) || touches(1));
    if (!touchesFarSide && !touches(0)) return;
    const isBilinear = errors.every(
      (error, axis) => error <= TOLERANCE * Math.min(scale[axis], Math.max(2, scale[axis] / 8)),
    );
    if (isBilinear && !touchesFarSide && fits(patch)) {
      yield patch;
      return;
    }
  } else if (Math.max(width, height) <= SMALLEST_BLANK && !points.some(isPlace)) return;

  if (width === 1 && height === 1) {
    // The south pole lies on the last row's far edge, and belongs to that row.
    const [u, v] = points[4];
    const center: Pair = [u, Math.abs(v - source.height) < 1e-6 ? source.height - 1e-6 : v];
    if (isPlace(center)) yield { ...patch, corners: corners.map(() => center) };
    return;
  }
  const [left, top] = [Math.ceil(width / 2), Math.ceil(height / 2)];
  for (const [dy, rows] of [
    [0, top],
    [top, height - top],
  ])
    for (const [dx, columns] of [
      [0, left],
      [left, width - left],
    ])
      if (rows > 0 && columns > 0) yield* split(mesh, { x: x + dx, y: y + dy, width: columns, height: rows });
}

/**
 * Cuts the result into patches, more finely where the projection bends. Those that miss the source are left out. Each
 * band of rows is made no-data just before its first patch, so that threads draw during the slow first touch of its memory.
 */
export function* patchesOf(mesh: Mesh, { width, height, channels, data }: Heights): Generator<Patch> {
  for (let y = 0; y < height; y += LARGEST_PATCH) {
    data.fill(NaN, y * width * channels, (y + LARGEST_PATCH) * width * channels);
    for (let x = 0; x < width; x += LARGEST_PATCH)
      yield* split(mesh, {
        x,
        y,
        width: Math.min(LARGEST_PATCH, width - x),
        height: Math.min(LARGEST_PATCH, height - y),
      });
  }
}
