import { ConvergenceError } from '@grid/core';
import { forEachRingEdge, ringArea } from '../geometry/ring.js';
import { PointTable } from '../numeric/point-table.js';
import { cross } from '../numeric/products.js';
import { crowdedVertices } from './clearance.js';
import { exactOverlay, type Region } from './exact-overlay.js';
import type { Winding } from './fill-faces.js';
import { latticeFor, onLattice, type Scales, snapEdges } from './lattice.js';
import { snapRound } from './snap-round.js';

/** Flat rings, with the outline first. */
type Polygon = number[][];

/** One round makes a region valid. Another is needed only where dropping a sliver lays bare the next. */
const MAX_ROUNDS = 32;

/**
 * The region that `winding` calls inside, as polygons that are valid in float64. The edges (x0, y0, x1, y1 in
 * turn, in any order) must form closed loops. Where rounding the exact result could spoil it, it is snap rounded.
 */
export function overlay(source: ArrayLike<number>, winding: Winding): Polygon[] {
  const scales = latticeFor(source);
  const exact = exactOverlay(source, scales, winding);
  const isSafe = exact.isExact || crowdedVertices(exact, scales).size === 0;
  const polygons = flatten(exact);
  if (isSafe && !hasSliver(polygons, scales)) return polygons.map((rings) => outlineFirst(rings, scales));

  let rings = polygons.flat();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const region = snapRounded(rings, scales);
    const onTheLattice = flatten(region);
    if (region.isExact && !hasSliver(onTheLattice, scales)) {
      if (!exact.isExact) restorePlaces(region, polygons.flat(), scales);
      return flatten(region).map((polygon) => outlineFirst(polygon, scales));
    }
    rings = onTheLattice.flat().filter((ring) => !isSliver(ring, scales));
  }
  throw new ConvergenceError(`rounding ${rings.length} rings did not settle in ${MAX_ROUNDS} rounds`);
}

/** What the rings wind around positively, with every vertex on the lattice. */
function snapRounded(rings: number[][], scales: Scales): Region {
  const edges: number[] = [];
  for (const ring of rings) forEachRingEdge(ring, (x0, y0, x1, y1) => edges.push(x0, y0, x1, y1));
  const bent = new Float64Array(snapRound(snapEdges(edges, scales).edges)).map(
    (value, i) => value / scales[i & 1],
  );
  let winding = 0;
  return exactOverlay(bent, scales, { cross: (_, step) => (winding += step), isInside: () => winding > 0 });
}

/** Moves each vertex that has room back from the lattice to where it was in the `original` rings. */
function restorePlaces(region: Region, original: number[][], scales: Scales): void {
  const { xs, ys } = region;
  const places = original.flat();
  const table = new PointTable(places.length / 2 + xs.length);
  const placeOf: number[] = [];
  for (let i = 0; i < places.length; i += 2)
    placeOf[table.add(onLattice(places[i], scales[0]), onLattice(places[i + 1], scales[1]))] = i;
  const crowded = crowdedVertices(region, scales);
  for (const vertex of new Set(region.polygons.flat(2))) {
    const place = placeOf[table.add(xs[vertex], ys[vertex])];
    if (place === undefined || crowded.has(vertex)) continue;
    xs[vertex] = places[place];
    ys[vertex] = places[place + 1];
  }
}

/** Each ring starts at its least point. */
function flatten({ polygons, xs, ys }: Region): Polygon[] {
  const flattenRing = (ring: number[]): number[] => {
    let start = 0;
    for (let i = 1; i < ring.length; i++)
      if ((xs[ring[i]] - xs[ring[start]] || ys[ring[i]] - ys[ring[start]]) < 0) start = i;
    const flat: number[] = [];
    for (let i = start; i < start + ring.length; i++)
      flat.push(xs[ring[i % ring.length]], ys[ring[i % ring.length]]);
    return flat;
  };
  return polygons.map((rings) => rings.map(flattenRing));
}

/** 1 for an outline and −1 for a hole: the turn at the least point. In steps, tiny shapes do not underflow. */
function turnOf(ring: number[], [scaleX, scaleY]: Scales): number {
  const last = ring.length - 2;
  return Math.sign(
    cross(
      (ring[2] - ring[0]) * scaleX,
      (ring[3] - ring[1]) * scaleY,
      (ring[last] - ring[0]) * scaleX,
      (ring[last + 1] - ring[1]) * scaleY,
    ),
  );
}

/** A ring so thin that the shoelace formula, by which others tell outlines from holes, gets its sign wrong. */
function isSliver(ring: number[], scales: Scales): boolean {
  const mayUnderflow = scales[0] * scales[1] > 1e200;
  const area = ringArea(mayUnderflow ? ring.map((value, i) => value * scales[i & 1]) : ring);
  return turnOf(ring, scales) * Math.sign(area) <= 0;
}

const hasSliver = (polygons: Polygon[], scales: Scales): boolean =>
  polygons.some((rings) => rings.some((ring) => isSliver(ring, scales)));

function outlineFirst(rings: Polygon, scales: Scales): Polygon {
  const outline = rings.findIndex((ring) => turnOf(ring, scales) > 0);
  return [rings[outline], ...rings.filter((_, i) => i !== outline)];
}
