import { describeValue } from '../errors/checks.js';
import { BoundsError, ShapeError } from '../errors/errors.js';
import { Grid } from '../grid/grid.js';
import { describeShape, type GridData, type GridLike } from '../grid/shape.js';
import { gridLike, rawViews } from '../grid/storage.js';
import { inCommonStorage, type Joined } from '../reshape/join.js';

function copyChannel(source: Grid<GridData>, channel: number, target: Grid<GridData>, place: number): void {
  const [from, to] = rawViews(source.data, target.data);
  const [readStep, writeStep] = [source.channels, target.channels];
  for (let i = channel, j = place; j < to.length; i += readStep, j += writeStep) to[j] = from[i];
}

/**
 * One channel, or several in any order.
 *
 * @example
 * selectChannels(bgra, [2, 1, 0]); // RGB
 */
export function selectChannels<D extends GridData>(
  grid: GridLike<D>,
  channels: number | readonly number[],
): Grid<D> {
  const source = Grid.wrap(grid);
  const chosen = [channels].flat();
  for (const channel of chosen) {
    if (!(channel >>> 0 === channel && channel < source.channels)) {
      throw new BoundsError(
        `there is no channel ${describeValue(channel)} in a grid with ${source.channels}`,
      );
    }
  }
  const target = gridLike(source, { width: source.width, height: source.height, channels: chosen.length });
  chosen.forEach((channel, place) => copyChannel(source, channel, target, place));
  return target;
}

/** A grid for each channel. */
export function splitChannels<D extends GridData>(grid: GridLike<D>): Grid<D>[] {
  return Array.from({ length: Grid.wrap(grid).channels }, (_, channel) => selectChannels(grid, channel));
}

/** One grid with all the channels of several that have one size. */
export function mergeChannels<G extends GridLike<GridData>>(grids: readonly G[]): Grid<Joined<G>> {
  const parts = inCommonStorage<Joined<G>>(grids);
  const [{ width, height }] = parts;
  const misfit = parts.find((part) => part.width !== width || part.height !== height);
  if (misfit)
    throw new ShapeError(
      `cannot merge the channels of ${describeShape(parts[0])} and ${describeShape(misfit)}`,
    );
  const target = gridLike(parts[0], {
    width,
    height,
    channels: parts.reduce((total, part) => total + part.channels, 0),
  });
  let place = 0;
  for (const part of parts)
    for (let channel = 0; channel < part.channels; channel++) copyChannel(part, channel, target, place++);
  return target;
}
