import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { formatRatio, startTable } from '../../harness/table.js';

const OPERATIONS = ['add', 'stats', 'transpose', 'gaussianBlur', 'boxBlur', 'hillshade'];
const SIDES = [2048, 8192];

/** Each measurement has a process of its own, whose peak memory is then its own. */
export function measureScaling(): void {
  const script = fileURLToPath(new URL('scaling-worker.js', import.meta.url));
  const printRow = startTable('Time and peak memory for each float32 cell, beyond the input', [
    'operation'.padEnd(12),
    ...SIDES.map((side) => `${side}×${side}`.padEnd(16)),
    'time, large / small',
  ]);
  for (const name of OPERATIONS) {
    const costs = SIDES.map(
      (side) =>
        JSON.parse(execFileSync(process.execPath, [script, name, String(side)], { encoding: 'utf8' })) as {
          nanoseconds: number;
          bytes: number;
        },
    );
    printRow([
      name,
      ...costs.map(({ nanoseconds, bytes }) => `${nanoseconds.toFixed(1)} ns, ${bytes.toFixed(1)} B`),
      formatRatio(costs[1].nanoseconds / costs[0].nanoseconds),
    ]);
  }
}
