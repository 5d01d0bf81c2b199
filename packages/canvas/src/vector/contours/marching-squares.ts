import { type Grid, LimitError } from '@grid/core';
import { type SquareVisitor, visitCrossedSquares } from './crossed-squares.js';
import { NO_DATA, SADDLE } from './kernels.js';
import { LevelEdges } from './level-edges.js';
import { CORNER_X, CORNER_Y, shareBetween } from './square.js';

export const MAX_SEGMENTS = 2 ** 24;
/** Segments at saddles and beside no-data are slow to make. After this many, all are counted before more are made. */
const SLOW_SEGMENTS = 2 ** 17;

/** Directed edges in cells, x0, y0, x1, y1 in turn, that wind +1 around what they enclose. */
export interface Isolines<Edges = number[]> {
  /** For each level, the edges around the values at or above it. */
  readonly lines: Edges[];
  /** For each band from a level up to the next, its share of the border of the data. */
  readonly borders: Edges[];
}

const toArray = (edges: number[] | LevelEdges): number[] => (Array.isArray(edges) ? edges : edges.toArray());

export const asArrays = ({ lines, borders }: Isolines<number[] | LevelEdges>): Isolines => ({
  lines: lines.map(toArray),
  borders: borders.map(toArray),
});

/**
 * Marching squares between the centres of cells, for all levels in one pass. Where a corner has no data or
 * lies off the grid, the quarters at the other corners are marched alone, so contours reach the very border.
 */
export function marchSquares(grid: Grid, levels: number[]): Isolines<LevelEdges> {
  return visitCrossedSquares(grid, levels, () => new Marcher(grid, levels));
}

interface Sample {
  readonly x: number;
  readonly y: number;
  readonly value: number;
}

class Marcher implements Isolines<LevelEdges>, SquareVisitor {
  readonly lines: LevelEdges[];
  readonly borders: LevelEdges[];
  #segmentCount = 0;
  #slowCount = 0;

  constructor(
    private readonly grid: Grid,
    private readonly levels: number[],
    private readonly onlyCounts = false,
  ) {
    this.lines = levels.map((level) => new LevelEdges(grid, level));
    this.borders = levels.map((level) => new LevelEdges(grid, level));
  }

  rankOf(value: number): number {
    const { levels } = this;
    let rank = 0;
    while (rank < levels.length && levels[rank] <= value) rank++;
    return rank;
  }

  addRow(y: number, list: Int32Array, at: number): void {
    const { lines } = this;
    const rowStart = (y - 1) * this.grid.width - 1;
    for (let left = list[at++]; left > 0; left--, at += 3) {
      const x = list[at],
        first = list[at + 1],
        end = list[at + 2];
      if (first >= 0) {
        this.#count(end - first);
        if (this.onlyCounts) continue;
        for (let index = first; index < end; index++) lines[index].addSquare(rowStart + x);
      } else if (first === NO_DATA) this.addQuarters(x, y, this.#valuesAround(x, y));
      else this.#addSaddle(x, y, SADDLE - first, end);
    }
  }

  #addSaddle(x: number, y: number, first: number, end: number): void {
    this.#count(end - first);
    if (this.onlyCounts) return;
    const corners = cornersOf(x, y, this.#valuesAround(x, y));
    for (let index = first; index < end; index++) this.#march(corners, corners, index);
  }

  /** The corners of a square. One that is infinite or lies off the grid has no data. */
  #valuesAround(x: number, y: number): number[] {
    const { width, height, data } = this.grid;
    return CORNER_X.map((right, i) => {
      const [column, row] = [Math.floor(x + right), Math.floor(y + CORNER_Y[i])];
      const value =
        column >= 0 && column < width && row >= 0 && row < height ? data[row * width + column] : NaN;
      return Number.isFinite(value) ? value : NaN;
    });
  }

  #count(segments: number): void {
    if ((this.#segmentCount += segments) > MAX_SEGMENTS)
      throw new LimitError(
        `the contours have more than ${MAX_SEGMENTS} segments; take fewer levels, or smooth the grid`,
      );
  }

  #countAhead(): void {
    const { grid, levels } = this;
    if (4 * grid.data.length * levels.length > MAX_SEGMENTS)
      visitCrossedSquares(grid, levels, () => new Marcher(grid, levels, true), { isNested: true });
  }

