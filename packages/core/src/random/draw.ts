import { requireAtMost, requireSize } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import { Grid } from '../grid/grid.js';
import { type GridData, type GridLike, MAX_PLAIN_VALUES } from '../grid/shape.js';
import { deliver, type IntoOption } from '../grid/storage.js';
import { clone } from '../reshape/extent.js';
import { createRandom, type RandomOptions } from './random.js';

export interface SampleOptions extends RandomOptions {
  /** Whether a position may be drawn again. @defaultValue false */
  readonly replace?: boolean;
}

/** `count` values from random positions, no-data included. */
export function sample<D extends GridData>(
  grid: GridLike<D>,
  count: number,
  options: SampleOptions = {},
): D[number][] {
  const { data } = Grid.wrap(grid);
  const random = createRandom(options);
  if (requireSize('count', count) > data.length && !(options.replace && data.length > 0)) {
    throw new DomainError(`cannot draw ${count} values from ${data.length}`);
  }
  // Fisher–Yates on indices, of which only the moved ones are kept.
  const moved = new Map<number, number>();
  return Array.from(
    { length: requireAtMost('count', count, options.replace ? MAX_PLAIN_VALUES : 2 ** 24) },
    (_, i) => {
      if (options.replace) return data[Math.floor(random() * data.length)];
      const j = i + Math.floor(random() * (data.length - i));
      const chosen = moved.get(j) ?? j;
      moved.set(j, moved.get(i) ?? i);
      return data[chosen];
    },
  );
}

/** The cells in a random order, each with its channels. */
export function shuffle<D extends GridData>(
  grid: GridLike<D>,
  options: RandomOptions & IntoOption<D> = {},
): Grid<D> {
  const result = clone(grid);
  const { width, height, channels } = result;
  const data: GridData = result.data;
  const random = createRandom(options);
  for (let i = width * height - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    for (let c = 0; c < channels; c++) {
      const value = data[i * channels + c];
      data[i * channels + c] = data[j * channels + c];
      data[j * channels + c] = value;
    }
  }
  return deliver(result, options.out);
}
