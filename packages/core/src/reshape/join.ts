import {
  describeValue,
  requireChoice,
  requireInteger,
  requireList,
  requireObject,
  requireOptions,
  requireSize,
} from '../errors/checks.js';
import { ShapeError, ValidationError } from '../errors/errors.js';
import { storable } from '../grid/dtype.js';
import { Grid } from '../grid/grid.js';
import {
  describeShape,
  type GridData,
  type GridLike,
  type Point,
  type Region,
  type Size,
} from '../grid/shape.js';
import { blit, castGrid, castLike, gridLike } from '../grid/storage.js';
import { type Fill, paint } from './paint.js';

/** The array of grids `G` joined: their own if they agree, and otherwise float64, or plain if one is. */
export type Joined<G extends GridLike<GridData>, All extends GridData = G['data']> = G extends unknown
  ? [All] extends [G['data']]
    ? All
    : [Extract<All, unknown[]>] extends [never]
      ? All | Float64Array
      : All[number][]
  : never;

/** Checks a list of grids, and brings them into one kind of storage that loses nothing. */
export function inCommonStorage<D extends GridData>(list: readonly GridLike<GridData>[]): Grid<D>[] {
  const given: unknown = list;
  if (!Array.isArray(given) || list.length === 0) {
    throw new ValidationError(
      `expected a list of one grid or more, not ${Array.isArray(list) ? 'an empty one' : describeValue(list)}`,
    );
  }
  const grids = list.map((grid) => Grid.wrap(grid));
  const [{ dtype }] = grids;
  const like = grids.every((grid) => grid.dtype === dtype)
    ? grids[0].data
    : grids.every((grid) => grid.dtype)
      ? new Float64Array()
      : [];
  return grids.map(({ width, height, channels, data }) =>
    Grid.wrap({ width, height, channels, data: castLike(like as D, data) }),
  );
}

/** The same, for grids that are to lie in one plane and so need the same channels. */
function inCommonLayout<D extends GridData>(list: readonly GridLike<GridData>[]): Grid<D>[] {
  return inCommonStorage<D>(list).map((grid, _, [first]) => castGrid(first, grid));
}

function concat<D extends GridData>(list: readonly GridLike<GridData>[], along: keyof Size): Grid<D> {
  const grids = inCommonStorage<D>(list);
  const shared = along === 'width' ? 'height' : 'width';
  const misfit = grids.find((grid) => grid[shared] !== grids[0][shared]);
  if (misfit) {
    throw new ShapeError(
      `cannot join ${describeShape(grids[0])} and ${describeShape(misfit)}: ${shared} ${grids[0][shared]} against ${misfit[shared]}`,
    );
  }
  return pack(grids, { columns: along === 'width' ? grids.length : 1 }).grid as Grid<GridData> as Grid<D>;
}

/** Joins grids of one height from left to right. */
export function concatHorizontal<G extends GridLike<GridData>>(grids: readonly G[]): Grid<Joined<G>> {
  return concat(grids, 'width');
}

/** Joins grids of one width from top to bottom. */
export function concatVertical<G extends GridLike<GridData>>(grids: readonly G[]): Grid<Joined<G>> {
  return concat(grids, 'height');
}

export interface PackOptions<V> {
  /** Grids in each line; 1 stacks them downwards. @defaultValue all in one line */
  readonly columns?: number;
  /** Cells between neighbours. @defaultValue 0 */
  readonly spacing?: number;
  /** Where a grid stands in a place that is larger than it. @defaultValue `'start'` */
  readonly align?: 'start' | 'center' | 'end';
  /** The background. @defaultValue 0, or `undefined` in a plain grid */
  readonly fill?: Fill<V>;
}

export interface Packed<D extends GridData> {
  readonly grid: Grid<D>;
  /** Where each grid went. */
  readonly regions: Region[];
}

function background<D extends GridData>(like: Grid<D>, size: Size, fill: unknown): Grid<D> {
  const grid = gridLike(like, size);
  if (fill !== undefined) paint(grid, { x: 0, y: 0, ...size }, fill);
  return grid;
}

