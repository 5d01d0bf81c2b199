import { areaAbout } from '../numeric/products.js';

/** Stretches of edges, each between two heights. Level edges enclose nothing, and have none. */
export class Spans {
  /** Where the edge is in the list of coordinates, which holds x0, y0, x1, y1 with y0 < y1. */
  readonly edge: number[] = [];
  readonly top: number[] = [];
  readonly bottom: number[] = [];
  /** What the winding number gains across the span, toward greater x. */
  readonly gain: number[] = [];

  get count(): number {
    return this.edge.length;
  }

  add(edge: number, top: number, bottom: number, gain: number): void {
    if (bottom <= top) return;
    this.edge.push(edge);
    this.top.push(top);
    this.bottom.push(bottom);
    this.gain.push(gain);
  }

  append(other: Spans, sign: number): void {
    for (let i = 0; i < other.count; i++)
      this.add(other.edge[i], other.top[i], other.bottom[i], sign * other.gain[i]);
  }
}

/** Exact at both ends of the edge. */
export function xAt(edges: Float64Array, edge: number, y: number): number {
  const x0 = edges[edge];
  const y0 = edges[edge + 1];
  const x1 = edges[edge + 2];
  const y1 = edges[edge + 3];
  return y === y1 ? x1 : x0 + (x1 - x0) * ((y - y0) / (y1 - y0));
}

/** How far an edge is to the right of (x, y), to nearly the last digit however far off its ends are. */
export function offsetAt(edges: Float64Array, edge: number, x: number, y: number): number {
  const y0 = edges[edge + 1];
  const y1 = edges[edge + 3];
  if (y === y0) return edges[edge] - x;
  if (y === y1) return edges[edge + 2] - x;
  return areaAbout(x, y, edges[edge], y0, edges[edge + 2], y1) / (y1 - y0);
}

/** How far edge a is to the right of edge b. Trading the two changes only the sign. */
export function gapAt(edges: Float64Array, a: number, b: number, y: number): number {
  const first = xAt(edges, a, y);
  const second = xAt(edges, b, y);
  const size = Math.abs(edges[a]) + Math.abs(edges[a + 2]) + (Math.abs(edges[b]) + Math.abs(edges[b + 2]));
  if (Math.abs(first - second) > 2 ** -20 * size) return first - second;
  const middle = (first + second) / 2;
  return offsetAt(edges, a, middle, y) - offsetAt(edges, b, middle, y);
}
