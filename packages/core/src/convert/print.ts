import { requireOptions, requireSize } from '../errors/checks.js';
import { formatCells, type FormatOptions } from '../grid/format.js';
import { Grid } from '../grid/grid.js';
import type { GridData, GridLike } from '../grid/shape.js';

/** The rows in aligned columns, for people to read. Give `Infinity` as a limit to show everything. */
export function formatGrid(grid: GridLike<GridData>, options: FormatOptions = {}): string {
  requireOptions(options, ['digits', 'maxRows', 'maxColumns']);
  for (const name of ['digits', 'maxRows', 'maxColumns'] as const) {
    if (options[name] !== undefined && options[name] !== Infinity) requireSize(name, options[name], 1);
  }
  return formatCells(Grid.wrap(grid), { ...options, digits: options.digits && Math.min(17, options.digits) });
}
