import { BoxTree } from '../lattice/box-tree.js';
import type { Region } from './exact-overlay.js';
import type { Scales } from './lattice.js';

/** In steps of the lattice: well above what rounding moves a vertex and an edge, and the error of the test. */
const CLEARANCE = 16;
/** Up to this many edges, a tree costs more than it saves. */
const MOST_WITHOUT_TREE = 40;

/**
 * The vertices that lie very near an edge which is not their own, and the ends of such edges. All others can move
 * by a step of the lattice, and no ring will cross, touch or turn over.
 */
export function crowdedVertices({ polygons, xs, ys }: Region, [scaleX, scaleY]: Scales): Set<number> {
  const ends: number[] = [];
  for (const rings of polygons)
    for (const ring of rings)
      for (let i = 0; i < ring.length; i++) ends.push(ring[i], ring[(i + 1) % ring.length]);
  const edges: number[] = [];
  for (const end of ends) edges.push(xs[end] * scaleX, ys[end] * scaleY);

  const crowded = new Set<number>();
  const check = (edge: number, end: number): void => {
    const vertex = ends[end];
    if (vertex === ends[2 * edge] || vertex === ends[2 * edge + 1]) return;
    const dx = edges[4 * edge + 2] - edges[4 * edge];
    const dy = edges[4 * edge + 3] - edges[4 * edge + 1];
    const x = edges[2 * end] - edges[4 * edge];
    const y = edges[2 * end + 1] - edges[4 * edge + 1];
    if (Math.abs(dx * y - dy * x) > CLEARANCE * (Math.abs(dx) + Math.abs(dy))) return;
    if (
      Math.abs(x - dx / 2) > Math.abs(dx / 2) + CLEARANCE ||
      Math.abs(y - dy / 2) > Math.abs(dy / 2) + CLEARANCE
    )
      return;
    crowded
      .add(vertex)
      .add(ends[2 * edge])
      .add(ends[2 * edge + 1]);
  };
  // Every vertex starts an edge, so the starts are all that need checking.
  const count = ends.length / 2;
  if (count <= MOST_WITHOUT_TREE) {
    for (let a = 0; a < count; a++) for (let b = 0; b < count; b++) check(a, 2 * b);
    return crowded;
  }
  new BoxTree(new Float64Array(edges), CLEARANCE).forEachPair((a, b) => {
    check(a, 2 * b);
    check(b, 2 * a);
  });
  return crowded;
}
