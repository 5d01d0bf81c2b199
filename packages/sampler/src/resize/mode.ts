import type { Grid } from '@grid/core';
import { storable, storeValues } from '@grid/core/kernel';
import type { Scaling } from './taps.js';

/** The source cells under one cell of a resized axis. Their shares are whole numbers, so that a tie is exact. */
interface Cover {
  readonly first: number;
  readonly shares: number[];
}

function coverOf(scaling: Scaling, i: number): Cover {
  const first = scaling.firstUnder(i);
  const shares = Array.from({ length: scaling.endUnder(i) - first }, (_, k) => {
    const overlap = Math.min(first + k + 1, scaling.at(i, 1)) - Math.max(first + k, scaling.at(i, -1));
    return Math.round(overlap * scaling.denominator);
  });
  return { first, shares };
}

/** Gives each cell of `target` the value that covers most of it. */
export function resizeByMode(source: Grid, target: Grid, across: Scaling, down: Scaling): void {
  const { channels } = source;
  const columns = Array.from({ length: target.width }, (_, x) => coverOf(across, x));
  const row = new Float64Array(target.width * channels);
  const tally = new Tally();
  for (let y = 0; y < target.height; y++) {
    const rows = coverOf(down, y);
    for (let at = 0; at < row.length; at++) {
      const { first, shares } = columns[Math.floor(at / channels)];
      for (let j = 0; j < rows.shares.length; j++) {
        const start = ((rows.first + j) * source.width + first) * channels + (at % channels);
        for (let i = 0; i < shares.length; i++)
          tally.add(source.data[start + i * channels], shares[i] * rows.shares[j]);
      }
      row[at] = storable(tally.takeMode(), target.dtype);
    }
    storeValues(target.data, y * row.length, row);
  }
}

/** Up to this many classes, a search of the list is quicker than a map. */
const MOST_LISTED = 16;

class Tally {
  readonly #values: number[] = [];
  readonly #weights: number[] = [];
  readonly #laterPlaces = new Map<number, number>();
  #count = 0;

  add(value: number, weight: number): void {
    if (Number.isNaN(value)) return;
    const listed = Math.min(this.#count, MOST_LISTED);
    let place = 0;
    while (place < listed && this.#values[place] !== value) place++;
    if (place === MOST_LISTED)
      this.#laterPlaces.set(value, (place = this.#laterPlaces.get(value) ?? this.#count));
    if (place < this.#count) this.#weights[place] += weight;
    else {
      this.#values[place] = value;
      this.#weights[this.#count++] = weight;
    }
  }

  /** The heaviest value, the least in a tie, or NaN of none. It starts the tally afresh. */
  takeMode(): number {
    let [mode, most] = [NaN, 0];
    for (let i = 0; i < this.#count; i++) {
      if ((this.#weights[i] - most || mode - this.#values[i]) > 0) {
        mode = this.#values[i];
        most = this.#weights[i];
      }
    }
    if (this.#count > MOST_LISTED) this.#laterPlaces.clear();
    this.#count = 0;
    return mode;
  }
}
