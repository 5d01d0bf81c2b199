import { describeValue } from '../errors/checks.js';
import type { GridData, GridLike } from './shape.js';

export interface FormatOptions {
  /** Significant digits of numbers that are not whole. @defaultValue 6 */
  readonly digits?: number;
  /** More rows than this are shortened to the first and last ones. @defaultValue 12 */
  readonly maxRows?: number;
  /** @defaultValue 12 */
  readonly maxColumns?: number;
}

/** The indices to show, with −1 for the gap. */
function shown(size: number, most: number): number[] {
  const head = Math.ceil(most / 2);
  if (size <= most) return Array.from({ length: size }, (_, i) => i);
  return Array.from({ length: most + 1 }, (_, i) => (i < head ? i : i === head ? -1 : size - most - 1 + i));
}

/** The rows of a checked grid, in right-aligned columns. */
export function formatCells(
  { width, height, channels, data }: Required<GridLike<GridData>>,
  { digits = 6, maxRows = 12, maxColumns = 12 }: FormatOptions = {},
): string {
  const formatValue = (value: unknown): string =>
    describeValue(
      typeof value === 'number' && !Number.isSafeInteger(value) ? +value.toPrecision(digits) : value,
    );
  const formatCell = (start: number): string => {
    const values = shown(channels, 6).map((c) => (c < 0 ? '…' : formatValue(data[start + c])));
    return channels === 1 ? values[0] : `(${values.join(' ')})`;
  };
  const columns = shown(width, maxColumns);
  const rows = shown(width && height, maxRows).map((y) =>
    columns.map((x) => (y < 0 ? '⋮' : x < 0 ? '…' : formatCell((y * width + x) * channels))),
  );
  const widths = columns.map((_, i) => rows.reduce((most, row) => Math.max(most, row[i].length), 0));
  return rows.map((row) => row.map((text, i) => text.padStart(widths[i])).join('  ')).join('\n');
}
