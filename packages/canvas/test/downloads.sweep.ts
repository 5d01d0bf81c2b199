import { fuzzDownloads } from './support/fuzz.js';

fuzzDownloads(Number(process.env.GRID_MUTATIONS ?? 500));
