import { requireOptions } from '../errors/checks.js';
import { Grid } from '../grid/grid.js';
import type { GridData, GridLike, Region } from '../grid/shape.js';
import { diagonalReach, spread } from './spread.js';

export interface ComponentOptions<V> {
  /** Whether cells touch by their sides only, or by their corners too. @defaultValue 4 */
  readonly connectivity?: 4 | 8;
  /** Cells with this in every channel get no label. Give NaN to label zeros too. @defaultValue 0 or `false` */
  readonly background?: V;
}

export interface Component {
  readonly label: number;
  /** Its number of cells. */
  readonly size: number;
  readonly bounds: Region;
}

export interface Components {
  /** From 1, in the order in which rows meet them. 0 on the background and on no-data. */
  readonly labels: Grid<Int32Array>;
  /** `components[i]` has label i + 1. */
  readonly components: Component[];
}

/**
 * Labels each connected patch of equal cells.
 *
 * @example
 * connectedComponents(greaterThan(heights, 0)).components.length; // the number of islands
 */
export function connectedComponents<D extends GridData>(
  grid: GridLike<D>,
  options: ComponentOptions<D[number]> = {},
): Components {
  requireOptions(options, ['connectivity', 'background']);
  const source = Grid.wrap(grid);
  const { width, height, channels, data, dtype } = source;
  const rule = { reach: diagonalReach(options.connectivity), tolerance: 0 };
  const given: unknown = options.background;
  const blanks = [
    NaN,
    ...('background' in options ? [dtype === 'float32' ? Math.fround(given as number) : given] : [0, false]),
  ];
  const isBlank = (cell: number): boolean => {
    for (let c = 0; c < channels; c++) if (!blanks.includes(data[cell * channels + c])) return false;
    return true;
  };

  const labels = Grid.create({ width, height, dtype: 'int32' });
  const components: Component[] = [];
  for (let cell = 0; cell < labels.data.length; cell++) {
    if (labels.data[cell] !== 0 || isBlank(cell)) continue;
    const [label, top] = [components.length + 1, Math.floor(cell / width)];
    let [size, left, right, bottom] = [0, width, 0, 0];
    spread(source, labels.data, label, cell, rule, (from, to, y) => {
      size += to - from;
      left = Math.min(left, from);
      right = Math.max(right, to);
      bottom = Math.max(bottom, y + 1);
    });
    components.push({ label, size, bounds: { x: left, y: top, width: right - left, height: bottom - top } });
  }
  return { labels, components };
}
