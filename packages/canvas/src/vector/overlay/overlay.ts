import { ringArea } from '../geometry/ring.js';
import { coordinateAt, LATTICE_LIMIT, shareAtCrossing, snap } from '../lattice/contacts.js';
import { type Rational, toNumber } from '../lattice/rational.js';
import { fillFaces, type Winding } from './fill-faces.js';
import { Noding } from './noding.js';
import { PlanarMap } from './planar-map.js';
import { traceRings } from './trace-rings.js';

/**
 * The region that `winding` calls inside, as polygons of flat rings with the outline first.
 * The edges (x0, y0, x1, y1 in turn, in any order) must form closed loops. They are snapped to a lattice as fine
 * as the last bit of the largest coordinate. From there all is exact, until crossings are rounded for the result.
 */
export function overlay(source: ArrayLike<number>, winding: Winding): number[][][] {
  const { edges, sourceOf, scale } = snapToLattice(source);
  if (edges.length === 0) return [];
  const noding = new Noding(edges);
  const map = new PlanarMap(noding);
  const filled = fillFaces(map, {
    cross: (edge, step) => winding.cross(sourceOf[edge], step),
    isInside: () => winding.isInside(),
  });

  // Points of the input come back as they were given, and so does the level of an edge along an axis.
  const given = (end: number, axis: number): number => source[4 * sourceOf[end >> 1] + 2 * (end & 1) + axis];
  const isLevel = (edge: number, axis: number): boolean =>
    edges[4 * edge + axis] === edges[4 * edge + 2 + axis];
  const endOfVertex = new Int32Array(noding.points.count);
  for (let end = noding.vertexOfEnd.length - 1; end >= 0; end--) endOfVertex[noding.vertexOfEnd[end]] = end;
  const locate = (vertex: number): number[] => {
    if (vertex < endOfVertex.length) return [given(endOfVertex[vertex], 0), given(endOfVertex[vertex], 1)];
    const at = 2 * (vertex - endOfVertex.length);
    const [a, b] = [noding.crossings[at], noding.crossings[at + 1]];
    let share: Rational | undefined;
    return [0, 1].map((axis) => {
      if (isLevel(a, axis)) return given(2 * a, axis);
      if (isLevel(b, axis)) return given(2 * b, axis);
      share ??= shareAtCrossing(edges, a, b);
      return toNumber(coordinateAt(edges, a, axis, share)) / scale;
    });
  };
  return traceRings(map, filled)
    .map((rings) =>
      outlineFirst(
        rings.map((ring) => placeRing(ring, locate)),
        scale,
      ),
    )
    .filter((rings) => rings.length > 0);
}

function snapToLattice(source: ArrayLike<number>): {
  edges: Float64Array;
  sourceOf: Int32Array;
  scale: number;
} {
  let largest = 2 ** -900;
  for (let i = 0; i < source.length; i++) largest = Math.max(largest, Math.abs(source[i]));
  let scale = LATTICE_LIMIT / 2 ** Math.ceil(Math.log2(largest));
  if (largest * scale > LATTICE_LIMIT) scale /= 2;
  const edges = new Float64Array(source.length);
  const sourceOf = new Int32Array(source.length / 4);
  let count = 0;
  for (let edge = 0; edge < sourceOf.length; edge++) {
    const at = 4 * count;
    for (let i = 0; i < 4; i++) edges[at + i] = snap(source[4 * edge + i] * scale);
    if (edges[at] !== edges[at + 2] || edges[at + 1] !== edges[at + 3]) sourceOf[count++] = edge;
  }
  return { edges: edges.subarray(0, 4 * count), sourceOf, scale };
}

/** Starts at the least point, and drops the points that rounding has made equal to the one before. */
function placeRing(vertices: number[], locate: (vertex: number) => number[]): number[] {
  const points = vertices.map(locate);
  const compare = (a: number, b: number): number =>
    points[a][0] - points[b][0] || points[a][1] - points[b][1];
  let start = 0;
  for (let i = 1; i < points.length; i++) if (compare(i, start) < 0) start = i;
  const ring: number[] = [];
  for (let i = start; i < start + points.length; i++) {
    const at = i % points.length;
    if (compare(at, (i + 1) % points.length) !== 0) ring.push(points[at][0], points[at][1]);
  }
  return ring;
}

/** A region has one ring of positive area. Slivers that rounding has flattened or turned over are dropped. */
function outlineFirst(rings: number[][], scale: number): number[][] {
  // The areas of tiny shapes would underflow.
  const areas = rings.map((ring) => ringArea(scale > 1e100 ? ring.map((value) => value * scale) : ring));
  const outline = areas.reduce((best, area, i) => (area > areas[best] ? i : best), 0);
  return areas[outline] > 0 ? [rings[outline], ...rings.filter((_, i) => areas[i] < 0)] : [];
}
