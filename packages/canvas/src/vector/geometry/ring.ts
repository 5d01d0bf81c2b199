import type { Bounds } from '../../raster/raster.js';

/** x and y in turn. As a ring, it closes by itself. */
export type Coordinates = Float64Array;

export type EdgeVisitor = (x0: number, y0: number, x1: number, y1: number) => void;

export function forEachRingEdge(ring: ArrayLike<number>, visit: EdgeVisitor): void {
  for (let i = 0; i < ring.length; i += 2) {
    const next = i + 2 < ring.length ? i + 2 : 0;
    visit(ring[i], ring[i + 1], ring[next], ring[next + 1]);
  }
}

/** Summed about the first point, so that a small ring far from the origin keeps its digits. */
export function ringArea(ring: ArrayLike<number>): number {
  let twice = 0;
  for (let i = 2; i + 2 < ring.length; i += 2)
    twice +=
      (ring[i] - ring[0]) * (ring[i + 3] - ring[1]) - (ring[i + 2] - ring[0]) * (ring[i + 1] - ring[1]);
  return twice / 2;
}

export function toPositions(flat: ArrayLike<number>): [number, number][] {
  const positions = new Array<[number, number]>(flat.length / 2);
  for (let i = 0; i < positions.length; i++) positions[i] = [flat[2 * i], flat[2 * i + 1]];
  return positions;
}

export function toClosedRing(flat: ArrayLike<number>): [number, number][] {
  const positions = toPositions(flat);
  positions.push([flat[0], flat[1]]);
  return positions;
}

/** Of no points, the minima are Infinity and the maxima −Infinity. */
export function boundsOf(lists: readonly ArrayLike<number>[]): Bounds {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const list of lists) {
    for (let i = 0; i < list.length; i += 2) {
      minX = Math.min(minX, list[i]);
      maxX = Math.max(maxX, list[i]);
      minY = Math.min(minY, list[i + 1]);
      maxY = Math.max(maxY, list[i + 1]);
    }
  }
  return { minX, minY, maxX, maxY };
}
