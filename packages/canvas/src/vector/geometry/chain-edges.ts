import { PointTable } from '../numeric/point-table.js';
import { groupByKey } from '../numeric/sorting.js';

/**
 * Joins directed edges (x0, y0, x1, y1 in turn) whose ends are equal into as few lines as it can.
 * A line that closes repeats its first point.
 */
export function chainEdges(edges: ArrayLike<number>): number[][] {
  const count = edges.length / 4;
  const points = new PointTable(2 * count);
  const [from, to] = [new Int32Array(count), new Int32Array(count)];
  const surplus = new Int32Array(2 * count);
  for (let i = 0; i < count; i++) {
    surplus[(from[i] = points.add(edges[4 * i], edges[4 * i + 1]))]++;
    surplus[(to[i] = points.add(edges[4 * i + 2], edges[4 * i + 3]))]--;
  }
  const { starts, members } = groupByKey(from, points.count);
  const unused = starts.slice();
  const hasExit = (point: number): boolean => unused[point] < starts[point + 1];
  const follow = (point: number): number[] => {
    const line = [points.xs[point], points.ys[point]];
    while (hasExit(point)) {
      point = to[members[unused[point]++]];
      line.push(points.xs[point], points.ys[point]);
    }
    return line;
  };

  // Open lines go first, so that none is entered midway.
  const lines: number[][] = [];
  for (let point = 0; point < points.count; point++)
    while (surplus[point]-- > 0 && hasExit(point)) lines.push(follow(point));
  for (let point = 0; point < points.count; point++) if (hasExit(point)) lines.push(follow(point));
  return lines;
}
