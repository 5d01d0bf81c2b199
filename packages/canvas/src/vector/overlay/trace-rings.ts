import { DisjointSets } from '../numeric/disjoint-sets.js';
import { int32Zeros } from '../numeric/small-arrays.js';
import type { PlanarMap } from './planar-map.js';

/**
 * The rings around each connected region of filled faces, as lists of vertices with the inside on the left.
 * No ring touches itself, and a vertex on a straight stretch is left out unless rings meet there.
 */
export function traceRings(map: PlanarMap, filled: Int8Array): number[][][] {
  const { face, leader, clockwise, faceCount } = map;
  const { pieceVertices: origin, vertexCount } = map.noding;
  const regions = new DisjointSets(faceCount);
  const isBoundary = new Uint8Array(leader.length);
  const exits = int32Zeros(vertexCount);
  for (let half = 0; half < leader.length; half++) {
    if (leader[half] !== half || !filled[face[half]]) continue;
    if (filled[face[half ^ 1]]) regions.join(face[half], face[half ^ 1]);
    else {
      isBoundary[half] = 1;
      exits[origin[half]]++;
    }
  }

  const ringsByRegion = new Map<number, number[][]>();
  const addRing = (halves: number[]): void => {
    const corners: number[] = [];
    for (let i = 0, before = halves[halves.length - 1]; i < halves.length; before = halves[i++]) {
      const vertex = origin[halves[i]];
      if (exits[vertex] > 1 || map.compareDirections(before, halves[i]) !== 0) corners.push(vertex);
    }
    const region = regions.find(face[halves[0]]);
    const rings = ringsByRegion.get(region);
    if (rings) rings.push(corners);
    else ringsByRegion.set(region, [corners]);
  };

  const isTraced = new Uint8Array(leader.length);
  const placeOnPath = int32Zeros(vertexCount).fill(-1);
  const path: number[] = [];
  for (let first = 0; first < leader.length; first++) {
    for (let half = first; isBoundary[half] && !isTraced[half];) {
      isTraced[half] = 1;
      placeOnPath[origin[half]] = path.push(half) - 1;
      // Back at a vertex of the path, a ring is complete: the outline, or a hole that touches it.
      const place = placeOnPath[origin[half ^ 1]];
      if (place >= 0) {
        const ring = path.splice(place);
        for (const member of ring) placeOnPath[origin[member]] = -1;
        addRing(ring);
      }
      for (half = clockwise[half ^ 1]; !isBoundary[half];) half = clockwise[half];
    }
  }
  return [...ringsByRegion.values()];
}
