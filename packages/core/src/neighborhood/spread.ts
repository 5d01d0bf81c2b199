import { describeValue } from '../errors/checks.js';
import { ValidationError } from '../errors/errors.js';
import { isNear } from '../functional/compare.js';
import type { Grid } from '../grid/grid.js';
import type { GridData } from '../grid/shape.js';

/** How far beyond its ends a run of cells touches the next row. */
export function diagonalReach(connectivity: unknown = 4): number {
  if (connectivity === 4 || connectivity === 8) return connectivity === 8 ? 1 : 0;
  throw new ValidationError(`connectivity must be 4 or 8, not ${describeValue(connectivity)}`);
}

/**
 * Marks the unmarked cells that are connected to `seed` and like it in every channel, and reports each run of
 * them in a row. The runs still to be followed wait on a list, so no shape is too deep.
 */
export function spread(
  { width, height, channels, data }: Grid<GridData>,
  marks: Uint8Array | Int32Array,
  mark: number,
  seed: number,
  { reach, tolerance }: { readonly reach: number; readonly tolerance: number },
  report?: (left: number, right: number, y: number) => void,
): void {
  const belongs = (cell: number): boolean => {
    if (marks[cell] !== 0) return false;
    for (let c = 0; c < channels; c++) {
      if (!isNear(data[cell * channels + c], data[seed * channels + c], tolerance)) return false;
    }
    return true;
  };
  const waiting: number[] = [];
  /** Marks the whole run through (x, y), and gives its end. */
  const claim = (x: number, y: number): number => {
    let left = x;
    let right = x;
    while (left > 0 && belongs(y * width + left - 1)) marks[y * width + --left] = mark;
    do marks[y * width + right++] = mark;
    while (right < width && belongs(y * width + right));
    waiting.push(left, right, y);
    report?.(left, right, y);
    return right;
  };
  claim(seed % width, Math.floor(seed / width));
  while (waiting.length > 0) {
    const top = waiting.length - 3;
    const [from, to, y] = [
      Math.max(0, waiting[top] - reach),
      Math.min(width, waiting[top + 1] + reach),
      waiting[top + 2],
    ];
    waiting.length = top;
    for (let row = y === 0 ? 1 : y - 1; row <= y + 1 && row < height; row += 2) {
      for (let x = from; x < to; x++) if (belongs(row * width + x)) x = claim(x, row);
    }
  }
}
