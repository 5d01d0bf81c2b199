import { requireAtMost, requireOptions, requireSize } from '../errors/checks.js';
import { DomainError } from '../errors/errors.js';
import { Grid } from '../grid/grid.js';
import { type GridData, type GridLike, MAX_PLAIN_VALUES } from '../grid/shape.js';
import { deliver, type IntoOption } from '../grid/storage.js';
import { Lines } from '../lines/axis.js';
import { clone } from '../reshape/extent.js';
import { createRandom, type RandomOptions } from './random.js';

export interface SampleOptions extends RandomOptions {
  /** Whether a position may be drawn again. @defaultValue false */
  readonly replace?: boolean;
}

const SAMPLE_OPTIONS = ['replace', 'seed', 'random'];

/** `count` random indices below `length`. */
function drawIndices(length: number, count: number, what: string, options: SampleOptions): number[] {
  const random = createRandom(options);
  if (requireSize('count', count) > length && !(options.replace && length > 0)) {
    throw new DomainError(`cannot draw ${count} ${what}s from ${length}`);
  }
  // Fisher–Yates on indices, of which only the moved ones are kept.
  const moved = new Map<number, number>();
  return Array.from(
    { length: requireAtMost('count', count, options.replace ? MAX_PLAIN_VALUES : 2 ** 24) },
    (_, i) => {
      if (options.replace) return Math.floor(random() * length);
      const j = i + Math.floor(random() * (length - i));
      const chosen = moved.get(j) ?? j;
      moved.set(j, moved.get(i) ?? i);
      return chosen;
    },
  );
}

function drawLines<D extends GridData>(lines: Lines<D>, count: number, options: SampleOptions): Grid<D> {
  return lines.pick(drawIndices(lines.count, count, lines.kind, options));
}

function shuffleLines<D extends GridData>(
  lines: Lines<D>,
  { seed, random, out }: RandomOptions & IntoOption<D>,
): Grid<D> {
  return deliver(drawLines(lines, lines.count, { seed, random }), out);
}

/** `count` values from random positions, no-data included. */
export function sample<D extends GridData>(
  grid: GridLike<D>,
  count: number,
  options: SampleOptions = {},
): D[number][] {
  requireOptions(options, SAMPLE_OPTIONS);
  const { data } = Grid.wrap(grid);
  return drawIndices(data.length, count, 'value', options).map((i) => data[i]);
}

/** A grid of `count` whole rows, drawn at random. */
export function sampleRows<D extends GridData>(
  grid: GridLike<D>,
  count: number,
  options: SampleOptions = {},
): Grid<D> {
  requireOptions(options, SAMPLE_OPTIONS);
  return drawLines(new Lines(grid, 'row'), count, options);
}

/** The rows in a random order. One seed gives one order to all grids with as many rows. */
export function shuffleRows<D extends GridData>(
  grid: GridLike<D>,
  options: RandomOptions & IntoOption<D> = {},
): Grid<D> {
  requireOptions(options, ['seed', 'random', 'out']);
  return shuffleLines(new Lines(grid, 'row'), options);
}

/** A grid of `count` whole columns, drawn at random. */
export function sampleColumns<D extends GridData>(
  grid: GridLike<D>,
  count: number,
  options: SampleOptions = {},
): Grid<D> {
  requireOptions(options, SAMPLE_OPTIONS);
  return drawLines(new Lines(grid, 'column'), count, options);
}

/** The columns in a random order. One seed gives one order to all grids with as many columns. */
export function shuffleColumns<D extends GridData>(
  grid: GridLike<D>,
  options: RandomOptions & IntoOption<D> = {},
): Grid<D> {
  requireOptions(options, ['seed', 'random', 'out']);
  return shuffleLines(new Lines(grid, 'column'), options);
}

/** The cells in a random order, each with its channels. */
export function shuffle<D extends GridData>(
  grid: GridLike<D>,
  options: RandomOptions & IntoOption<D> = {},
): Grid<D> {
  requireOptions(options, ['seed', 'random', 'out']);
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
