import type { Point } from '@grid/core';
import type { LineNetwork } from './line-network.js';

/** A pass halves a line, so these are enough for the longest, and for lines that wait for their neighbours. */
const MAX_PASSES = 64;

/** Drops vertices for as long as every original one stays within `tolerance` of its line. */
export function simplifyLines(network: LineNetwork, tolerance: number, cellSize: Point): void {
  const { xs, ys, from, to, entering, leaving, isFree } = network;
  const originalTo = to.slice();
  const pairOf = (a: number, b: number): number => Math.min(a, b) * xs.length + Math.max(a, b);
  const joined = new Set<number>();
  from.forEach((a, edge) => isFree[a] || isFree[to[edge]] || joined.add(pairOf(a, to[edge])));
  /** A second edge between two vertices would flatten a ring. */
  const areJoined = (a: number, c: number): boolean =>
    isFree[a] ? from[entering[a]] === c : isFree[c] ? to[leaving[c]] === a : joined.has(pairOf(a, c));

  const staysNear = (edge: number, a: number, c: number): boolean => {
    const dx = (xs[c] - xs[a]) * cellSize.x;
    const dy = (ys[c] - ys[a]) * cellSize.y;
    for (let i = originalTo[edge]; i !== c; i = originalTo[leaving[i]]) {
      const x = (xs[i] - xs[a]) * cellSize.x;
      const y = (ys[i] - ys[a]) * cellSize.y;
      const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
      if (!((x - along * dx) ** 2 + (y - along * dy) ** 2 <= tolerance ** 2)) return false;
    }
    return true;
  };

  // An edge grows once in a pass, which keeps the walks along the original lines to n log n steps.
  const grownInPass = new Uint8Array(from.length);
  for (let pass = 1, hasChanged = true; hasChanged && pass <= MAX_PASSES; pass++) {
    hasChanged = false;
    for (let b = 0; b < xs.length; b++) {
      if (!isFree[b] || grownInPass[entering[b]] === pass || grownInPass[leaving[b]] === pass) continue;
      const edge = entering[b];
      const a = from[edge];
      const c = to[leaving[b]];
      if (a === c || areJoined(a, c) || !staysNear(edge, a, c)) continue;
      if (!network.isClear(b, xs[a], ys[a], xs[b], ys[b], xs[c], ys[c])) continue;
      network.remove(b);
      if (!isFree[a] && !isFree[c]) joined.add(pairOf(a, c));
      grownInPass[edge] = pass;
      hasChanged = true;
    }
  }
}
