import { coordinateAt, deltaX, deltaY, shareAtCoordinate, sideOf, turnBetween } from '../lattice/contacts.js';
import { compareRationals } from '../lattice/rational.js';
import { DisjointSets } from '../numeric/disjoint-sets.js';
import { int32Zeros } from '../numeric/small-arrays.js';
import { groupByKey, type Groups, sortEachGroup } from '../numeric/sorting.js';
import type { Noding } from './noding.js';

/** More than rounding can move a computed x, in units of the lattice. */
const X_ERROR = 16;

/**
 * The faces into which noded edges part the plane, with y up. Piece p has the half-edges 2p, in its own
 * direction, and 2p + 1. Of half-edges that coincide, those of the first piece stand for all.
 */
export class PlanarMap {
  /** The half-edge that stands for each. */
  readonly leader: Int32Array;
  /** For a leader, the next one clockwise around its origin. */
  readonly clockwise: Int32Array;
  /** For a leader, the face on its left. */
  readonly face: Int32Array;
  /** Faces are numbered below this, with gaps. The unbounded face is 0. */
  readonly faceCount: number;

  constructor(readonly noding: Noding) {
    const count = noding.pieceVertices.length;
    const stars = groupByKey(noding.pieceVertices, noding.vertexCount);
    sortEachGroup(stars, (a, b) => this.compareDirections(a, b) || a - b);
    this.leader = int32Zeros(count);
    this.clockwise = int32Zeros(count);
    this.#linkStars(stars);

    // A face is one cycle of half-edges, and the cycles around the islands in it.
    this.face = int32Zeros(count);
    let cycles = 1;
    for (let first = 0; first < count; first++) {
      if (this.face[first] !== 0 || this.leader[first] !== first) continue;
      for (let half = first; this.face[half] === 0; half = this.clockwise[half ^ 1]) this.face[half] = cycles;
      cycles++;
    }
    const faces = new DisjointSets(cycles);
    for (const vertex of this.#leftmostVertices()) {
      const outermost = this.leader[stars.members[stars.starts[vertex + 1] - 1]];
      faces.join(this.face[outermost], this.#cycleLeftOf(vertex));
    }
    for (let half = 0; half < count; half++) this.face[half] = faces.find(this.face[this.leader[half]]);
    this.faceCount = cycles;
  }

  /** Orders half-edges counter-clockwise, from just past straight down. */
  compareDirections(a: number, b: number): number {
    const { edges, pieceEdge } = this.noding;
    const first = pieceEdge[a >> 1];
    const second = pieceEdge[b >> 1];
    const isFirstLeftward = Number((deltaX(edges, first) || deltaY(edges, first)) < 0) ^ (a & 1);
    const isSecondLeftward = Number((deltaX(edges, second) || deltaY(edges, second)) < 0) ^ (b & 1);
    return isFirstLeftward - isSecondLeftward || ((a ^ b) & 1 ? 1 : -1) * turnBetween(edges, first, second);
  }

  #linkStars({ starts, members }: Groups): void {
    const { pieceVertices, vertexCount } = this.noding;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (starts[vertex] === starts[vertex + 1]) continue;
      const first = members[starts[vertex]];
      let last = first;
      for (let i = starts[vertex]; i < starts[vertex + 1]; i++) {
        const half = members[i];
        if (pieceVertices[half ^ 1] !== pieceVertices[last ^ 1]) {
          this.clockwise[half] = last;
          last = half;
        }
        this.leader[half] = last;
      }
      this.clockwise[first] = last;
    }
  }

  /** For each connected part, its vertex of least x and then least y. That is never a crossing. */
  #leftmostVertices(): number[] {
    const { pieceVertices, vertexCount, points } = this.noding;
    const { xs, ys } = points;
    const parts = new DisjointSets(vertexCount);
    for (let i = 0; i < pieceVertices.length; i += 2) parts.join(pieceVertices[i], pieceVertices[i + 1]);
    const leftmost = int32Zeros(points.count);
    const roots: number[] = [];
    for (let vertex = 0; vertex < points.count; vertex++) {
      const root = parts.find(vertex);
      if (root === vertex) roots.push(root);
      const best = leftmost[root];
      if (root === vertex || (xs[vertex] - xs[best] || ys[vertex] - ys[best]) < 0) leftmost[root] = vertex;
    }
    return roots.map((root) => leftmost[root]);
  }

  /** The cycle that a ray meets first, going left from just above a vertex; or 0. */
  #cycleLeftOf(vertex: number): number {
    const { edges, points, tree } = this.noding;
    const [x, y] = [points.xs[vertex], points.ys[vertex]];
    const rise = (edge: number): number => Math.sign(deltaY(edges, edge));
    const compareExactly = (a: number, b: number): number => {
      const [first, second] = [a, b].map((edge) =>
        coordinateAt(edges, edge, 0, shareAtCoordinate(edges, edge, 1, y)),
      );
      return compareRationals(first, second) || rise(a) * rise(b) * turnBetween(edges, a, b);
    };
    let [nearest, nearestX] = [-1, -Infinity];
    tree.castLeft(x, y, (edge) => {
      if (rise(edge) * sideOf(edges, edge, x, y) < 0) {
        const hitX =
          edges[4 * edge] + deltaX(edges, edge) * ((y - edges[4 * edge + 1]) / deltaY(edges, edge));
        const lead = Math.abs(hitX - nearestX) > X_ERROR ? hitX - nearestX : compareExactly(edge, nearest);
        if (lead > 0) [nearest, nearestX] = [edge, hitX];
      }
      return nearestX - X_ERROR;
    });
    if (nearest < 0) return 0;
    const isRising = rise(nearest) > 0;
    const piece = this.noding.pieceAt(nearest, shareAtCoordinate(edges, nearest, 1, y), isRising);
    return this.face[this.leader[2 * piece + Number(isRising)]];
  }
}
