import { raceElementwise } from './core/elementwise.js';
import { raceFilters } from './core/filters.js';
import { measureScaling } from './core/scaling.js';

const PARTS = { filters: raceFilters, elementwise: raceElementwise, scaling: measureScaling };
const chosen = process.argv.slice(2);

for (const [name, run] of Object.entries(PARTS))
  if (chosen.length === 0 || chosen.includes(name)) await run();
