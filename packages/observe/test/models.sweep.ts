import { expect, it } from 'vitest';
import { checkGridProgram, checkReplayProgram } from './support/grid-programs.js';

it.each([
  ['grids follow the naive model', checkGridProgram, 3000],
  ['recordings replay to the same state', checkReplayProgram, 1500],
])('%s, on many seeds', { timeout: 120_000 }, (_, check, count) => {
  for (let seed = 1000; seed < 1000 + count; seed++) expect(() => check(seed), `seed ${seed}`).not.toThrow();
});
