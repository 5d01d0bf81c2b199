// A square has the centres of four cells as its corners.

/** In place of a square's number: its edge is written out. */
export const WRITTEN = -1;

/** For each set of high corners, as bits: the side on which values fall, and that on which they rise. Saddles have −1. */
const FALLS = [-1, 0, 1, 1, 2, -1, 2, 2, 3, 0, -1, 1, 3, 0, 3, -1];
const RISES = [-1, 3, 0, 3, 1, -1, 0, 3, 2, 2, -1, 2, 1, 1, 0, -1];

/** The corners of a square about its middle. Side i runs from corner i to the next. */
export const CORNER_X = [-0.5, 0.5, 0.5, -0.5];
export const CORNER_Y = [-0.5, -0.5, 0.5, 0.5];

export function shareBetween(low: number, high: number, value: number): number {
  // Halves keep the differences of the largest numbers finite.
  const scale = Number.isFinite(high - low) ? 1 : 0.5;
  return (scale * value - scale * low) / (scale * high - scale * low);
}

const corners = /* @__PURE__ */ new Float64Array(4);

/**
 * Turns the four corners of each square into its edge, x0, y0, x1, y1, in place. It drops edges of no length, and gives
 * how many numbers are left.
 */
export function expandSquares(cells: Int32Array, edges: Float64Array, width: number, level: number): number {
  let at = 0;
  for (let i = 0; i < cells.length; i++) {
    let highs = 0;
    for (let k = 0; k < 4; k++) highs |= +((corners[k] = edges[4 * i + k]) >= level) << k;
    if (cells[i] === WRITTEN) edges.set(corners, at);
    else {
      const row = Math.floor(cells[i] / width);
      const x = cells[i] - row * width + 1;
      cross(x, row + 1, level, (FALLS[highs] + 1) & 3, FALLS[highs], edges, at);
      cross(x, row + 1, level, RISES[highs], (RISES[highs] + 1) & 3, edges, at + 2);
    }
    if (edges[at] !== edges[at + 2] || edges[at + 1] !== edges[at + 3]) at += 4;
  }
  return at;
}

/** Writes the point at which a level crosses the side from a low corner to a high one. */
function cross(
  x: number,
  y: number,
  level: number,
  low: number,
  high: number,
  edges: Float64Array,
  at: number,
): void {
  const t = shareBetween(corners[low], corners[high], level);
  edges[at] = x + CORNER_X[low] + t * (CORNER_X[high] - CORNER_X[low]);
  edges[at + 1] = y + CORNER_Y[low] + t * (CORNER_Y[high] - CORNER_Y[low]);
}