  addQuarters(x: number, y: number, values: number[]): void {
    const corners = cornersOf(x, y, values);
    const middle = { x, y, value: meanOfData(values) };
    const halfway = (a: Sample, b: Sample): Sample => ({
      x: (a.x + b.x) / 2,
      y: (a.y + b.y) / 2,
      value: Number.isNaN(b.value) ? a.value : midpoint(a.value, b.value),
    });
    corners.forEach((corner, i) => {
      if (Number.isNaN(corner.value)) return;
      const [next, previous] = [corners[(i + 1) & 3], corners[(i + 3) & 3]];
      const quarter = [corner, halfway(corner, next), middle, halfway(corner, previous)];
      const ranks = quarter.map(({ value }) => this.rankOf(value));
      const [first, end] = [Math.min(...ranks), Math.max(...ranks)];
      this.#count(end - first);
      if (this.onlyCounts) return;
      for (let index = first; index < end; index++)
        this.#march(quarter, [corner, next, middle, previous], index);
      if (Number.isNaN(next.value)) this.#addBorder(quarter[1], middle);
      if (Number.isNaN(previous.value)) this.#addBorder(middle, quarter[3]);
    });
  }

  /** Sides 0 and 3 of a quarter are interpolated to `whole`, so that they agree with the square beside it. */
  #march(corners: Sample[], whole: Sample[], index: number): void {
    if (++this.#slowCount === SLOW_SEGMENTS) this.#countAhead();
    const level = this.levels[index];
    const isHigh = (corner: number): boolean => corners[corner & 3].value >= level;
    const crossingOn = (side: number): Sample => {
      const ends = side === 0 || side === 3 ? whole : corners;
      return interpolate(ends[side], ends[(side + 1) & 3], level);
    };
    // At a saddle, the mean decides whether the high corners are joined.
    const isSaddle = isHigh(0) === isHigh(2) && isHigh(1) === isHigh(3);
    const step = isSaddle && meanOfData(corners.map(({ value }) => value)) < level ? 3 : 1;
    for (let fall = 0; fall < 4; fall++) {
      if (!isHigh(fall) || isHigh(fall + 1)) continue;
      let rise = (fall + step) & 3;
      while (isHigh(rise) || !isHigh(rise + 1)) rise = (rise + step) & 3;
      addEdge(this.lines[index], crossingOn(fall), crossingOn(rise));
    }
  }

  #addBorder(from: Sample, to: Sample): void {
    const last = this.rankOf(to.value);
    let start = from;
    for (let rank = this.rankOf(from.value); rank !== last; rank += Math.sign(last - rank)) {
      const end = interpolate(from, to, this.levels[rank < last ? rank : rank - 1]);
      if (rank > 0) addEdge(this.borders[rank - 1], start, end);
      start = end;
    }
    if (last > 0) addEdge(this.borders[last - 1], start, to);
  }
}

const cornersOf = (x: number, y: number, values: number[]): Sample[] =>
  values.map((value, i) => ({ x: x + CORNER_X[i], y: y + CORNER_Y[i], value }));

const midpoint = (a: number, b: number): number => (a === b ? a : a / 2 + b / 2);

/** Of two values it is their `midpoint` to the bit, and of equal ones that value. */
function meanOfData(values: number[]): number {
  const known = values.filter((value) => !Number.isNaN(value));
  const mean = known.reduce((sum, value) => sum + value / known.length, 0);
  return Math.max(Math.min(...known), Math.min(Math.max(...known), mean));
}

/** Gives the same point whichever end comes first. */
function interpolate(a: Sample, b: Sample, value: number): Sample {
  if (a.value > b.value) return interpolate(b, a, value);
  const t = shareBetween(a.value, b.value, value);
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y), value };
}

function addEdge(edges: LevelEdges, from: Sample, to: Sample): void {
  if (from.x !== to.x || from.y !== to.y) edges.push(from.x, from.y, to.x, to.y);
}
