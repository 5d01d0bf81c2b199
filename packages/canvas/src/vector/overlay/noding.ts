import { LimitError } from '@grid/core';
import { BoxTree } from '../lattice/box-tree.js';
import { findContacts, shareAtCrossing, shareAtEnd } from '../lattice/contacts.js';
import { compareRationals, type Rational } from '../lattice/rational.js';
import { DisjointSets } from '../numeric/disjoint-sets.js';
import { PointTable } from '../numeric/point-table.js';
import { int32Zeros } from '../numeric/small-arrays.js';
import { groupByKey, sortEachGroup } from '../numeric/sorting.js';

/** Two shares of an edge that are further apart than this in floats are in the same order exactly. */
const SHARE_ERROR = 2 ** -46;
/** A crossing cuts two edges. */
const MAX_CUTS = 2 ** 23;

/**
 * Lattice edges, cut into pieces that meet only at their ends. The vertices on the lattice are numbered
 * first, and the crossings after them. Crossings are never rounded: they are known by their two edges.
 */
export class Noding {
  readonly tree: BoxTree;
  readonly points: PointTable;
  readonly vertexOfEnd: Int32Array;
  /** The two edges of each crossing. */
  readonly crossings: number[] = [];
  readonly vertexCount: number;
  /** The pieces of edge e, in its direction, are those from `firstPiece[e]` up to `firstPiece[e + 1]`. */
  readonly firstPiece: Int32Array;
  readonly pieceEdge: number[] = [];
  /** Each piece's start and end. */
  readonly pieceVertices: number[] = [];
  readonly #cutAtStart: number[] = [];
  /** What makes each cut: a crossing edge e, or the end n of an edge as ~n. */
  readonly #cutCause: number[] = [];

  constructor(readonly edges: Float64Array) {
    const edgeCount = edges.length / 4;
    this.tree = new BoxTree(edges);
    this.points = new PointTable(2 * edgeCount);
    this.vertexOfEnd = int32Zeros(2 * edgeCount);
    for (let end = 0; end < 2 * edgeCount; end++)
      this.vertexOfEnd[end] = this.points.add(edges[2 * end], edges[2 * end + 1]);

    const [cutEdge, cutShare, cutVertex]: number[][] = [[], [], []];
    const addCut = (edge: number, share: number, vertex: number, cause: number): void => {
      if (cutEdge.push(edge) > MAX_CUTS)
        throw new LimitError(`the edges cross more than ${MAX_CUTS / 2} times`);
      cutShare.push(share);
      cutVertex.push(vertex);
      this.#cutCause.push(cause);
    };
    findContacts(edges, this.tree, {
      cross: (a, b, alongA, alongB) => {
        const vertex = this.points.count + this.crossings.length / 2;
        this.crossings.push(a, b);
        addCut(a, alongA, vertex, b);
        addCut(b, alongB, vertex, a);
      },
      touch: (edge, end, along) => addCut(edge, along, this.vertexOfEnd[end], ~end),
    });
    this.vertexCount = this.points.count + this.crossings.length / 2;

    const compareCuts = (a: number, b: number): number => {
      if (cutVertex[a] === cutVertex[b]) return 0;
      const gap = cutShare[a] - cutShare[b];
      if (Math.abs(gap) > SHARE_ERROR) return gap;
      if (this.#areTwins(this.#cutCause[a], this.#cutCause[b])) return 0;
      return compareRationals(this.#exactShare(cutEdge[a], a), this.#exactShare(cutEdge[b], b));
    };
    const cuts = groupByKey(cutEdge, edgeCount);
    sortEachGroup(cuts, compareCuts);

    // Cuts at one place on an edge are one vertex, which merges all crossings that coincide.
    const same = new DisjointSets(this.vertexCount);
    this.firstPiece = int32Zeros(edgeCount + 1);
    for (let edge = 0; edge < edgeCount; edge++) {
      this.#startPiece(edge, this.vertexOfEnd[2 * edge], -1);
      for (let i = cuts.starts[edge]; i < cuts.starts[edge + 1]; i++) {
        const cut = cuts.members[i];
        if (i > cuts.starts[edge] && compareCuts(cuts.members[i - 1], cut) === 0) {
          same.join(cutVertex[cuts.members[i - 1]], cutVertex[cut]);
        } else {
          this.pieceVertices.push(cutVertex[cut]);
          this.#startPiece(edge, cutVertex[cut], cut);
        }
      }
      this.pieceVertices.push(this.vertexOfEnd[2 * edge + 1]);
      this.firstPiece[edge + 1] = this.pieceEdge.length;
    }
    for (let i = 0; i < this.pieceVertices.length; i++)
      this.pieceVertices[i] = same.find(this.pieceVertices[i]);
  }

  /** The piece of an edge just after a share of its length, or just before it. */
  pieceAt(edge: number, share: Rational, isAfter: boolean): number {
    let [low, high] = [this.firstPiece[edge], this.firstPiece[edge + 1] - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      const order = compareRationals(this.#exactShare(edge, this.#cutAtStart[middle]), share);
      if (order < 0 || (order === 0 && isAfter)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #startPiece(edge: number, vertex: number, cut: number): void {
    this.pieceEdge.push(edge);
    this.pieceVertices.push(vertex);
    this.#cutAtStart.push(cut);
  }

  /** Whether two causes are edges with the same ends, as neighbouring polygons have. It spares the BigInts. */
  #areTwins(a: number, b: number): boolean {
    if (a < 0 || b < 0) return false;
    const ends = this.vertexOfEnd;
    const turned = Number(ends[2 * a] !== ends[2 * b]);
    return ends[2 * a] === ends[2 * b + turned] && ends[2 * a + 1] === ends[2 * b + 1 - turned];
  }

  #exactShare(edge: number, cut: number): Rational {
    const cause = this.#cutCause[cut];
    return cause < 0 ? shareAtEnd(this.edges, edge, ~cause) : shareAtCrossing(this.edges, edge, cause);
  }
}
