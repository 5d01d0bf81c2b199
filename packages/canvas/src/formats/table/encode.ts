import type { Grid } from '@grid/core';
import { printNumber } from '../../text/numbers.js';
import { printRows } from '../../text/print-rows.js';

export function encode(grid: Grid, delimiter: string, decimal: string): Uint8Array<ArrayBuffer> {
  const printCell = (value: number): string => {
    // An empty cell at the edge could be taken for a spreadsheet's margin.
    if (Number.isNaN(value)) return 'NaN';
    // A fourth decimal shows that 1.234 is not a thousand and more.
    const text = printNumber(value);
    return (delimiter !== ',' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text).replace(
      '.',
      decimal,
    );
  };
  // In a single column, a decimal comma would look like a delimiter.
  const end = grid.width === 1 && decimal === ',' ? ';' : '';
  return printRows(grid, '', (row) => row.map(printCell).join(delimiter) + end);
}
