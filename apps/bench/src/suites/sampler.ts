import { raceResizing } from './sampler/resizing.js';
import { raceSampling } from './sampler/sampling.js';
import { timeTools } from './sampler/tools.js';

// pica grows its memory, which slows every typed-array loop in the process, so it comes last.
const PARTS = { sampling: raceSampling, tools: timeTools, resize: raceResizing };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

for (const [name, run] of Object.entries(PARTS)) if (wanted.includes(name)) await run();
