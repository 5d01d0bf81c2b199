// Reads one file from disk in a fresh process, and prints how far its peak resident memory rose, in decoded grids.
import { peakKilobytes } from '../../harness/memory.js';
import { read, type Reader } from './read.js';

const [reader, path] = process.argv.slice(2);
const before = process.memoryUsage.rss();
const { data } = await read(reader as Reader, path);
console.log((1024 * peakKilobytes() - before) / data.byteLength);
