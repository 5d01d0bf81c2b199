import type { Grid } from '@grid/core';

/** A cell that must be a vertex has this role; one that no triangle reaches has 0. */
export const PINNED = 2;
const FREE = 1;

/** Where a mesh is to be: the squares between four cells that all have data. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  /** 1 at the top left cell of each such square. */
  readonly squares: Uint8Array;
  readonly roles: Uint8Array;
}

/** Two squares that touch only at a corner would give a solid an edge with four walls, so one of them is left out. */
function removePinches(squares: Uint8Array, width: number): void {
  const check = (cell: number, suspects: number[]): void => {
    if (cell <= width || cell >= squares.length) return;
    const [own, left] = [squares[cell], squares[cell - 1]];
    if (own === left || own !== squares[cell - width - 1] || left !== squares[cell - width]) return;
    const square = own ? cell : cell - 1;
    squares[square] = 0;
    suspects.push(square, square + 1, square + width, square + width + 1);
  };
  const suspects: number[] = [];
  for (let cell = width + 1; cell < squares.length; cell++) {
    if (squares[cell] !== squares[cell - 1]) check(cell, suspects);
    while (suspects.length > 0) check(suspects.pop() as number, suspects);
  }
}

/** Each cell on the rim of a hole is pinned. No other point lies between two of them, so the rim's edges are Delaunay. */
export function surfaceOf({ width, height, data }: Grid, isSolid: boolean): Surface {
  const squares = new Uint8Array(width * height);
  for (let y = 0; y < height - 1; y++)
    for (let i = y * width, end = i + width - 1; i < end; i++)
      squares[i] = Number.isFinite(data[i] + data[i + 1] + data[i + width] + data[i + width + 1]) ? 1 : 0;
  if (isSolid) removePinches(squares, width);
  const roles = new Uint8Array(width * height);
  for (let y = 0, i = 0; y < height; y++) {
    const rows = y > 0 && y < height - 1 ? 2 : 1;
    for (let x = 0; x < width; x++, i++) {
      const above = y > 0 ? squares[i - width] + (x > 0 ? squares[i - width - 1] : 0) : 0;
      const count = above + squares[i] + (x > 0 ? squares[i - 1] : 0);
      roles[i] = count === 0 ? 0 : count < rows * (x > 0 && x < width - 1 ? 2 : 1) ? PINNED : FREE;
    }
  }
  return { width, height, squares, roles };
}
