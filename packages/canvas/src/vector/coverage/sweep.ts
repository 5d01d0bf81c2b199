import { LimitError } from '@grid/core';
import { sortedOrder } from '../numeric/sorting.js';
import { ActiveList, NONE } from './active-list.js';
import { gapAt, Spans, xAt } from './spans.js';
import { SwapQueue } from './swap-queue.js';

const MAX_CROSSINGS = 2 ** 24;

/**
 * The stretches of the spans that part inside from outside, so that the result winds 0 or 1 everywhere.
 * This is a Bentley–Ottmann sweep in O((spans + crossings) · log spans).
 *
 * Floats suffice, because only areas are wanted. The order of two spans is a function of that pair and the
 * height alone, and changes at most once, so the sweep ends; and where rounding gets it wrong, the two are
 * too close to enclose an area.
 */
export function boundarySpans(
  edges: Float64Array,
  spans: Spans,
  isInside: (winding: number) => boolean,
): Spans {
  return new Sweep(edges, spans, isInside).run();
}

class Sweep {
  readonly #active: ActiveList;
  readonly #swaps = new SwapQueue();
  readonly #boundary = new Spans();
  /** For each span: the winding number on its left, what it adds to the result, and since which height. */
  readonly #winding: Int32Array;
  readonly #role: Int8Array;
  readonly #since: Float64Array;
  /** Spans that have a new neighbour on their left. */
  readonly #changed: number[] = [];
  readonly #isChanged: Uint8Array;
  #y = 0;
  #crossingCount = 0;
  /** Where the pair that was last compared crosses, or −Infinity. */
  #crossing = -Infinity;

  constructor(
    private readonly edges: Float64Array,
    private readonly spans: Spans,
    private readonly isInside: (winding: number) => boolean,
  ) {
    this.#active = new ActiveList(spans.count);
    this.#winding = new Int32Array(spans.count);
    this.#role = new Int8Array(spans.count);
    this.#since = new Float64Array(spans.count);
    this.#isChanged = new Uint8Array(spans.count);
  }

  run(): Spans {
    const { top, bottom, count } = this.spans;
    const [byTop, byBottom] = [sortedOrder(top), sortedOrder(bottom)];
    const compare = (a: number, b: number): number => this.#compare(a, b);
    for (let entered = 0, left = 0; left < count;) {
      const y = Math.min(bottom[byBottom[left]], entered < count ? top[byTop[entered]] : Infinity);
      while (this.#swaps.nextY < y) this.#swapNext();
      this.#y = y;
      for (; left < count && bottom[byBottom[left]] === y; left++) {
        const span = byBottom[left];
        this.#markChanged(this.#active.next(span));
        this.#active.remove(span);
        this.#setRole(span, 0);
      }
      for (; entered < count && top[byTop[entered]] === y; entered++) {
        const span = byTop[entered];
        this.#active.insert(span, compare);
        this.#markChanged(span);
        this.#markChanged(this.#active.next(span));
      }
      this.#settle();
    }
    return this.#boundary;
  }

  /** Negative if a is left of b just below the sweep line. */
  #compare(a: number, b: number): number {
    const { edges, spans } = this;
    const first = spans.edge[a];
    const second = spans.edge[b];
    this.#crossing = -Infinity;
    if (Math.max(edges[first], edges[first + 2]) < Math.min(edges[second], edges[second + 2])) return -1;
    if (Math.min(edges[first], edges[first + 2]) > Math.max(edges[second], edges[second + 2])) return 1;
    const top = Math.max(spans.top[a], spans.top[b]);
    const bottom = Math.min(spans.bottom[a], spans.bottom[b]);
    const above = gapAt(edges, first, second, top);
    const below = gapAt(edges, first, second, bottom);
    if (Math.sign(above) * Math.sign(below) >= 0) return above + below;
    this.#crossing = top + (bottom - top) * (above / (above - below));
    return this.#y < this.#crossing ? above : below;
  }

  #swapNext(): void {
    const { y, left, right } = this.#swaps.pop();
    if (!this.#active.has(left) || this.#active.next(left) !== right) return;
    this.#y = y;
    if (this.#compare(left, right) <= 0) return this.#watch(left, right);
    if (++this.#crossingCount > MAX_CROSSINGS)
      throw new LimitError(`the edges cross more than ${MAX_CROSSINGS} times`);
    this.#active.swap(left, right);
    this.#markChanged(right);
    this.#markChanged(left);
    this.#markChanged(this.#active.next(left));
    this.#settle();
  }

  #watch(left: number, right: number): void {
    if (this.#compare(left, right) > 0) this.#swaps.push({ y: this.#y, left, right });
    else if (this.#crossing > this.#y) this.#swaps.push({ y: this.#crossing, left, right });
  }

  #markChanged(span: number): void {
    if (span === NONE || this.#isChanged[span]) return;
    this.#isChanged[span] = 1;
    this.#changed.push(span);
  }

  /** Carries winding numbers to the right from each change, until they agree with what is there. */
  #settle(): void {
    const { edges, spans } = this;
    const active = this.#active;
    const isChanged = this.#isChanged;
    const firstsOfRuns: number[] = [];
    while (this.#changed.length > 0) {
      const span = this.#changed.pop() as number;
      if (!active.has(span)) continue;
      const before = active.previous(span);
      if (before === NONE || !isChanged[before]) firstsOfRuns.push(span);
    }
    // Any order gives the same numbers, but from the left none is carried twice.
    if (firstsOfRuns.length > 1)
      firstsOfRuns.sort((a, b) => xAt(edges, spans.edge[a], this.#y) - xAt(edges, spans.edge[b], this.#y));
    for (let span of firstsOfRuns) {
      for (let before = active.previous(span); span !== NONE; before = span, span = active.next(span)) {
        const winding = before === NONE ? 0 : this.#winding[before] + spans.gain[before];
        if (!isChanged[span] && winding === this.#winding[span]) break;
        if (isChanged[span] && before !== NONE) this.#watch(before, span);
        isChanged[span] = 0;
        this.#winding[span] = winding;
        this.#setRole(
          span,
          Number(this.isInside(winding + spans.gain[span])) - Number(this.isInside(winding)),
        );
      }
    }
  }

  #setRole(span: number, role: number): void {
    const old = this.#role[span];
    if (role === old) return;
    if (old !== 0) this.#boundary.add(this.spans.edge[span], this.#since[span], this.#y, old);
    this.#role[span] = role;
    this.#since[span] = this.#y;
  }
}
