import { FormatError, ValidationError } from '@grid/core';
import { describeValue, requireChoice, requireFunction, requireOptions } from '@grid/core/kernel';
import { chainEdges } from '../geometry/chain-edges.js';
import { readRings, requireCoordinate, type RingsLike } from '../geometry/coordinates.js';
import { type EdgeVisitor, forEachRingEdge, toClosedRing } from '../geometry/ring.js';
import { enclosesArea } from './encloses.js';

/** How a face is held: as loops of vertices, or as directed edges in no order. */
export type FaceForm = 'loops' | 'edges';

export interface FaceOptions {
  readonly form?: FaceForm;
}

export const FACE_OPTIONS = ['form'];

export const requireForm = (form: FaceForm): FaceForm => requireChoice('form', form, ['loops', 'edges']);

/**
 * An immutable region with a directed boundary. Outlines have a positive area, which is counter-clockwise
 * with y up, and holes a negative one. Every function gives the same answers for both forms.
 */
export abstract class Face {
  /** A face of rings, closed or not, that keep the winding they have. By default it is held as loops. */
  static fromRings(rings: RingsLike, options: FaceOptions = {}): Face {
    const { form = 'loops' } = requireOptions(options, FACE_OPTIONS);
    const loops = readRings(rings, 'rings').map(withoutRepeats);
    const face = new LoopFace(loops.filter((loop) => loop.length > 0));
    return (enclosesArea(edgesOf(face)) ? face : new LoopFace([])).toForm(form);
  }

  /**
   * A face of edges `[x0, y0, x1, y1]` in any order. By default it is held as edges.
   *
   * @throws {@link FormatError} if they do not close exactly.
   */
  static fromEdges(edges: readonly (readonly number[])[], options: FaceOptions = {}): Face {
    const { form = 'edges' } = requireOptions(options, FACE_OPTIONS);
    const refuse = (what: unknown): never => {
      throw new FormatError(`expected a list of edges [x0, y0, x1, y1], but found ${describeValue(what)}`);
    };
    const list: unknown = edges;
    const flat = Array.from(Array.isArray(list) ? edges : refuse(list)).flatMap((edge, i) =>
      edge?.length === 4
        ? Array.from(edge, (value, j) => requireCoordinate(`edges[${i}][${j}]`, value))
        : refuse(edge),
    );
    return faceOfEdges(requireClosed(flat), requireForm(form));
  }

  abstract readonly form: FaceForm;

  /** It is 0 for an empty face, which is any that winds around no area. */
  abstract readonly edgeCount: number;

  /** No edge has a length of zero. */
  abstract forEachEdge(visit: (x0: number, y0: number, x1: number, y1: number) => void): void;

  /** The loops as closed rings, in no order. */
  abstract toRings(): [number, number][][];

  toEdges(): [number, number, number, number][] {
    const edges: [number, number, number, number][] = [];
    this.forEachEdge((...edge) => edges.push(edge));
    return edges;
  }

  toForm(form: FaceForm): Face {
    return requireForm(form) === this.form ? this : faceOfEdges(edgesOf(this), form);
  }

  /** SVG path data, which `Path2D` takes too. */
  toString(): string {
    return this.toRings()
      .map((ring) => `M${ring.slice(0, -1).join(' ')}Z`)
      .join('');
  }
}

class LoopFace extends Face {
  readonly form = 'loops';
  readonly edgeCount: number;

  constructor(private readonly loops: ArrayLike<number>[]) {
    super();
    this.edgeCount = loops.reduce((sum, loop) => sum + loop.length / 2, 0);
  }

  forEachEdge(visit: EdgeVisitor): void {
    requireFunction('visit', visit);
    for (const loop of this.loops) forEachRingEdge(loop, visit);
  }

  toRings(): [number, number][][] {
    return this.loops.map(toClosedRing);
  }
}

class EdgeFace extends Face {
  readonly form = 'edges';
  readonly edgeCount: number;

  constructor(private readonly edges: number[]) {
    super();
    this.edgeCount = edges.length / 4;
  }

  forEachEdge(visit: EdgeVisitor): void {
    requireFunction('visit', visit);
    const { edges } = this;
    for (let i = 0; i < edges.length; i += 4) visit(edges[i], edges[i + 1], edges[i + 2], edges[i + 3]);
  }

  toRings(): [number, number][][] {
    return this.toForm('loops').toRings();
  }
}

export function requireFace(face: Face): Face {
  if (face instanceof Face) return face;
  throw new ValidationError(`expected a face, not ${describeValue(face)}; make one with Face.fromRings`);
}

/** x0, y0, x1, y1 in turn. */
export function edgesOf(face: Face): number[] {
  const edges: number[] = [];
  requireFace(face).forEachEdge((x0, y0, x1, y1) => edges.push(x0, y0, x1, y1));
  return edges;
}

/** The edges must close. Those without length are dropped, and −0 becomes 0, as it does in chaining. */
export function faceOfEdges(edges: ArrayLike<number>, form: FaceForm): Face {
  const kept: number[] = [];
  for (let i = 0; i < edges.length; i += 4) {
    if (edges[i] !== edges[i + 2] || edges[i + 1] !== edges[i + 3])
      kept.push(edges[i] + 0, edges[i + 1] + 0, edges[i + 2] + 0, edges[i + 3] + 0);
  }
  if (!enclosesArea(kept)) kept.length = 0;
  return form === 'edges'
    ? new EdgeFace(kept)
    : new LoopFace(chainEdges(kept, (line) => Array.from(line.subarray(0, -2))));
}

export function requireClosed(edges: number[]): number[] {
  for (const line of chainEdges(edges, (flat) => Array.from(flat))) {
    const [x, y] = line.slice(-2);
    if (x !== line[0] || y !== line[1])
      throw new FormatError(
        `the edges do not close: a chain from (${line[0]}, ${line[1]}) ends at (${x}, ${y})`,
      );
  }
  return edges;
}

function withoutRepeats(ring: ArrayLike<number>): number[] {
  const loop: number[] = [];
  forEachRingEdge(ring, (x0, y0, x1, y1) => {
    if (x0 !== x1 || y0 !== y1) loop.push(x0 + 0, y0 + 0);
  });
  return loop;
}
