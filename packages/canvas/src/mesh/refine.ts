import { LimitError } from '@grid/core';
import { PINNED, type Surface } from './surface.js';
import { nextEdge, NONE, Triangulation } from './triangulation.js';
import { WorstFirst } from './worst-first.js';

/** Triangles and the edges of their outline, as lists of cells. Triangles have a positive area with y down. */
export interface Sheet {
  readonly corners: number[];
  readonly outline: number[];
}

const MOST_TRIANGLES = 2 ** 24;

/**
 * Garland and Heckbert's greedy insertion: the cell that is furthest from the mesh becomes a vertex, until none is
 * further than `maxError`. Pinned cells go first. `stored` gives a vertex's height as the mesh will hold it.
 */
export function refine(
  surface: Surface,
  heights: ArrayLike<number>,
  maxError: number,
  stored: (height: number) => number,
): Sheet {
  const { width, height, roles } = surface;
  const mesh = new Triangulation(width - 1, height - 1);
  const { xs, ys, starts } = mesh;
  const queue = new WorstFirst();
  const worstCells: number[] = [];

  const scan = (triangle: number): void => {
    const a = starts[3 * triangle],
      b = starts[3 * triangle + 1],
      c = starts[3 * triangle + 2];
    const ax = xs[a],
      ay = ys[a],
      bx = xs[b],
      by = ys[b],
      cx = xs[c],
      cy = ys[c];
    const cellA = ay * width + ax,
      cellB = by * width + bx,
      cellC = cy * width + cx;
    const level = stored(heights[cellA]),
      riseB = stored(heights[cellB]) - level,
      riseC = stored(heights[cellC]) - level;
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    const slopeX = (riseB * (cy - ay) - riseC * (by - ay)) / area,
      slopeY = (riseC * (bx - ax) - riseB * (cx - ax)) / area;
    let worst = 0,
      worstCell = NONE,
      nearestPin = Infinity,
      pin = NONE;
    for (let y = Math.min(ay, by, cy), last = Math.max(ay, by, cy); y <= last; y++) {
      // Edges that run up bound a row on the left, and those that run down on the right.
      const ab = ax + ((bx - ax) * (y - ay)) / (by - ay),
        bc = bx + ((cx - bx) * (y - by)) / (cy - by),
        ca = cx + ((ax - cx) * (y - cy)) / (ay - cy);
      const left = Math.max(by < ay ? ab : 0, cy < by ? bc : 0, ay < cy ? ca : 0);
      const right = Math.min(by > ay ? ab : width, cy > by ? bc : width, ay > cy ? ca : width);
      const start = level + slopeY * (y - ay);
      for (let x = Math.ceil(left), cell = y * width + x; x <= right; x++, cell++) {
        const role = roles[cell];
        if (role === 0 || cell === cellA || cell === cellB || cell === cellC) continue;
        const error = Math.abs(start + slopeX * (x - ax) - heights[cell]);
        if (error > worst) {
          worst = error;
          worstCell = cell;
        }
        if (role !== PINNED) continue;
        // The pin nearest the middle splits the rest evenly.
        const distance = (3 * x - ax - bx - cx) ** 2 + (3 * y - ay - by - cy) ** 2;
        if (distance < nearestPin) {
          nearestPin = distance;
          pin = cell;
        }
      }
    }
    worstCells[triangle] = pin === NONE ? worstCell : pin;
    queue.set(triangle, pin === NONE ? Math.min(worst, Number.MAX_VALUE) : Infinity);
  };

  [0, 1].forEach(scan);
  while (queue.error > Math.min(maxError, Number.MAX_VALUE)) {
    if (starts.length > 3 * MOST_TRIANGLES)
      throw new LimitError(
        `the mesh would have more than ${MOST_TRIANGLES} triangles: give a larger maxError`,
      );
    const cell = worstCells[queue.triangle];
    mesh.insert(queue.triangle, cell % width, Math.floor(cell / width)).forEach(scan);
  }
  return sheetOf(mesh, surface);
}

/** No triangle crosses a rim, so its centroid tells whether it is on the surface. */
function sheetOf({ xs, ys, starts, twins }: Triangulation, { width, squares }: Surface): Sheet {
  const isKept = (edge: number): boolean => {
    const first = edge - (edge % 3);
    const middle = (values: number[]): number =>
      Math.floor((values[starts[first]] + values[starts[first + 1]] + values[starts[first + 2]]) / 3);
    return edge !== NONE && squares[middle(ys) * width + middle(xs)] === 1;
  };
  const cellAt = (edge: number): number => ys[starts[edge]] * width + xs[starts[edge]];
  const sheet: Sheet = { corners: [], outline: [] };
  for (let edge = 0; edge < starts.length; edge++) {
    if (!isKept(edge)) continue;
    sheet.corners.push(cellAt(edge));
    if (!isKept(twins[edge])) sheet.outline.push(cellAt(edge), cellAt(nextEdge(edge)));
  }
  return sheet;
}
