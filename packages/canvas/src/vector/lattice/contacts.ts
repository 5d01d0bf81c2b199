import { cross } from '../numeric/products.js';
import type { BoxTree } from './box-tree.js';
import { fraction, type Rational } from './rational.js';

// Here `edges` holds x0, y0, x1, y1 in turn, on the lattice. Edge e has the ends 2e and 2e + 1.

/** Up to this size, the difference of two lattice coordinates is exact. */
export const LATTICE_LIMIT = 2 ** 52;

export interface ContactVisitor {
  /** Two edges cross inside both, at about these shares of their lengths. */
  cross(a: number, b: number, alongA: number, alongB: number): void;
  /** The end of another edge lies strictly inside this one: a T-junction, or the end of an overlap. */
  touch(edge: number, end: number, along: number): void;
}

export const deltaX = (edges: Float64Array, edge: number): number => edges[4 * edge + 2] - edges[4 * edge];
export const deltaY = (edges: Float64Array, edge: number): number =>
  edges[4 * edge + 3] - edges[4 * edge + 1];

/** Positive if the point is to the left of the edge, with y up. The sign is exact. */
export function sideOf(edges: Float64Array, edge: number, x: number, y: number): number {
  return cross(deltaX(edges, edge), deltaY(edges, edge), x - edges[4 * edge], y - edges[4 * edge + 1]);
}

/** Positive if b points to the left of a, and 0 if they are parallel. The sign is exact. */
export function turnBetween(edges: Float64Array, a: number, b: number): number {
  return cross(deltaX(edges, a), deltaY(edges, a), deltaX(edges, b), deltaY(edges, b));
}

export function findContacts(edges: Float64Array, tree: BoxTree, visitor: ContactVisitor): void {
  const side = (edge: number, end: number): number => sideOf(edges, edge, edges[2 * end], edges[2 * end + 1]);
  const touchIfInside = (edge: number, end: number): void => {
    const axis = deltaX(edges, edge) === 0 ? 1 : 0;
    const start = edges[4 * edge + axis];
    const stop = edges[4 * edge + 2 + axis];
    const at = edges[2 * end + axis];
    if ((at - start) * (stop - at) > 0) visitor.touch(edge, end, (at - start) / (stop - start));
  };
  tree.forEachPair((a, b) => {
    const b0 = side(a, 2 * b);
    const b1 = side(a, 2 * b + 1);
    if (b0 * b1 > 0) return;
    const a0 = side(b, 2 * a);
    const a1 = side(b, 2 * a + 1);
    if (a0 * a1 < 0 && b0 * b1 < 0) return visitor.cross(a, b, a0 / (a0 - a1), b0 / (b0 - b1));
    if (b0 === 0) touchIfInside(a, 2 * b);
    if (b1 === 0) touchIfInside(a, 2 * b + 1);
    if (a0 === 0) touchIfInside(b, 2 * a);
    if (a1 === 0) touchIfInside(b, 2 * a + 1);
  });
}

/** The exact share of an edge's length at which the line through another crosses it. */
export function shareAtCrossing(edges: Float64Array, edge: number, other: number): Rational {
  const [dx, dy] = [BigInt(deltaX(edges, other)), BigInt(deltaY(edges, other))];
  return fraction(
    BigInt(edges[4 * other] - edges[4 * edge]) * dy - BigInt(edges[4 * other + 1] - edges[4 * edge + 1]) * dx,
    BigInt(deltaX(edges, edge)) * dy - BigInt(deltaY(edges, edge)) * dx,
  );
}

/** The exact share at which an edge reaches a lattice coordinate on an axis, along which it must move. */
export function shareAtCoordinate(edges: Float64Array, edge: number, axis: number, value: number): Rational {
  const start = edges[4 * edge + axis];
  return fraction(BigInt(value - start), BigInt(edges[4 * edge + 2 + axis] - start));
}

/** The exact share of an edge's length at an end that lies on it. */
export function shareAtEnd(edges: Float64Array, edge: number, end: number): Rational {
  const axis = deltaX(edges, edge) === 0 ? 1 : 0;
  return shareAtCoordinate(edges, edge, axis, edges[2 * end + axis]);
}

export function coordinateAt(edges: Float64Array, edge: number, axis: number, share: Rational): Rational {
  const start = edges[4 * edge + axis];
  const { numerator, denominator } = share;
  return {
    numerator: BigInt(start) * denominator + BigInt(edges[4 * edge + 2 + axis] - start) * numerator,
    denominator,
  };
}

/** Takes halves away from zero, so that mirrored shapes stay mirrored. */
export const snap = (value: number): number => (value < 0 ? 0 - Math.round(-value) : Math.round(value) + 0);
