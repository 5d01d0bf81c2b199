import { sortedOrder } from '../numeric/sorting.js';

/** Areas that differ by less than this share of the whole are equal but for rounding. */
const TIE = 1e-12;

/** The values in a zone, with the area that each covers. */
export class Distribution {
  /** Most cells are covered whole, and need no weight. */
  #whole = new Float64Array(64);
  #wholeCount = 0;
  readonly #partValues: number[] = [];
  readonly #partAreas: number[] = [];

  add(data: ArrayLike<number>, start: number, end: number, coverage: number): void {
    if (this.#wholeCount + end - start > this.#whole.length) {
      const grown = new Float64Array(2 * (this.#wholeCount + end - start));
      grown.set(this.#whole);
      this.#whole = grown;
    }
    for (let i = start; i < end; i++) {
      if (Number.isNaN(data[i])) continue;
      if (coverage === 1) this.#whole[this.#wholeCount++] = data[i];
      else {
        this.#partValues.push(data[i]);
        this.#partAreas.push(coverage);
      }
    }
  }

  /** The mode, and a quantile for each level. `total` is the area of all values. */
  summarize(levels: readonly number[], total: number): { quantiles: number[]; mode: number } {
    const quantiles = levels.map(() => NaN);
    const order = sortedOrder(levels);
    const slack = TIE * total;
    let [mode, most, below, previous, next] = [NaN, -Infinity, 0, NaN, 0];
    this.#forEachValue((value, area) => {
      if (area > most + slack) [mode, most] = [value, area];
      for (; next < order.length; next++) {
        const wanted = levels[order[next]] * total;
        if (wanted > 0 && wanted >= below + area - slack) break;
        quantiles[order[next]] = below > 0 && wanted <= below + slack ? previous / 2 + value / 2 : value;
      }
      below += area;
      previous = value;
    });
    for (; next < order.length; next++) quantiles[order[next]] = previous;
    return { quantiles, mode };
  }

  /** Each distinct value once, in ascending order. */
  #forEachValue(visit: (value: number, area: number) => void): void {
    const whole = this.#whole.subarray(0, this.#wholeCount).sort();
    const values = this.#partValues;
    const parts = values.map((_, i) => i).sort((a, b) => values[a] - values[b] || 0);
    for (let i = 0, j = 0; i < whole.length || j < parts.length;) {
      const value = Math.min(whole[i] ?? Infinity, values[parts[j]] ?? Infinity);
      let area = 0;
      for (; whole[i] === value; i++) area++;
      for (; values[parts[j]] === value; j++) area += this.#partAreas[parts[j]];
      visit(value, area);
    }
  }
}
