import { LimitError } from '@grid/core';
import type { LineNetwork } from './line-network.js';
import { MAX_SEGMENTS } from './marching-squares.js';

/** The shares of its two edges that a corner loses. The smaller ones are tried where another line is in the way. */
const CUTS = [1 / 4, 1 / 8, 1 / 16];

/** One round of Chaikin's corner cutting. */
export function cutCorners(network: LineNetwork): void {
  const { xs, ys, from, to, entering, leaving, isFree, margin } = network;
  const corners = xs.map((_, vertex) => vertex).filter((vertex) => isFree[vertex]);
  if (2 * corners.length > MAX_SEGMENTS)
    throw new LimitError(`smoothing gives more than ${MAX_SEGMENTS} segments; simplify, or smooth less`);
  // Shares are of the edges as they were before the round.
  const befores = corners.map((vertex) => from[entering[vertex]]);
  const afters = corners.map((vertex) => to[leaving[vertex]]);
  corners.forEach((b, i) => {
    const [x, y] = [xs[b], ys[b]];
    const [backX, backY] = [xs[befores[i]] - x, ys[befores[i]] - y];
    const [onX, onY] = [xs[afters[i]] - x, ys[afters[i]] - y];
    const longer = Math.max(Math.abs(backX) + Math.abs(backY), Math.abs(onX) + Math.abs(onY));
    if (Math.abs(backX * onY - backY * onX) <= 16 * margin * longer) return;
    // The new vertices are rounded, which bends the edges that they lie on.
    const isAlone = (end: number): boolean => network.isClear(b, x, y, x, y, xs[end], ys[end]);
    if (!isAlone(from[entering[b]]) || !isAlone(to[leaving[b]])) return;
    const cut = CUTS.find((t) =>
      network.isClear(b, x + t * backX, y + t * backY, x, y, x + t * onX, y + t * onY),
    );
    if (cut === undefined) return;
    network.split(entering[b], x + cut * backX, y + cut * backY);
    network.split(leaving[b], x + cut * onX, y + cut * onY);
    network.remove(b);
  });
}
