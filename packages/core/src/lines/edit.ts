import { requireObject } from '../errors/checks.js';
import { ShapeError } from '../errors/errors.js';
import { Grid } from '../grid/grid.js';
import { describeShape, type GridData, type GridLike } from '../grid/shape.js';
import { blit, castGrid, gridLike } from '../grid/storage.js';
import { Lines } from './axis.js';

/** Rows or columns: an index, a list of indices, a mask (booleans, or a grid of one row or column), or a test. */
export type LineSelection<D extends GridData> =
  | number
  | ArrayLike<number>
  | readonly boolean[]
  | GridLike<GridData>
  | ((line: D, index: number) => unknown);

/** Lines to insert: a grid, or a list with the values of each. */
export type NewLines<D extends GridData> = GridLike<GridData> | readonly ArrayLike<D[number]>[];

function resolve<D extends GridData>(lines: Lines<D>, selection: LineSelection<D>): number[] {
  if (typeof selection === 'function') return lines.indices().filter((i) => selection(lines.read(i), i));
  if (typeof selection !== 'object' || selection === null) return [lines.require(selection)];
  if ('length' in selection && typeof selection[0] !== 'boolean') {
    return Array.from(selection as ArrayLike<number>, (index) => lines.require(index));
  }
  const mask: ArrayLike<unknown> = 'length' in selection ? selection : Grid.wrap(selection).data;
  if (mask.length !== lines.count) {
    throw new ShapeError(
      `the mask has ${mask.length} values, but the grid has ${lines.count} ${lines.kind}s`,
    );
  }
  return lines.indices().filter((i) => mask[i]);
}

function select<D extends GridData>(lines: Lines<D>, selection: LineSelection<D>): Grid<D> {
  return lines.pick(resolve(lines, selection));
}

function remove<D extends GridData>(lines: Lines<D>, selection: LineSelection<D>): Grid<D> {
  const unwanted = new Set(resolve(lines, selection));
  return lines.pick(lines.indices().filter((i) => !unwanted.has(i)));
}

function swap<D extends GridData>(lines: Lines<D>, a: number, b: number): Grid<D> {
  const order = lines.indices();
  order[lines.require(a)] = lines.require(b);
  order[b] = a;
  return lines.pick(order);
}

function insert<D extends GridData>(lines: Lines<D>, index: number, added: NewLines<D>): Grid<D> {
  requireObject(`the new ${lines.kind}s`, added);
  const { grid, kind } = lines;
  lines.require(index, lines.count + 1);
  if (grid.width === 0 && grid.height === 0) {
    // A grid of 0×0 takes lines of any length, so that one can be built up from nothing.
    const cells = !('length' in added) ? new Lines(added, kind).length : (added.at(0)?.length ?? 0);
    const length = Math.ceil(cells / grid.channels);
    lines = new Lines(
      gridLike(grid, kind === 'row' ? { width: length, height: 0 } : { width: 0, height: length }),
      kind,
    );
  }
  const blocks = (
    !('length' in added) ? [castGrid(grid, added)] : added.map((values) => lines.lineOf(values))
  ).map((block) => new Lines(block, kind));
  if (blocks.some(({ length }) => length !== lines.length)) {
    throw new ShapeError(
      `cannot insert the ${kind}s of ${describeShape(blocks[0].grid)} into ${describeShape(grid)}`,
    );
  }
  const gap = blocks.reduce((total, { count }) => total + count, 0);
  const result = lines.pick(
    Array.from({ length: lines.count + gap }, (_, i) => (i < index ? i : i < index + gap ? -1 : i - gap)),
  );
  blocks.forEach((block, i) => {
    const { x, y } = lines.region(index + i);
    blit(result, block.grid, x, y);
  });
  return result;
}

/** The chosen rows. Indices may repeat and come in any order. */
export function selectRows<D extends GridData>(grid: GridLike<D>, selection: LineSelection<D>): Grid<D> {
  return select(new Lines(grid, 'row'), selection);
}

/** The chosen columns. Indices may repeat and come in any order. */
export function selectColumns<D extends GridData>(grid: GridLike<D>, selection: LineSelection<D>): Grid<D> {
  return select(new Lines(grid, 'column'), selection);
}

/** All but the chosen rows. */
export function removeRows<D extends GridData>(grid: GridLike<D>, selection: LineSelection<D>): Grid<D> {
  return remove(new Lines(grid, 'row'), selection);
}

/** All but the chosen columns. */
export function removeColumns<D extends GridData>(grid: GridLike<D>, selection: LineSelection<D>): Grid<D> {
  return remove(new Lines(grid, 'column'), selection);
}

/** A copy in which two rows have changed places. */
export function swapRows<D extends GridData>(grid: GridLike<D>, a: number, b: number): Grid<D> {
  return swap(new Lines(grid, 'row'), a, b);
}

/** A copy in which two columns have changed places. */
export function swapColumns<D extends GridData>(grid: GridLike<D>, a: number, b: number): Grid<D> {
  return swap(new Lines(grid, 'column'), a, b);
}

/** A copy with new rows from `index` on. The number of rows as `index` appends. */
export function insertRows<D extends GridData>(grid: GridLike<D>, index: number, rows: NewLines<D>): Grid<D> {
  return insert(new Lines(grid, 'row'), index, rows);
}

/** A copy with new columns from `index` on. The number of columns as `index` appends. */
export function insertColumns<D extends GridData>(
  grid: GridLike<D>,
  index: number,
  columns: NewLines<D>,
): Grid<D> {
  return insert(new Lines(grid, 'column'), index, columns);
}
