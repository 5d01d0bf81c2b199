// Loaded before a program, it prints the program's peak resident memory as it ends.
import { isMainThread } from 'node:worker_threads';
import { peakKilobytes } from '../../harness/memory.js';

if (isMainThread) process.on('exit', () => console.log(`\npeak ${peakKilobytes()}`));
