import { PointTable } from '../numeric/point-table.js';

/**
 * Joins directed edges, x0, y0, x1, y1 in turn, whose ends are equal into as few lines as it can. `toLine` gets x and y in
 * turn, in memory that is used again, once all edges have been read. A line that closes repeats its first point.
 */
export function chainEdges<Line>(edges: ArrayLike<number>, toLine: (flat: Float64Array) => Line): Line[] {
  const count = edges.length / 4;
  const points = new PointTable(2 * count);
  // For each edge: the point at which it ends, and the next edge that leaves its start, or −1.
  const [to, next] = [new Int32Array(count), new Int32Array(count)];
  // For each point: the first unused edge that leaves it, or −1, and how many more leave it than arrive.
  const [exits, surplus] = [new Int32Array(2 * count).fill(-1), new Int32Array(2 * count)];
  // Until the edges are linked, `next` holds their starts.
  for (let edge = 0; edge < count; edge++) {
    surplus[(next[edge] = points.add(edges[4 * edge], edges[4 * edge + 1]))]++;
    surplus[(to[edge] = points.add(edges[4 * edge + 2], edges[4 * edge + 3]))]--;
  }
  for (let edge = count - 1; edge >= 0; edge--) {
    const from = next[edge];
    next[edge] = exits[from];
    exits[from] = edge;
  }
  const line = new Float64Array(2 * count + 2);
  const follow = (point: number): Line => {
    for (let length = 0; ;) {
      line[length++] = points.xs[point];
      line[length++] = points.ys[point];
      const edge = exits[point];
      if (edge < 0) return toLine(line.subarray(0, length));
      exits[point] = next[edge];
      point = to[edge];
    }
  };
  // Open lines go first, so that none is entered midway.
  const lines: Line[] = [];
  for (let point = 0; point < points.count; point++)
    while (surplus[point]-- > 0 && exits[point] >= 0) lines.push(follow(point));
  for (let point = 0; point < points.count; point++) if (exits[point] >= 0) lines.push(follow(point));
  return lines;
}