/** Sets grids of any sizes side by side, like the cells of a table. */
export function pack<G extends GridLike<GridData>>(
  grids: readonly G[],
  options: PackOptions<G['data'][number]> = {},
): Packed<Joined<G>> {
  requireOptions(options, ['columns', 'spacing', 'align', 'fill']);
  const parts = inCommonLayout<Joined<G>>(grids);
  const columns = requireSize('columns', options.columns ?? parts.length, 1);
  const spacing = requireSize('spacing', options.spacing ?? 0);
  const alignments = ['start', 'center', 'end'];
  const share = alignments.indexOf(requireChoice('align', options.align ?? 'start', alignments)) / 2;

  const layOut = (side: keyof Size, trackOf: (i: number) => number): [offsets: number[], total: number] => {
    const sizes: number[] = [];
    parts.forEach((part, i) => (sizes[trackOf(i)] = Math.max(sizes.at(trackOf(i)) ?? 0, part[side])));
    const starts = [0];
    sizes.forEach((size, track) => starts.push(starts[track] + size + spacing));
    const offsets = parts.map(
      (part, i) => starts[trackOf(i)] + Math.floor(share * (sizes[trackOf(i)] - part[side])),
    );
    return [offsets, starts[sizes.length] - spacing];
  };
  const [xs, width] = layOut('width', (i) => i % columns);
  const [ys, height] = layOut('height', (i) => Math.floor(i / columns));
  const grid = background(parts[0], { width, height }, options.fill);
  parts.forEach((part, i) => blit(grid, part, xs[i], ys[i]));
  return {
    grid,
    regions: parts.map((part, i) => ({ x: xs[i], y: ys[i], width: part.width, height: part.height })),
  };
}

/** A grid, and where its top left cell goes. */
export interface Placed<G> extends Partial<Point> {
  readonly grid: G;
}

export interface OverlayOptions<V> extends Partial<Size> {
  /** What lies under the first layer. @defaultValue 0, or `undefined` in a plain grid */
  readonly fill?: Fill<V>;
  /** Gives a value from what is there and the layer's. @defaultValue the layer's */
  readonly combine?: (below: V, above: V, x: number, y: number, channel: number) => V;
}

/**
 * Lays grids over each other, the first lowest. A layer's no-data lets what is below show through. Without
 * `width` and `height`, the result reaches from (0, 0) to the farthest corner.
 *
 * @example
 * overlay([{ grid: land }, { grid: hill, x: 4, y: 2 }], { combine: (below, above) => below + above });
 */
export function overlay<G extends GridLike<GridData>>(
  layers: readonly Placed<G>[],
  options: OverlayOptions<G['data'][number]> = {},
): Grid<Joined<G>> {
  requireOptions(options, ['fill', 'combine', 'width', 'height']);
  requireList('layers', layers);
  const parts = inCommonLayout<Joined<G>>(layers.map((layer) => requireObject('a layer', layer).grid));
  const corners = layers.map(({ x = 0, y = 0 }) => ({
    x: requireInteger('x', x),
    y: requireInteger('y', y),
  }));
  const {
    width = parts.reduce((most, part, i) => Math.max(most, corners[i].x + part.width), 0),
    height = parts.reduce((most, part, i) => Math.max(most, corners[i].y + part.height), 0),
    combine,
  } = options;
  const target = background(parts[0], { width, height }, options.fill);
  const { channels, dtype } = target;
  const data: GridData = target.data;
  parts.forEach((part, i) => {
    const { x: left, y: top } = corners[i];
    for (let y = Math.max(0, top); y < Math.min(height, top + part.height); y++) {
      for (let x = Math.max(0, left); x < Math.min(width, left + part.width); x++) {
        for (let c = 0; c < channels; c++) {
          const above = part.data[((y - top) * part.width + x - left) * channels + c];
          const at = (y * width + x) * channels + c;
          if (!Number.isNaN(above))
            data[at] = combine ? storable(combine(data[at], above, x, y, c), dtype) : above;
        }
      }
    }
  });
  return target;
}
