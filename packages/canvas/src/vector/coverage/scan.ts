import { groupByKey } from '../numeric/sorting.js';
import type { Filter } from './filters.js';
import type { Outline } from './outline.js';
import { offsetAt, xAt } from './spans.js';

/** Gets the cells of row `y` from `start` up to `end`, which share one coverage other than 0. */
export type RunVisitor = (y: number, start: number, end: number, coverage: number) => void;

/** A strip stays in the cache, and is so low that stepping along an edge within it loses no digits. */
const STRIP_ROWS = 32;
/** A sum this close to 0 or 1 is rounding's residue. Left in, it would count a cell that is not touched. */
const RESIDUE = 2 ** -43;
/** An edge lower than this encloses nothing, and its slope could overflow. */
const LEAST_HEIGHT = 1e-150;

/** Integrates a filter over an outline, strip by strip from the top. */
export function scanCoverage(outline: Outline, filter: Filter, visit: RunVisitor): void {
  const { spans, window } = outline;
  if (window.width === 0 || window.height === 0) return;
  const strip = new Strip(outline, filter);
  const stripCount = Math.ceil(window.height / STRIP_ROWS);
  const firstStrips = spans.top.map((top) =>
    Math.max(0, Math.min(stripCount, Math.floor((top - filter.lead - window.y) / STRIP_ROWS))),
  );
  const { starts, members } = groupByKey(firstStrips, stripCount + 1);
  let active: number[] = [];
  for (let index = 0; index < stripCount; index++) {
    const y = window.y + index * STRIP_ROWS;
    strip.moveTo(y, Math.min(STRIP_ROWS, window.y + window.height - y));
    for (let i = starts[index]; i < starts[index + 1]; i++) active.push(members[i]);
    active = active.filter((span) => strip.addSpan(span));
    strip.flush(visit);
  }
}

/** Some rows of the window, with the margin of lattice squares that feed them. */
class Strip {
  readonly #differences: Float64Array;
  /** For each row, the first column that was written and the one after the last. */
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;
  readonly #stride: number;
  /** The squares that feed the strip, on the lattice. */
  readonly #left: number;
  readonly #right: number;
  #top = 0;
  #bottom = 0;

  constructor(
    private readonly outline: Outline,
    private readonly filter: Filter,
  ) {
    const { x, width, height } = outline.window;
    const { taps, lead } = filter;
    const rows = Math.min(STRIP_ROWS, height) + 2 * (taps - 1);
    this.#left = x + lead - (taps - 1);
    this.#right = x + width + lead;
    this.#stride = width + 2 * taps;
    this.#differences = new Float64Array(rows * this.#stride);
    this.#starts = new Int32Array(rows).fill(this.#stride);
    this.#ends = new Int32Array(rows);
  }

  moveTo(y: number, rows: number): void {
    this.#top = y + this.filter.lead - (this.filter.taps - 1);
    this.#bottom = y + rows + this.filter.lead;
  }

  /** Adds what lies in the strip, and tells whether the span may reach the next one. */
  addSpan(span: number): boolean {
    const { edges, spans } = this.outline;
    const edge = spans.edge[span];
    const x0 = edges[edge];
    const y0 = edges[edge + 1];
    const x1 = edges[edge + 2];
    const y1 = edges[edge + 3];
    if (y1 - y0 < LEAST_HEIGHT) return false;
    const top = Math.max(spans.top[span], this.#top);
    const bottom = Math.min(spans.bottom[span], this.#bottom);
    // x is measured from a column nearby, so that its digits go to the fraction of a cell.
    const base = Math.max(this.#left, Math.min(this.#right, Math.floor(xAt(edges, edge, top))));
    const offset = offsetAt(edges, edge, base, top);
    const slope = (x1 - x0) / (y1 - y0);
    for (let y = top, x = offset; y < bottom;) {
      const row = Math.floor(y);
      const nextY = Math.min(row + 1, bottom);
      const nextX = offset + (nextY - top) * slope;
      if (x <= nextX) this.#addToRow(row - this.#top, base, x, y - row, nextX, nextY - row, spans.gain[span]);
      else this.#addToRow(row - this.#top, base, nextX, nextY - row, x, y - row, spans.gain[span]);
      x = nextX;
      y = nextY;
    }
    return spans.bottom[span] > this.#bottom - this.filter.taps;
  }

  /** Walks a piece within one row from left to right. What lies beyond a side is moved onto that side. */
  #addToRow(row: number, base: number, x0: number, v0: number, x1: number, v1: number, gain: number): void {
    const { deposit, taps } = this.filter;
    const differences = this.#differences;
    const stride = this.#stride;
    const left = this.#left - base;
    const right = this.#right - base;
    const origin = row * stride - left;
    let column = Math.max(left, Math.min(right, Math.floor(x0)));
    const start = column - left;
    let u = Math.max(0, x0 - column);
    let v = v0;
    if (x0 < left) {
      v = x1 <= left ? v1 : v0 + (v1 - v0) * ((left - x0) / (x1 - x0));
      deposit(differences, origin + left, stride, 0, v0, 0, v, gain * Math.abs(v - v0));
    }
    for (; column < right && column + 1 < x1; column++, u = 0) {
      const next = v0 + (v1 - v0) * ((column + 1 - x0) / (x1 - x0));
      deposit(differences, origin + column, stride, u, v, 1, next, gain * Math.abs(next - v));
      v = next;
    }
    const rise = gain * Math.abs(v1 - v);
    if (column === right) deposit(differences, origin + column, stride, 0, v, 0, v1, rise);
    else deposit(differences, origin + column, stride, u, v, Math.max(0, x1 - column), v1, rise);
    for (let fed = row; fed < row + taps; fed++) {
      this.#starts[fed] = Math.min(this.#starts[fed], start);
      this.#ends[fed] = Math.max(this.#ends[fed], column - left + taps + 1);
    }
  }

  /** Sums each row's differences into runs, and clears them. */
  flush(visit: RunVisitor): void {
    const { taps, lead } = this.filter;
    const { x, width } = this.outline.window;
    const differences = this.#differences;
    for (let row = 0; row < this.#starts.length; row++) {
      const origin = row * this.#stride;
      const end = origin + this.#ends[row];
      const toX = this.#left - lead - origin;
      const isWanted = row >= taps - 1 && row < this.#bottom - this.#top;
      for (let at = origin + this.#starts[row], sum = 0; at < end;) {
        const first = Math.max(x, at + toX);
        sum += differences[at];
        differences[at++] = 0;
        while (at < end && differences[at] === 0) at++;
        const coverage = Math.abs(sum) < RESIDUE ? 0 : Math.abs(sum - 1) < RESIDUE ? 1 : sum;
        const last = Math.min(x + width, at + toX);
        // Only Mitchell's kernel has negative lobes, which may rightly overshoot.
        const kept = taps > 2 ? coverage : Math.max(0, Math.min(1, coverage));
        if (isWanted && kept !== 0 && first < last) visit(this.#top - lead + row, first, last, kept);
      }
    }
    this.#starts.fill(this.#stride);
    this.#ends.fill(0);
  }
}
