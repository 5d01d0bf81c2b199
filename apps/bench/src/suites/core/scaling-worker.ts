import * as core from '@grid/core';
import { race } from '../../harness/race.js';

const OPERATIONS: Record<string, (grid: core.Grid) => unknown> = {
  add: (grid) => core.add(grid, grid),
  stats: (grid) => core.stats(grid),
  transpose: (grid) => core.transpose(grid),
  gaussianBlur: (grid) => core.gaussianBlur(grid, 4),
  boxBlur: (grid) => core.boxBlur(grid, 20),
  hillshade: (grid) => core.hillshade(grid),
};

const operate = OPERATIONS[process.argv[2]];
const tile = core.fractalNoise({ width: 256, height: 256, dtype: 'float32', seed: 1 });
const grid = core.repeat(tile, Number(process.argv[3]) / 256);
operate(tile);
// The peak so far was the start-up's. Ballast lifts the process above it, so that the next peak is the operation's.
export const ballast = new Uint8Array(2 ** 27).fill(1);

const before = process.memoryUsage.rss();
operate(grid);
const bytes = Math.max(0, 1024 * process.resourceUsage().maxRSS - before) / grid.data.length;
const { time } = await race({ time: () => operate(grid) }, { rounds: 5, budget: 1500 });
console.log(JSON.stringify({ nanoseconds: (1e6 * time) / grid.data.length, bytes }));
