// A square has the centres of four cells as its corners.

/** For each set of high corners, as bits: the side on which values fall, and that on which they rise. Saddles have −1. */
export const FALLS = [-1, 0, 1, 1, 2, -1, 2, 2, 3, 0, -1, 1, 3, 0, 3, -1];
export const RISES = [-1, 3, 0, 3, 1, -1, 0, 3, 2, 2, -1, 2, 1, 1, 0, -1];

/** The corners of a square about its middle. Side i runs from corner i to the next. */
export const CORNER_X = [-0.5, 0.5, 0.5, -0.5];
export const CORNER_Y = [-0.5, -0.5, 0.5, 0.5];

export function shareBetween(low: number, high: number, value: number): number {
  // Halves keep the differences of the largest numbers finite.
  const scale = Number.isFinite(high - low) ? 1 : 0.5;
  return (scale * value - scale * low) / (scale * high - scale * low);
}
