import { DomainError, LimitError, ValidationError } from '@grid/core';
import { describeValue } from '@grid/core/kernel';
import { BoxTree } from './box-tree.js';
import { coordinateAt, findContacts, shareAtCrossing, shareAtEnd, turnBetween } from './contacts.js';
import { type IntegerEdge, requireOnLattice } from './integer-edges.js';
import { compareRationals, lowestTerms, type Rational } from './rational.js';

/** A point that two edges share, and that is strictly inside at least one. Fractions are in lowest terms. */
export interface Crossing {
  /** The indices of the edges, with `a` below `b`. */
  readonly a: number;
  readonly b: number;
  /** A `'junction'` is an end of one edge on the other. An `'overlap'` is the same, for edges on one line. */
  readonly kind: 'cross' | 'junction' | 'overlap';
  /** The share of each edge's length at the point, from 0 to 1. */
  readonly alongA: Rational;
  readonly alongB: Rational;
  readonly x: Rational;
  readonly y: Rational;
}

const MAX_CROSSINGS = 2 ** 21;

/**
 * Where integer edges cross, exactly, sorted by `a`, `b` and `alongA`. Edges that share only ends give nothing,
 * and so do equal ones.
 */
export function findCrossings(input: readonly IntegerEdge[]): Crossing[] {
  const edges = flatten(input);
  // An edge, and what meets it: another edge e, or the end n of one as ~n.
  const contacts: [number, number][] = [];
  const add = (edge: number, cause: number): void => {
    if (contacts.push([edge, cause]) > MAX_CROSSINGS)
      throw new LimitError(`the edges cross more than ${MAX_CROSSINGS} times`);
  };
  findContacts(edges, new BoxTree(edges), { cross: add, touch: (edge, end) => add(edge, ~end) });

  const crossings = contacts.map(([edge, cause]): Crossing => {
    const other = cause < 0 ? ~cause >> 1 : cause;
    const [a, b] = [Math.min(edge, other), Math.max(edge, other)];
    const [alongA, alongB] = [a, b].map((own) =>
      lowestTerms(cause < 0 ? shareAtEnd(edges, own, ~cause) : shareAtCrossing(edges, own, a + b - own)),
    );
    const [x, y] = [0, 1].map((axis) => lowestTerms(coordinateAt(edges, a, axis, alongA)));
    const kind = cause >= 0 ? 'cross' : turnBetween(edges, a, b) === 0 ? 'overlap' : 'junction';
    return { a, b, kind, alongA, alongB, x, y };
  });
  return crossings.sort((p, q) => p.a - q.a || p.b - q.b || compareRationals(p.alongA, q.alongA));
}

function flatten(input: readonly IntegerEdge[]): Float64Array {
  const list: unknown = input;
  if (!Array.isArray(list)) throw new ValidationError(`expected a list of edges, not ${describeValue(list)}`);
  const edges = new Float64Array(4 * input.length);
  for (const [i, edge] of input.entries()) {
    edges.set(
      (['x0', 'y0', 'x1', 'y1'] as const).map((name) =>
        requireOnLattice(`edges[${i}].${name}`, edge?.[name]),
      ),
      4 * i,
    );
    if (edge.x0 === edge.x1 && edge.y0 === edge.y1) throw new DomainError(`edges[${i}] has no length`);
  }
  return edges;
}
