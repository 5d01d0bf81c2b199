import { raceElementwise } from './core/elementwise.js';
import { raceFilters } from './core/filters.js';
import { measureScaling } from './core/scaling.js';

// OpenCV.js grows its memory, which slows every typed-array loop in the process, so it comes after those.
const PARTS = { elementwise: raceElementwise, filters: raceFilters, scaling: measureScaling };
const chosen = process.argv.slice(2);

for (const [name, run] of Object.entries(PARTS))
  if (chosen.length === 0 || chosen.includes(name)) await run();
