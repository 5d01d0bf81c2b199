import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeIfPresent } from './optional.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folder = resolve(root, process.env.GRID_CORPUS ?? '../shared/corpus');

export const corpusPath = (...parts) => join(folder, ...parts);
export const corpusBytes = (...parts) => readFileSync(corpusPath(...parts));
export const corpusText = (...parts) => readFileSync(corpusPath(...parts), 'utf8');
export const corpusJson = (...parts) => JSON.parse(corpusText(...parts));

/** Its body runs only where the corpus is, so it may read files while it declares tests. */
export const describeCorpus = describeIfPresent(existsSync(folder), 'no test corpus; set GRID_CORPUS');
