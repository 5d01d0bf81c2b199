import { requireFunction, requireOptions } from '../errors/checks.js';
import { type MapOptions, type MappedData, mapped } from '../functional/map.js';
import { createArray, type NumericArray } from '../grid/dtype.js';
import { edgeIndex, requireEdge } from '../grid/edge.js';
import { Grid } from '../grid/grid.js';
import { createPlainArray, type GridData, type GridLike } from '../grid/shape.js';
import { castLike } from '../grid/storage.js';
import { windowOffsets, type WindowOptions } from './window.js';

/** The values of a window, row by row. Where the edge is `'none'`, cells off the grid are NaN or `undefined`. */
export type WindowValues<D extends GridData> = D extends NumericArray ? Float64Array : D;

/**
 * A grid of what `transform` makes of the window around each value. The window is one array, refilled for each
 * call, so nothing is allocated per cell: the callback may reorder it, and must copy it to keep it.
 *
 * @example
 * mapWindows(heights, (window) => Math.max(...window) - Math.min(...window), { radius: 2, shape: 'disc' });
 */
export function mapWindows<D extends GridData, R, O extends WindowOptions & MapOptions = object>(
  grid: GridLike<D>,
  transform: (window: WindowValues<D>, x: number, y: number, channel: number) => R,
  options?: O,
): Grid<MappedData<D, R, O>> {
  requireOptions(options, ['radius', 'shape', 'center', 'edge', 'dtype', 'plain', 'out']);
  requireFunction('transform', transform);
  const source = Grid.wrap(grid);
  const { width, height, channels, dtype } = source;
  const { radius = 1, edge = 'mirror', shape, center = shape !== 'ring' }: WindowOptions = options ?? {};
  const offsets = windowOffsets({ radius, shape }, center);
  const outside = typeof requireEdge(edge) === 'number' ? edge : dtype ? NaN : undefined;
  const window: GridData = dtype ? createArray('float64', offsets.length) : createPlainArray(offsets.length);
  const data = castLike(window, source.data);
  const steps = Int32Array.from(offsets, ({ x, y }) => (y * width + x) * channels);
  return mapped([source], source, options, (x, y, channel) => {
    if (x >= radius && y >= radius && x < width - radius && y < height - radius) {
      const at = (y * width + x) * channels + channel;
      for (let i = 0; i < steps.length; i++) window[i] = data[at + steps[i]];
    } else {
      for (let i = 0; i < steps.length; i++) {
        const column = edgeIndex(x + offsets[i].x, width, edge);
        const row = edgeIndex(y + offsets[i].y, height, edge);
        window[i] = column < 0 || row < 0 ? outside : data[(row * width + column) * channels + channel];
      }
    }
    return transform(window as WindowValues<D>, x, y, channel);
  });
}
