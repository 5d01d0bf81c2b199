import { PointTable } from '../numeric/point-table.js';

/** Joins directed edges whose ends are equal into as few lines as it can. Its memory serves one set of edges after another. */
export class Chainer {
  readonly #points: PointTable;
  /** For each edge: the point at which it ends, and the next edge that leaves its start, or −1. */
  readonly #to: Int32Array;
  readonly #next: Int32Array;
  /** For each point: the first unused edge that leaves it, or −1, and how many more leave it than arrive. */
  readonly #exits: Int32Array;
  readonly #surplus: Int32Array;
  readonly #line: Float64Array;

  constructor(maxEdges: number) {
    this.#points = new PointTable(2 * maxEdges);
    [this.#to, this.#next, this.#exits, this.#surplus] = [1, 1, 2, 2].map(
      (each) => new Int32Array(each * maxEdges),
    );
    this.#line = new Float64Array(2 * maxEdges + 2);
  }

  /**
   * The edges come in parts, x0, y0, x1, y1 in turn. `toLine` gets x and y in turn, in memory that is used again. A line
   * that closes repeats its first point.
   */
  chain<Line>(parts: readonly ArrayLike<number>[], toLine: (flat: Float64Array) => Line): Line[] {
    const [points, exits, next, surplus] = [this.#points, this.#exits, this.#next, this.#surplus];
    const count = parts.reduce((first, part) => this.#add(part, first), 0);
    exits.fill(-1, 0, points.count);
    for (let edge = count - 1; edge >= 0; edge--) {
      const from = next[edge];
      next[edge] = exits[from];
      exits[from] = edge;
    }
    // Open lines go first, so that none is entered midway.
    const lines: Line[] = [];
    for (let point = 0; point < points.count; point++)
      while (surplus[point]-- > 0 && exits[point] >= 0) lines.push(toLine(this.#follow(point)));
    for (let point = 0; point < points.count; point++)
      if (exits[point] >= 0) lines.push(toLine(this.#follow(point)));
    surplus.fill(0, 0, points.count);
    points.clear();
    return lines;
  }

  /** Numbers the ends of edges, and leaves each one's start in `#next`. */
  #add(edges: ArrayLike<number>, edge: number): number {
    const points = this.#points;
    for (let i = 0; i < edges.length; i += 4, edge++) {
      this.#surplus[(this.#next[edge] = points.add(edges[i], edges[i + 1]))]++;
      this.#surplus[(this.#to[edge] = points.add(edges[i + 2], edges[i + 3]))]--;
    }
    return edge;
  }

  #follow(point: number): Float64Array {
    const { xs, ys } = this.#points;
    const line = this.#line;
    for (let length = 0; ;) {
      line[length++] = xs[point];
      line[length++] = ys[point];
      const edge = this.#exits[point];
      if (edge < 0) return line.subarray(0, length);
      this.#exits[point] = this.#next[edge];
      point = this.#to[edge];
    }
  }
}

export function chainEdges(edges: ArrayLike<number>): number[][] {
  return new Chainer(edges.length / 4).chain([edges], (flat) => Array.from(flat));
}
