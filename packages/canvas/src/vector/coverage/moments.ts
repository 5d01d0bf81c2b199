import { differenceError } from '../numeric/products.js';

/** Where the shape covers no data, `count` and `sum` are 0 and the others NaN. */
export interface ZonalStats {
  /** The covered area that has data, in cells: a half-covered cell counts 0.5. */
  readonly count: number;
  /** Of the cells that are covered at all. */
  readonly min: number;
  readonly max: number;
  /** Of each value times its coverage. */
  readonly sum: number;
  readonly mean: number;
  /** The population's standard deviation, weighted by coverage. */
  readonly std: number;
}

/** Takes two passes over each run, and merges the runs by the formula of Chan, Golub and LeVeque. */
export class Moments {
  #count = 0;
  #min = Infinity;
  #max = -Infinity;
  #sum = 0;
  #sumError = 0;
  /** Means are kept relative to the first value, so that a large offset costs the deviation no digits. */
  #origin = NaN;
  #mean = 0;
  #squares = 0;

  add(data: ArrayLike<number>, start: number, end: number, coverage: number): void {
    let cells = 0;
    let sum = 0;
    let error = 0;
    let min = this.#min;
    let max = this.#max;
    for (let i = start; i < end; i++) {
      const value = data[i];
      if (Number.isNaN(value)) continue;
      cells++;
      error += differenceError(sum, -value);
      sum += value;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    if (cells === 0) return;
    if (this.#count === 0) this.#origin = min;
    const center = Math.max(min, Math.min(max, (sum + error) / cells));
    let drift = 0;
    let squares = 0;
    for (let i = start; i < end; i++) {
      const deviation = data[i] - center;
      if (Number.isNaN(deviation)) continue;
      drift += deviation;
      squares += deviation * deviation;
    }
    const weight = coverage * cells;
    const share = weight / (this.#count + weight);
    const step = center - this.#origin + drift / cells - this.#mean;
    this.#squares += coverage * (squares - (drift * drift) / cells) + step * step * this.#count * share;
    this.#mean += step * share;
    this.#count += weight;
    this.#sumError += coverage * error + differenceError(this.#sum, -coverage * sum);
    this.#sum += coverage * sum;
    this.#min = min;
    this.#max = max;
  }

  result(): ZonalStats {
    const [count, min, max] = [this.#count, this.#min, this.#max];
    if (count === 0) return { count, min: NaN, max: NaN, sum: 0, mean: NaN, std: NaN };
    // An infinite sum has no error term.
    const sum = this.#sum + (this.#sumError || 0);
    const mean = Number.isFinite(sum) ? Math.max(min, Math.min(max, sum / count)) : sum;
    return { count, min, max, sum, mean, std: Math.sqrt(Math.max(0, this.#squares) / count) };
  }
}
