import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { baselineFolder } from '../harness/baseline.js';
import { formatRatio, formatTime, startTable } from '../harness/table.js';
import type { Timings } from './observe/turns.js';

function timeInTurns(...builds: string[]): Timings {
  const script = fileURLToPath(new URL('observe/turns.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, ...builds], { encoding: 'utf8' })) as Timings;
}

function benchAgainstBaseline(): void {
  const printRow = startTable(
    'One emit or write, in turns with the baseline; geometric mean of both orders',
    ['job'.padEnd(22), 'ours', 'baseline', 'ours ÷ baseline'],
  );
  // Of two copies of one build, the one that a process loads first is up to a quarter slower on chains.
  const [oursFirst, oursSecond] = [timeInTurns('ours', 'baseline'), timeInTurns('baseline', 'ours')];
  for (const job of Object.keys(oursFirst)) {
    const ours = Math.sqrt(oursFirst[job][0] * oursSecond[job][1]);
    const baseline = Math.sqrt(oursFirst[job][1] * oursSecond[job][0]);
    printRow([job, formatTime(ours), formatTime(baseline), formatRatio(ours / baseline, { atMost: 1.1 })]);
  }
}

if (baselineFolder) benchAgainstBaseline();
else console.log('observe-baseline: set GRID_BASELINE to a built checkout to compare with');
