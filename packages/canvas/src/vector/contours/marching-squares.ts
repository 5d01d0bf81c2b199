import { type Grid, LimitError } from '@grid/core';

export const MAX_SEGMENTS = 2 ** 24;

/** Directed edges in cells, x0, y0, x1, y1 in turn, that wind +1 around what they enclose. */
export interface Isolines {
  /** For each level, the edges around the values at or above it. */
  readonly lines: number[][];
  /** For each band from a level up to the next, its share of the border of the data. */
  readonly borders: number[][];
}

/**
 * Marching squares between the centres of cells, for all levels in one pass. Where a corner has no data or
 * lies off the grid, the quarters at the other corners are marched alone, so contours reach the very border.
 */
export function marchSquares({ width, height, data }: Grid, levels: number[]): Isolines {
  const marcher = new Marcher(levels);
  // Rows have a cell of no-data at each end. A rank is the number of levels at or below a value, or −1.
  let [upper, lower] = [0, 1].map(() => new Float64Array(width + 2).fill(NaN));
  let [upperRanks, lowerRanks] = [0, 1].map(() => new Int32Array(width + 2).fill(-1));
  for (let y = 0; y <= height; y++) {
    [upper, lower, upperRanks, lowerRanks] = [lower, upper, lowerRanks, upperRanks];
    for (let x = 0, rank = 0; x < width; x++) {
      const value = y < height ? data[y * width + x] : NaN;
      const isData = Number.isFinite(value);
      if (isData) rank = marcher.rankOf(value, rank);
      lower[x + 1] = isData ? value : NaN;
      lowerRanks[x + 1] = isData ? rank : -1;
    }
    for (let x = 0; x <= width; x++) {
      const a = upperRanks[x];
      const b = upperRanks[x + 1];
      const c = lowerRanks[x + 1];
      const d = lowerRanks[x];
      if (a === b && a === c && a === d) continue;
      const values = [upper[x], upper[x + 1], lower[x + 1], lower[x]];
      if ((a | b | c | d) < 0) marcher.addQuarters(x, y, values);
      else marcher.addSquare(x, y, values, Math.min(a, b, c, d), Math.max(a, b, c, d));
    }
  }
  return marcher;
}

/** The corners of a square about its middle. Side i runs from corner i to the next. */
const CORNER_X = [-0.5, 0.5, 0.5, -0.5];
const CORNER_Y = [-0.5, -0.5, 0.5, 0.5];

interface Sample {
  readonly x: number;
  readonly y: number;
  readonly value: number;
}

class Marcher implements Isolines {
  readonly lines: number[][];
  readonly borders: number[][];
  #segmentCount = 0;

  constructor(private readonly levels: number[]) {
    this.lines = levels.map(() => []);
    this.borders = levels.map(() => []);
  }

  /** Neighbours are alike, so the search starts at a guess. */
  rankOf(value: number, guess = 0): number {
    const { levels } = this;
    while (guess < levels.length && levels[guess] <= value) guess++;
    while (guess > 0 && levels[guess - 1] > value) guess--;
    return guess;
  }

  addSquare(x: number, y: number, values: number[], lowestRank: number, highestRank: number): void {
    const corners = cornersOf(x, y, values);
    for (let index = lowestRank; index < highestRank; index++) this.#march(corners, corners, index);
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
      for (let index = Math.min(...ranks); index < Math.max(...ranks); index++)
        this.#march(quarter, [corner, next, middle, previous], index);
      if (Number.isNaN(next.value)) this.#addBorder(quarter[1], middle);
      if (Number.isNaN(previous.value)) this.#addBorder(middle, quarter[3]);
    });
  }

  /** Sides 0 and 3 of a quarter are interpolated to `whole`, so that they agree with the square beside it. */
  #march(corners: Sample[], whole: Sample[], index: number): void {
    if (++this.#segmentCount > MAX_SEGMENTS)
      throw new LimitError(
        `the contours have more than ${MAX_SEGMENTS} segments; take fewer levels, or smooth the grid`,
      );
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
  // Halves keep the differences of the largest numbers finite.
  const scale = Number.isFinite(b.value - a.value) ? 1 : 0.5;
  const t = (scale * value - scale * a.value) / (scale * b.value - scale * a.value);
  return { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y), value };
}

function addEdge(edges: number[], from: Sample, to: Sample): void {
  if (from.x !== to.x || from.y !== to.y) edges.push(from.x, from.y, to.x, to.y);
}
