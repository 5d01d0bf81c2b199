// Reads one file from disk in a fresh process, and prints how far its peak resident memory rose, in decoded grids.
import { existsSync, readFileSync } from 'node:fs';
import { read, type Reader } from './read.js';

/** On Linux, maxRSS starts from the peak of the parent process. */
function peakKilobytes(): number {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

const [reader, path] = process.argv.slice(2);
const before = process.memoryUsage.rss();
const { data } = await read(reader as Reader, path);
console.log((1024 * peakKilobytes() - before) / data.byteLength);
