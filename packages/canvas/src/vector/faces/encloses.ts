import { areaAbout } from '../numeric/products.js';
import { exactOverlay } from '../overlay/exact-overlay.js';
import { latticeFor } from '../overlay/lattice.js';

/** Whether closed edges, x0, y0, x1, y1 in turn, wind around any area. A bow tie does, though its areas cancel. */
export function enclosesArea(edges: number[]): boolean {
  const [x, y] = edges;
  let [twiceArea, size] = [0, 0];
  for (let i = 0; i < edges.length; i += 4) {
    const left = (edges[i] - x) * (edges[i + 3] - y);
    const right = (edges[i + 2] - x) * (edges[i + 1] - y);
    twiceArea += left - right;
    size += Math.abs(left) + Math.abs(right);
  }
  if (Math.abs(twiceArea) > edges.length * Number.EPSILON * size) return true;
  // The lattice could bend a straight line. Where the products underflow, it has to decide all the same.
  const isOnFirstEdge = (i: number): boolean =>
    areaAbout(x, y, edges[2], edges[3], edges[i], edges[i + 1]) === 0;
  if (size > 0 && edges.every((_, i) => i % 4 > 0 || isOnFirstEdge(i))) return false;
  let winding = 0;
  const nonzero = { cross: (_: number, step: number) => (winding += step), isInside: () => winding !== 0 };
  return exactOverlay(edges, latticeFor(edges), nonzero).polygons.length > 0;
}
