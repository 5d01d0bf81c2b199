import { requireObject } from '@grid/core/kernel';
import { requireLength } from '../geometry/arguments.js';
import { toAffine, type Transform, transformInPlace } from '../geometry/transform.js';
import { LATTICE_LIMIT, snap } from '../lattice/contacts.js';
import { edgesOf, type Face, faceOfEdges, requireFace } from './face.js';

/** The affine image of a face. A transform that mirrors changes the sign of the area. */
export function transformFace(face: Face, transform: Transform): Face {
  requireObject('transform', transform);
  return faceOfEdges(transformInPlace(Float64Array.from(edgesOf(face)), toAffine(transform)), face.form);
}

/** Moves each vertex to the nearest multiples of `step`, with halves away from zero. Edges that collapse are dropped. */
export function roundFace(face: Face, step = 1): Face {
  const perUnit = 1 / requireLength('step', step);
  const round = (value: number): number => {
    if (!(Math.abs(value / step) < LATTICE_LIMIT)) return value;
    // Three tenths are 3 / 10, but not 3 × 0.1.
    return Number.isInteger(perUnit) ? snap(value * perUnit) / perUnit : snap(value / step) * step;
  };
  return faceOfEdges(edgesOf(face).map(round), face.form);
}

/** The same face with every edge turned around, and so with the opposite area. */
export function reverseFace(face: Face): Face {
  const edges: number[] = [];
  requireFace(face).forEachEdge((x0, y0, x1, y1) => edges.push(x1, y1, x0, y0));
  return faceOfEdges(edges, face.form);
}
