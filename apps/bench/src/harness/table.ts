const threeDigits = (value: number): number => Number(value.toPrecision(3));

export function formatTime(milliseconds: number | undefined): string {
  if (milliseconds === undefined) return '–';
  if (milliseconds >= 1000) return `${threeDigits(milliseconds / 1000)} s`;
  if (milliseconds >= 1) return `${threeDigits(milliseconds)} ms`;
  return milliseconds >= 1e-3
    ? `${threeDigits(milliseconds * 1e3)} µs`
    : `${threeDigits(milliseconds * 1e6)} ns`;
}

/** A ratio, and whether it meets its target. */
export function formatRatio(
  ratio: number,
  { atLeast, atMost }: { atLeast?: number; atMost?: number } = {},
): string {
  if (!Number.isFinite(ratio)) return '–';
  const target = atLeast !== undefined ? `≥ ${atLeast}` : atMost !== undefined ? `≤ ${atMost}` : undefined;
  const met = ratio >= (atLeast ?? 0) && ratio <= (atMost ?? Infinity);
  return `${threeDigits(ratio)}×${target === undefined ? '' : ` (${met ? '' : 'MISSES '}${target})`}`;
}

/** Starts a Markdown table, and gives the function that prints each row as soon as it is measured. */
export function startTable(title: string, columns: readonly string[]): (cells: readonly string[]) => void {
  const printRow = (cells: readonly string[]): void =>
    console.log(`| ${cells.map((cell, i) => cell.padEnd(Math.max(9, columns[i].length))).join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => '---'));
  return printRow;
}
