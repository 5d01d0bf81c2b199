import type { Point } from '@grid/core';
import type { Bounds } from '../../raster/raster.js';

// Here edges are x0, y0, x1, y1 in turn.

/** A point on a cut, where `surplus` more edges of a part arrive than leave. */
export interface LooseEnd extends Point {
  /** Its place along the cut. */
  readonly along: number;
  readonly surplus: number;
}

export const sortEnds = (ends: LooseEnd[]): LooseEnd[] =>
  ends.sort((a, b) => a.along - b.along || a.x - b.x || a.y - b.y);

/** Adds an edge `count` times, or for a negative count its reverse. */
export function addEdges(edges: number[], from: Point, to: Point, count: number): void {
  for (let i = 0; i < count; i++) edges.push(from.x, from.y, to.x, to.y);
  for (let i = 0; i > count; i--) edges.push(to.x, to.y, from.x, from.y);
}

/**
 * The edges on either side of the line normal·p = offset, the lesser side first.
 *
 * Each part is closed by sorting its loose ends along the line and joining just the stretches that bound it.
 * So the order of the edges does not matter, and no helper corner or bridge is ever added outside a face.
 *
 * @param isClosed - False for the edges of open lines, which are only cut.
 */
export function cutByLine(
  edges: ArrayLike<number>,
  normal: Point,
  offset: number,
  isClosed = true,
): [number[], number[]] {
  const parts: [number[], number[]] = [[], []];
  const ends: [LooseEnd[], LooseEnd[]] = [[], []];
  const heightOf = (at: number): number => normal.x * edges[at] + normal.y * edges[at + 1] - offset;
  const addEnd = (side: number, x: number, y: number, surplus: number): unknown =>
    ends[side].push({ x, y, along: normal.x * y - normal.y * x, surplus });

  for (let at = 0; at < edges.length; at += 4) {
    const from = heightOf(at);
    const to = heightOf(at + 2);
    if (from === 0 && to === 0) {
      // A stretch of a line that lies on the cut belongs to both sides. A face's is made anew.
      for (const part of isClosed ? [] : parts)
        part.push(edges[at], edges[at + 1], edges[at + 2], edges[at + 3]);
    } else if (Math.sign(from) * Math.sign(to) >= 0) {
      const side = Number(from + to > 0);
      parts[side].push(edges[at], edges[at + 1], edges[at + 2], edges[at + 3]);
      if (from === 0) addEnd(side, edges[at], edges[at + 1], -1);
      if (to === 0) addEnd(side, edges[at + 2], edges[at + 3], 1);
    } else {
      // Starting from the nearer end keeps digits, and gives an edge and its reverse the same point.
      const isFromNearer = (Math.abs(from) - Math.abs(to) || from) < 0;
      const [near, far, t] = isFromNearer ? [at, at + 2, from / (from - to)] : [at + 2, at, to / (to - from)];
      const x = normal.y === 0 ? offset / normal.x : edges[near] + t * (edges[far] - edges[near]);
      const y = normal.x === 0 ? offset / normal.y : edges[near + 1] + t * (edges[far + 1] - edges[near + 1]);
      const side = Number(from > 0);
      parts[side].push(edges[at], edges[at + 1], x, y);
      addEnd(side, x, y, 1);
      parts[1 - side].push(x, y, edges[at + 2], edges[at + 3]);
      addEnd(1 - side, x, y, -1);
    }
  }

  for (const side of isClosed ? [0, 1] : []) {
    let count = 0;
    sortEnds(ends[side]).forEach((end, i, sorted) => {
      if (i > 0 && (end.x !== sorted[i - 1].x || end.y !== sorted[i - 1].y))
        addEdges(parts[side], sorted[i - 1], end, count);
      count += end.surplus;
    });
  }
  return parts;
}

export const X_AXIS: Point = { x: 1, y: 0 };
export const Y_AXIS: Point = { x: 0, y: 1 };

export function cutToBox(
  edges: ArrayLike<number>,
  { minX, minY, maxX, maxY }: Bounds,
  isClosed = true,
): number[] {
  const [, right] = cutByLine(edges, X_AXIS, minX, isClosed);
  const [column] = cutByLine(right, X_AXIS, maxX, isClosed);
  const [, beyond] = cutByLine(column, Y_AXIS, minY, isClosed);
  return cutByLine(beyond, Y_AXIS, maxY, isClosed)[0];
}
