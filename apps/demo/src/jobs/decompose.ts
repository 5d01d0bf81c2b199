import { fillNoData, type GridLike, isNoData, multiply, type Size, sum } from '@grid/core';
import { asGrid, truncatedSvd } from '@grid/linalg';
import { resize } from '@grid/sampler';
import type { Report } from './task.js';

/** The longer side of the picture that is rebuilt for each frame. */
const PICTURE_SIDE = 512;

/** The leading terms of a terrain's SVD, with the vectors resampled to the size of a picture. */
export interface Decomposition {
  /** The size of the grid that was decomposed. */
  readonly size: Size;
  readonly s: Float64Array;
  /** The root-mean-square error that is left after 0, 1, 2, … terms. */
  readonly errors: Float64Array;
  /** U·diag(s), with a row for each row of the picture. */
  readonly left: GridLike<Float64Array>;
  /** V, with a row for each column of the picture. */
  readonly right: GridLike<Float64Array>;
  /** 1 where the picture has no data. */
  readonly holes: GridLike<Uint8Array>;
}

interface Problem {
  readonly grid: GridLike<Float32Array | Float64Array>;
  readonly terms: number;
  /** The terrain's size on the ground, which gives the picture its proportions. */
  readonly extent?: Size;
}

export function decompose({ grid, terms, extent = grid }: Problem, report: Report): Decomposition {
  const { width, height } = grid;
  const holes = isNoData(grid);
  report(0.1);
  const filled = sum(holes) > 0 ? fillNoData(grid) : grid;
  report(0.3);
  const { u, s, v, frobeniusError } = truncatedSvd(filled, Math.min(terms, width, height));
  report(0.9);

  // The squared error is the sum of the dropped values' squares (Eckart and Young).
  const errors = new Float64Array(s.length + 1);
  for (let k = s.length, dropped = frobeniusError ** 2; k >= 0; dropped += s[--k] ** 2)
    errors[k] = Math.sqrt(dropped / (width * height));

  // Resampling is linear and separable: to resample the vectors is to resample every approximation.
  const scale = PICTURE_SIDE / Math.max(extent.width, extent.height);
  const [columns, rows] = [extent.width, extent.height].map((side) => Math.max(1, Math.round(side * scale)));
  const filter = columns > width || rows > height ? 'bicubic' : 'area';
  const weighted = multiply(asGrid(u), { width: s.length, height: 1, data: s });
  return {
    size: { width, height },
    s,
    errors,
    left: resize(weighted, { width: s.length, height: rows, filter }),
    right: resize(asGrid(v), { width: s.length, height: columns, filter }),
    holes: resize(holes, { width: columns, height: rows, filter: 'nearest' }),
  };
}
