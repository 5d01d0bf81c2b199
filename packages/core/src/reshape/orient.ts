import {
  requireGivenOptions,
  requireInteger,
  requireObject,
  requireOptions,
  requireSize,
} from '../errors/checks.js';
import { ShapeError } from '../errors/errors.js';
import { Grid } from '../grid/grid.js';
import { countValues, describeShape, type GridData, type GridLike, type Shape } from '../grid/shape.js';
import { copyOf, deliver, INTO_OPTION, type IntoOption } from '../grid/storage.js';
import { gather } from './gather.js';

/** One of the eight symmetries of a rectangle. The flips are of the source's axes. */
function orient<D extends GridData>(
  grid: GridLike<D>,
  swap: boolean,
  flipX: boolean,
  flipY: boolean,
  options?: IntoOption<D>,
): Grid<D> {
  const source = Grid.wrap(grid);
  const { width, height } = source;
  const column = (x: number): number => (flipX ? width - 1 - x : x);
  const row = (y: number): number => (flipY ? height - 1 - y : y) * width;
  const result = swap
    ? gather(source, { width: height, height: width }, row, column)
    : gather(source, source, column, row);
  return deliver(result, options?.out);
}

/** Turns rows into columns. */
export function transpose<D extends GridData>(grid: GridLike<D>, options?: IntoOption<D>): Grid<D> {
  requireOptions(options, INTO_OPTION);
  return orient(grid, true, false, false, options);
}

/** Swaps left and right. */
export function flipHorizontal<D extends GridData>(grid: GridLike<D>, options?: IntoOption<D>): Grid<D> {
  requireOptions(options, INTO_OPTION);
  return orient(grid, false, true, false, options);
}

/** Swaps top and bottom. */
export function flipVertical<D extends GridData>(grid: GridLike<D>, options?: IntoOption<D>): Grid<D> {
  requireOptions(options, INTO_OPTION);
  return orient(grid, false, false, true, options);
}

export interface RotateOptions<D extends GridData> extends IntoOption<D> {
  /** Quarter turns clockwise; negative ones go the other way. @defaultValue 1 */
  readonly turns?: number;
}

/** Turns a grid clockwise by quarters. */
export function rotate90<D extends GridData>(grid: GridLike<D>, options: RotateOptions<D> = {}): Grid<D> {
  requireOptions(options, ['turns', 'out']);
  if (typeof options !== 'object') throw new ShapeError('give the quarter turns as { turns }');
  const turns = ((requireInteger('turns', options.turns ?? 1) % 4) + 4) % 4;
  return orient(grid, turns % 2 === 1, turns >= 2, turns === 1 || turns === 2, options);
}

/** The same values in the same order, under other sizes. A missing `width` or `height` is worked out. */
export function reshape<D extends GridData>(grid: GridLike<D>, shape: Partial<Shape>): Grid<D> {
  requireGivenOptions(shape, ['width', 'height', 'channels']);
  const source = Grid.wrap(grid);
  const { length } = source.data;
  const channels = requireSize('channels', shape.channels ?? source.channels, 1);
  const rest = (known: number): number => Math.ceil(length / (known * channels || 1));
  const width = shape.width ?? rest(requireSize('height', shape.height ?? source.height));
  const height = shape.height ?? rest(width);
  const count = countValues({ width, height, channels });
  if (count !== length) {
    const wanted = describeShape({ width, height, channels });
    throw new ShapeError(
      `cannot reshape ${describeShape(source)} to ${wanted}: ${length} values against ${count}`,
    );
  }
  return Grid.wrap({ width, height, channels, data: copyOf(source.data) });
}

/** How often to repeat: along both axes, or along each. */
export type Repeats = number | { readonly x?: number; readonly y?: number };

function requireRepeats(times: Repeats): [x: number, y: number] {
  const { x = 1, y = 1 } =
    typeof times === 'number' ? { x: times, y: times } : requireObject('times, if it is no number,', times);
  return [requireSize('the repeats in x', x), requireSize('the repeats in y', y)];
}

/** Lays copies of the whole grid side by side, like tiles. */
export function repeat<D extends GridData>(grid: GridLike<D>, times: Repeats): Grid<D> {
  const source = Grid.wrap(grid);
  const { width, height } = source;
  const [across, down] = requireRepeats(times);
  return gather(
    source,
    { width: width * across, height: height * down },
    (x) => x % width,
    (y) => (y % height) * width,
  );
}

/** Enlarges each cell to a block. */
export function repeatCells<D extends GridData>(grid: GridLike<D>, times: Repeats): Grid<D> {
  const source = Grid.wrap(grid);
  const [across, down] = requireRepeats(times);
  const size = { width: source.width * across, height: source.height * down };
  return gather(
    source,
    size,
    (x) => Math.floor(x / across),
    (y) => Math.floor(y / down) * source.width,
  );
}
