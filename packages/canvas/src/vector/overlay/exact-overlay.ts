import { coordinateAt, shareAtCrossing } from '../lattice/contacts.js';
import { type Rational, toNumber } from '../lattice/rational.js';
import { fillFaces, type Winding } from './fill-faces.js';
import { type Scales, snapEdges } from './lattice.js';
import { Noding } from './noding.js';
import { PlanarMap } from './planar-map.js';
import { traceRings } from './trace-rings.js';

/** Polygons whose rings list the numbers of vertices, with the inside on the left. */
export interface Region {
  readonly polygons: number[][][];
  /** Where each vertex of a ring lies, in the coordinates of the source. */
  readonly xs: number[];
  readonly ys: number[];
  /** Whether those are the very places on which the decisions rest. If not, they are within a step of them. */
  readonly isExact: boolean;
}

/** The region that `winding` calls inside. The edges are snapped to the lattice, and from there all is exact. */
export function exactOverlay(source: ArrayLike<number>, scales: Scales, winding: Winding): Region {
  const { edges, sourceOf } = snapEdges(source, scales);
  if (edges.length === 0) return { polygons: [], xs: [], ys: [], isExact: true };
  const noding = new Noding(edges);
  const map = new PlanarMap(noding);
  const filled = fillFaces(map, {
    cross: (edge, step) => winding.cross(sourceOf[edge], step),
    isInside: () => winding.isInside(),
  });
  const polygons = traceRings(map, filled);

  // Points of the input come back as they were given, and so does the level of an edge along an axis.
  const given = (end: number, axis: number): number => source[4 * sourceOf[end >> 1] + 2 * (end & 1) + axis];
  const isLevel = (edge: number, axis: number): boolean =>
    edges[4 * edge + axis] === edges[4 * edge + 2 + axis];
  const endOfVertex = new Array<number>(noding.points.count).fill(0);
  for (let end = noding.vertexOfEnd.length - 1; end >= 0; end--) endOfVertex[noding.vertexOfEnd[end]] = end;
  const [xs, ys] = [0, 1].map(() => new Array<number>(noding.vertexCount).fill(NaN));
  let isExact = true;
  const locate = (vertex: number): void => {
    if (vertex < endOfVertex.length) {
      xs[vertex] = given(endOfVertex[vertex], 0);
      ys[vertex] = given(endOfVertex[vertex], 1);
      isExact &&=
        xs[vertex] === noding.points.xs[vertex] / scales[0] &&
        ys[vertex] === noding.points.ys[vertex] / scales[1];
      return;
    }
    const at = 2 * (vertex - endOfVertex.length);
    const [a, b] = [noding.crossings[at], noding.crossings[at + 1]];
    let share: Rational | undefined;
    const along = (axis: number): number => {
      if (isLevel(a, axis)) return given(2 * a, axis);
      if (isLevel(b, axis)) return given(2 * b, axis);
      share ??= shareAtCrossing(edges, a, b);
      return toNumber(coordinateAt(edges, a, axis, share)) / scales[axis];
    };
    xs[vertex] = along(0);
    ys[vertex] = along(1);
    isExact = false;
  };
  for (const rings of polygons) for (const ring of rings) ring.forEach(locate);
  return { polygons, xs, ys, isExact };
}
