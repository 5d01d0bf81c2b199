import { groupByKey } from '../numeric/sorting.js';
import type { PlanarMap } from './planar-map.js';

/** Follows the winding numbers of a point that moves from face to face, starting outside everything. */
export interface Winding {
  /** The point has crossed an edge: toward its left for a step of 1, and toward its right for −1. */
  cross(edge: number, step: number): void;
  isInside(): boolean;
}

const UNSEEN = -1;

/**
 * 1 for each face that is inside. The walk is depth first and undoes its steps on the way back,
 * so one set of winding numbers serves all faces, however many rings there are.
 */
export function fillFaces(map: PlanarMap, winding: Winding): Int8Array {
  const { face, leader, faceCount, noding } = map;
  const borders = groupByKey(face, faceCount);
  const coinciding = groupByKey(leader, leader.length);
  const crossToLeftOf = (half: number): void => {
    for (let i = coinciding.starts[half]; i < coinciding.starts[half + 1]; i++) {
      const member = coinciding.members[i];
      winding.cross(noding.pieceEdge[member >> 1], member & 1 ? -1 : 1);
    }
  };

  const filled = new Int8Array(faceCount).fill(UNSEEN, 1);
  const untried = borders.starts.slice();
  const waysBack: number[] = [];
  for (let current = 0; ;) {
    if (untried[current] < borders.starts[current + 1]) {
      const half = leader[borders.members[untried[current]++]];
      if (filled[face[half ^ 1]] !== UNSEEN) continue;
      crossToLeftOf(half ^ 1);
      current = face[half ^ 1];
      filled[current] = Number(winding.isInside());
      waysBack.push(half);
    } else {
      const half = waysBack.pop();
      if (half === undefined) return filled;
      crossToLeftOf(half);
      current = face[half];
    }
  }
}
