import { BoxTree } from '../lattice/box-tree.js';
import { coordinateAt, deltaX, deltaY, findContacts, shareAtCrossing, sideOf } from '../lattice/contacts.js';
import { nearestInteger } from '../lattice/rational.js';
import { PointTable } from '../numeric/point-table.js';
import { groupByKey, sortEachGroup } from '../numeric/sorting.js';

/**
 * Snap rounding (Greene, Hobby). The pixel of a lattice point is the unit square about it, with its lesser sides,
 * and is hot if it holds an end or a crossing. Each edge is bent through the centres of the hot pixels that it
 * meets. That moves it by less than a step, and afterwards no edges cross.
 */
export function snapRound(edges: Float64Array): ArrayLike<number> {
  const count = edges.length / 4;
  const crossings: number[] = [];
  findContacts(edges, new BoxTree(edges), {
    cross(a, b) {
      const share = shareAtCrossing(edges, a, b);
      for (const axis of [0, 1]) crossings.push(nearestInteger(coordinateAt(edges, a, axis, share)));
    },
    touch() {},
  });
  if (crossings.length === 0) return edges;
  const hot = new PointTable(2 * count + crossings.length / 2);
  for (const list of [edges, crossings])
    for (let i = 0; i < list.length; i += 2) hot.add(list[i], list[i + 1]);
  const { xs, ys } = hot;

  // In the tree, a pixel is an edge without length. An edge can meet it only if its box holds the centre.
  const boxes = new Float64Array(edges.length + 4 * hot.count);
  boxes.set(edges);
  for (let i = 0; i < 4 * hot.count; i++) boxes[edges.length + i] = (i & 1 ? ys : xs)[i >> 2];
  const [hitEdge, hitPixel]: number[][] = [[], []];
  new BoxTree(boxes).forEachPair((a, b) => {
    const edge = Math.min(a, b);
    const pixel = Math.max(a, b) - count;
    if (edge >= count || pixel < 0 || !meetsPixel(edges, edge, xs[pixel], ys[pixel])) return;
    hitEdge.push(edge);
    hitPixel.push(pixel);
  });

  const hits = groupByKey(hitEdge, count);
  sortEachGroup(
    hits,
    (a, b) =>
      (xs[hitPixel[a]] - xs[hitPixel[b]]) * deltaX(edges, hitEdge[a]) ||
      (ys[hitPixel[a]] - ys[hitPixel[b]]) * deltaY(edges, hitEdge[a]),
  );
  const bent: number[] = [];
  for (let i = 1; i < hits.members.length; i++) {
    const [a, b] = [hits.members[i - 1], hits.members[i]];
    if (hitEdge[a] === hitEdge[b])
      bent.push(xs[hitPixel[a]], ys[hitPixel[a]], xs[hitPixel[b]], ys[hitPixel[b]]);
  }
  return bent;
}

/** For a pixel whose centre is in the edge's box. */
function meetsPixel(edges: Float64Array, edge: number, x: number, y: number): boolean {
  const [x0, y0] = [edges[4 * edge], edges[4 * edge + 1]];
  const [dx, dy] = [deltaX(edges, edge), deltaY(edges, edge)];
  // The line meets the square where this is below 1, and just a corner of it at 1.
  const distance = (2 * Math.abs(sideOf(edges, edge, x, y))) / (Math.abs(dx) + Math.abs(dy));
  if (Math.abs(distance - 1) > 1e-9) return distance < 1;
  const side = 2n * (BigInt(dx) * BigInt(y - y0) - BigInt(dy) * BigInt(x - x0));
  const reach = BigInt(Math.abs(dx)) + BigInt(Math.abs(dy));
  if (-reach < side && side < reach) return true;
  const isOnLeastCorner = side === BigInt(dx) - BigInt(dy);
  return isOnLeastCorner && x > Math.min(x0, x0 + dx) && y > Math.min(y0, y0 + dy);
}
